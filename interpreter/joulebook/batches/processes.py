"""Worker processes on this machine.

multiprocessing would run the caller's script again in each worker, and its pools can hang when one
is killed. Here each has pipes of its own, so either side sees at once that the other has gone.
"""

import gc
import os
import pickle
import subprocess
import sys
import threading
import traceback
import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

from joulebook.batches.shelf import Mismatch
from joulebook.cases.collections import Chunk
from joulebook.diagnostics import JoulebookError, error

_ATTEMPTS = 3
_SERVE = "from joulebook.batches.processes import serve; serve()"


def workers_died(chunk: Chunk) -> JoulebookError:
    cases = f"cases {chunk.start + 1:,} to {chunk.start + len(chunk):,}"
    hint = "if memory ran out, use fewer --jobs; then run the same command again"
    return error("worker-died", f"Each worker that tried {cases} was killed.", hint=hint)


class Processes:
    def __init__(self, work: Callable[[Chunk], Any], count: int) -> None:
        self._work, self._count = work, count
        self._pickled = b""
        self._threads = ThreadPoolExecutor(count)
        self._mine = threading.local()
        self._started: list[subprocess.Popen[bytes]] = []
        self._lock = threading.Lock()
        self._closed = False

    def capacity(self) -> int:
        return self._count

    def submit(self, chunk: Chunk) -> Callable[[], Any]:
        self._pickled = self._pickled or pickle.dumps(self._work)
        # A program may give cases of a kind that cannot leave its process. Those run here.
        try:
            sent = pickle.dumps(pickle.dumps(chunk))
        except (pickle.PicklingError, AttributeError, TypeError, RecursionError):
            return lambda: self._work(chunk)
        future = self._threads.submit(self._run, chunk, sent)
        return lambda: self._work(chunk) if future.result() is None else future.result()

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for process in self._started:
                process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._started:
            process.wait()
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()

    def _run(self, chunk: Chunk, sent: bytes) -> Any:
        for _ in range(_ATTEMPTS):
            is_new = getattr(self._mine, "process", None) is None
            if is_new:
                self._mine.process = self._start()
            process = self._mine.process
            try:
                process.stdin.write(self._pickled * is_new + sent)
                process.stdin.flush()
                answer = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                process.kill()
                process.wait()
                self._mine.process = None
                continue
            if isinstance(answer, Exception):
                raise answer
            return answer
        raise workers_died(chunk)

    def _start(self) -> "subprocess.Popen[bytes]":
        environment = {
            **os.environ,
            "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
            "OPENBLAS_NUM_THREADS": "1",
        }
        with self._lock:
            if self._closed:
                raise RuntimeError("The pool is closed.")
            # In a session of its own, it does not hear the Ctrl-C that is meant for this process.
            process = subprocess.Popen(
                [sys.executable, "-P", "-c", _SERVE],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=environment,
                start_new_session=True,
            )
            self._started.append(process)
        return process


def serve() -> None:
    """Reads the work and then chunks from standard input, until it closes."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    # The parent loads each ruleset too, and gives its warnings once.
    warnings.simplefilter("ignore", UserWarning)
    with suppress(EOFError, OSError, pickle.UnpicklingError, KeyboardInterrupt):
        work = pickle.load(sys.stdin.buffer)
        gc.freeze()
        while True:
            answers.write(pickle.dumps(_answer(work, pickle.load(sys.stdin.buffer))))
            answers.flush()
    os._exit(0)


def _answer(work: Callable[[Chunk], Any], sent: bytes) -> Any:
    try:
        chunk = pickle.loads(sent)
    except (AttributeError, ImportError):
        return None
    try:
        return work(chunk)
    except (Mismatch, JoulebookError) as problem:
        return problem
    except Exception:
        return RuntimeError(f"A worker failed:\n{traceback.format_exc()}")
