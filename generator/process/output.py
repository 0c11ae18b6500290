"""Standard output that may go away, without the command losing its own exit status."""

import os
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TextIO


class GuardedOutput:
    """Once a write has failed, the rest is dropped. A reader that has seen enough, as `head` does, is no failure."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.failure: OSError | None = None

    def write(self, text: str) -> int:
        self._attempt(lambda: self._stream.write(text))
        return len(text)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def _attempt(self, writing: Callable[[], object]) -> None:
        try:
            writing()
        except OSError as error:
            if not isinstance(error, BrokenPipeError):
                self.failure = error
            with suppress(OSError, ValueError):  # What is still in the buffer must not fail again at exit.
                os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())
