"""LLVM IR to a function that Python can call."""

import ctypes
import threading
from typing import Any

import llvmlite.binding as llvm

_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_int64, ctypes.c_int64, *[ctypes.c_void_p] * 7)
# LLVM's global context is not safe to share between threads.
_LOCK = threading.Lock()


def start_llvm() -> str:
    """Returns a description of the compiler and of the processor that it writes code for."""
    with _LOCK:
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        processor = (llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten())
        return repr((llvm.llvm_version_info, llvm.get_default_triple(), processor))


def _target_machine() -> Any:
    return llvm.Target.from_default_triple().create_target_machine(
        cpu=llvm.get_host_cpu_name(),
        features=llvm.get_host_cpu_features().flatten(),
        opt=2,
        jit=True,
    )


def compile_to_object(module_text: str, is_scalar: bool) -> bytes:
    with _LOCK:
        machine = _target_machine()
        module = llvm.parse_assembly(module_text)
        module.triple, module.data_layout = machine.triple, str(machine.target_data)
        module.verify()
        tuning = llvm.create_pipeline_tuning_options(speed_level=2)
        tuning.slp_vectorization = True
        tuning.loop_vectorization = tuning.loop_unrolling = False
        builder = llvm.create_pass_builder(machine, tuning)
        if is_scalar:
            # The whole pipeline packs like operations on different slots into one instruction.
            passes = builder.getModulePassManager()
        else:
            passes = llvm.create_new_module_pass_manager()
            passes.add_sroa_pass()
            passes.add_instruction_combine_pass()
            passes.add_new_gvn_pass()
        passes.run(module, builder)
        return bytes(machine.emit_object(module))


class Kernel:
    def __init__(self, object_code: bytes) -> None:
        with _LOCK:
            self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target_machine())
            self._engine.add_object_file(llvm.ObjectFileRef.from_data(object_code))
            self._engine.finalize_object()
            self.call = _SIGNATURE(self._engine.get_function_address("sweep"))
