"""Processes that can be killed, so that a hang or a crash costs one task only."""

import contextlib
import gc
import math
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from extractor.model import CircularsError, UnreadableError

# What a worker may take beyond the parser's own memory, which keeps a process under 2 GB.
_MEMORY_ALLOWANCE = 1_600_000_000
_ORPHAN_GRACE_SECONDS = 5
# A fork shares the loaded parser at no cost. Elsewhere it is unsafe or missing.
_CONTEXT: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")


def can_fork() -> bool:
    """A daemon, such as a worker of the caller's own pool, may have no children."""
    return sys.platform == "linux" and not multiprocessing.current_process().daemon


class Worker:
    """Runs one task at a time. The process starts on first use, and again after it was killed."""

    def __init__(self, deadline_seconds: float) -> None:
        self._deadline_seconds = deadline_seconds
        self._process: Any = None
        self._due = 0.0
        self.connection: Connection

    @property
    def seconds_left(self) -> float:
        return min(max(0.0, self._due - time.monotonic()), 86_400)

    def submit(self, function: Callable[..., Any], *arguments: Any) -> None:
        if self._process is None or not self._process.is_alive():
            self._start()
        self._due = time.monotonic() + self._deadline_seconds
        # If the process has just died, `result` says so.
        with contextlib.suppress(ConnectionError):
            self.connection.send((function, arguments))

    def result(self) -> Any:
        """Waits for the task. Raises what it raised, or an UnreadableError if it hung or crashed."""
        try:
            if not self.connection.poll(self.seconds_left):
                raise TimeoutError
            outcome = self.connection.recv()
        except (EOFError, OSError):
            self.stop()
            if self.seconds_left:
                raise UnreadableError("reader_crashed", "the reader crashed or ran out of memory") from None
            message = f"not read within {self._deadline_seconds:g} seconds (see --deadline)"
            raise UnreadableError("deadline_passed", message) from None
        if isinstance(outcome, CircularsError):
            raise outcome
        return outcome

    def stop(self) -> None:
        if self._process is None:
            return
        if sys.platform != "win32":
            # The group includes a Tesseract that the worker may have started.
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()
        self._process.join()
        self.connection.close()
        self._process = None

    def _start(self) -> None:
        self.stop()
        self.connection, theirs = _CONTEXT.Pipe()
        arguments = (theirs, self.connection, self._deadline_seconds)
        self._process = _CONTEXT.Process(target=_serve, args=arguments, daemon=True)
        self._process.start()
        theirs.close()


def _serve(connection: Connection, parents_end: Connection, deadline_seconds: float) -> None:
    parents_end.close()
    _isolate()
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            function, arguments = connection.recv()
            _end_after(math.ceil(min(deadline_seconds, 86_400)) + _ORPHAN_GRACE_SECONDS)
            outcome = _attempt(function, arguments)
            _end_after(0)
            connection.send(outcome)


def _attempt(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    try:
        return function(*arguments)
    except CircularsError as error:
        return error
    except MemoryError:
        return UnreadableError("out_of_memory", "reading it needs more than 2 GB of memory")
    except Exception as error:
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:200]
        return UnreadableError("internal_error", f"a fault in circulars stopped the reading ({cause})")


def _end_after(seconds: int) -> None:
    """Ends a hung worker whose parent was killed and cannot do it."""
    if sys.platform != "win32":
        signal.alarm(seconds)


def _isolate() -> None:
    # The parent decides when work ends: it may want to finish the file in hand first.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # The collector would walk, and so copy, all of the parser's objects.
    gc.freeze()
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        os.setpgid(0, 0)
    if sys.platform == "linux":
        import resource

        with contextlib.suppress(OSError, ValueError):
            mapped = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
            resource.setrlimit(resource.RLIMIT_AS, (mapped + _MEMORY_ALLOWANCE, resource.RLIM_INFINITY))
