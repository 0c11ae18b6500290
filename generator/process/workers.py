"""Work in other processes.

Unlike `multiprocessing`, this neither forks nor imports the caller's script again, a process that crashes fails only
the job it was doing, and no process outlives its parent.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from typing import IO, Any

from calc.base.errors import DesignError
from generator.process.startup import tune_process


class WorkerError(Exception):
    """A fault of ours in another process."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Worker:
    """One process that does one job at a time, and keeps what it has imported and cached."""

    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        )

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        assert self._process.stdin and self._process.stdout
        job = pickle.dumps((function, arguments))
        try:
            _send(job, self._process.stdin)
            outcome, value = pickle.loads(pickle.load(self._process.stdout))
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.stop()
            raise WorkerError(f"A worker process ended with status {self._process.returncode}.") from None
        if outcome == "refused":
            raise DesignError(value["cause"], key=value["key"], remedy=value["remedy"])
        if outcome == "raised":
            raise value
        return value

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        for pipe in (self._process.stdin, self._process.stdout):
            with suppress(OSError):
                assert pipe
                pipe.close()


class WorkerPool(Executor):
    """Leaving the `with` block abandons whatever is unfinished."""

    def __init__(self, size: int) -> None:
        self._threads = ThreadPoolExecutor(size)
        self._workers: dict[int, Worker] = {}
        self._starting = threading.Lock()
        self._closed = False

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **unused: Any) -> Future[Any]:
        return self._threads.submit(lambda: self._own_worker().call(function, *arguments))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        with self._starting:
            self._closed = True
            for worker in self._workers.values():
                worker.stop()

    def _own_worker(self) -> Worker:
        thread = threading.get_ident()
        with self._starting:
            if self._closed:
                raise WorkerError("The pool is shut down.")
            if thread not in self._workers or not self._workers[thread].alive:
                self._workers[thread] = Worker()
            return self._workers[thread]


def _send(message: bytes, pipe: IO[bytes]) -> None:
    pickle.dump(message, pipe)
    pipe.flush()


def serve() -> None:
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what an interruption means
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for standard in (0, 1):  # libraries print, and on Windows they hang on loading while standard input is being read
        os.dup2(os.open(os.devnull, os.O_RDWR), standard)
    jobs: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, jobs), daemon=True).start()
    with suppress(BrokenPipeError):
        while True:
            _send(_answer(jobs.get()), answers)
    os._exit(0)


def _listen(pipe: IO[bytes], jobs: "queue.SimpleQueue[bytes]") -> None:
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            jobs.put(pickle.load(pipe))
    os._exit(0)  # the parent is gone


def _answer(job: bytes) -> bytes:
    try:
        function, arguments = pickle.loads(job)
        return pickle.dumps(("returned", function(*arguments)))
    except DesignError as error:
        return pickle.dumps(("refused", {"cause": error.cause, "key": error.key, "remedy": error.remedy}))
    except (OSError, ImportError) as error:
        return pickle.dumps(("raised", error))
    except Exception:
        return pickle.dumps(("raised", WorkerError(traceback.format_exc())))
