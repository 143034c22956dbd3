"""Workers of a Dask cluster, which see the cases and their files at the same paths."""

import pickle
import threading
import time
import uuid
from collections.abc import Callable
from functools import partial
from typing import Any

from joulebook.batches.processes import workers_died
from joulebook.batches.shelf import Mismatch
from joulebook.cases.collections import Chunk
from joulebook.diagnostics import JoulebookError, error
from joulebook.version import __version__

_SECONDS_TO_CONNECT = 10
_SECONDS_WITHOUT_WORKERS = 60
_SECONDS_BETWEEN_LOOKS = 2

_of_thread = threading.local()


def _run(run: str, engine: str, work: bytes, chunk: bytes) -> bytes:
    """A worker outlives a run, so what it has loaded is kept only until another run starts."""
    try:
        if engine != __version__:
            message = f"A worker has Joulebook {__version__}, where this run has {engine}."
            raise error("engine-mismatch", message, hint="install the same version everywhere")
        if getattr(_of_thread, "run", "") != run:
            _of_thread.work, _of_thread.run = pickle.loads(work), run
        return pickle.dumps(_of_thread.work(pickle.loads(chunk)))
    except (Mismatch, JoulebookError) as problem:
        return pickle.dumps(problem)


class Cluster:
    def __init__(self, work: Callable[[Chunk], Any], address: str) -> None:
        try:
            import distributed
        except ImportError:
            message, hint = "--scheduler needs Dask.", 'pip install "joulebook[dask]"'
            raise error("missing-extra", message, hint=hint) from None
        self._dask: Any = distributed
        self._address, self._run = address, uuid.uuid4().hex
        try:
            # A client that is given a malformed address hangs as it closes.
            if self._dask.comm.get_address_host_port(address, strict=False)[1] == 0:
                raise ValueError("it has no port")
            self._client = self._dask.Client(
                address, timeout=_SECONDS_TO_CONNECT, set_as_default=False
            )
        except (OSError, ValueError, RuntimeError) as problem:
            raise self._lost(str(problem)) from None
        # As a task, unlike scattered data, it is made again if the worker that holds it dies.
        self._work = self._client.submit(bytes, pickle.dumps(work), pure=False)
        self._threads, self._looked = 0, 0.0

    def capacity(self) -> int:
        if time.monotonic() - self._looked > _SECONDS_BETWEEN_LOOKS:
            try:
                self._threads = sum(self._client.nthreads().values())
            except (OSError, RuntimeError, AttributeError) as problem:
                raise self._lost(str(problem)) from None
            self._looked = time.monotonic()
        return self._threads

    def submit(self, chunk: Chunk) -> Callable[[], Any]:
        arguments = (self._run, __version__, self._work, pickle.dumps(chunk))
        try:
            return partial(self._answer, self._client.submit(_run, *arguments, pure=False), chunk)
        except (OSError, RuntimeError, self._dask.CancelledError) as problem:
            raise self._lost(str(problem)) from None

    def close(self) -> None:
        self._client.close()

    def _answer(self, future: Any, chunk: Chunk) -> Any:
        last_staffed = time.monotonic()
        while True:
            try:
                answer = pickle.loads(future.result(timeout=_SECONDS_BETWEEN_LOOKS))
            except TimeoutError:
                if self.capacity():
                    last_staffed = time.monotonic()
                elif time.monotonic() - last_staffed > _SECONDS_WITHOUT_WORKERS:
                    reason = f"it has had no workers for {_SECONDS_WITHOUT_WORKERS} seconds"
                    raise self._lost(reason) from None
                continue
            except self._dask.KilledWorker:
                raise workers_died(chunk) from None
            except (OSError, ImportError, RuntimeError, self._dask.CancelledError) as problem:
                raise self._lost(str(problem)) from None
            if isinstance(answer, Exception):
                raise answer
            return answer

    def _lost(self, reason: str) -> JoulebookError:
        message = f"Cannot use the scheduler at {self._address}: {reason.strip().rstrip('.')}."
        hint = (
            "check its address, as in tcp://HOST:8786, and that it and its workers have Joulebook"
        )
        return error("cluster-failed", message, hint=hint)
