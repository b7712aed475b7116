"""What the student's code prints: counted, and kept only at its beginning and its end."""
from __future__ import annotations

import io

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_KEPT_CHARACTERS = 4000
_KEPT_BYTES = 4 * _KEPT_CHARACTERS + 4


class Printed:
    """The output of one run. `overflow` is called while it is past the limit."""

    def __init__(self, limit: int, overflow: Callable[[], object]) -> None:
        self._room = limit
        self._overflow = overflow
        self._kept = b""

    def add(self, data: bytes) -> None:
        self._kept += data
        if len(self._kept) > 4 * _KEPT_BYTES:
            self._kept = self._kept[:_KEPT_BYTES] + self._kept[-_KEPT_BYTES:]
        self._room -= len(data)
        if self._room < 0:
            self._overflow()

    def text(self) -> str:
        text = self._kept.decode(errors="replace")
        if len(text) <= 2 * _KEPT_CHARACTERS:
            return text
        head, tail = text[:_KEPT_CHARACTERS], text[-_KEPT_CHARACTERS:]
        return "\n…\n".join((head.rpartition("\n")[0] or head, tail.partition("\n")[2] or tail))


class _Sink(io.BufferedIOBase):
    printed: Printed | None = None

    def writable(self) -> bool:
        return True

    def close(self) -> None:
        """Stays open when a stream that the student wrapped around it is thrown away."""

    def write(self, data: Any) -> int:
        if self.printed is not None:
            self.printed.add(data)
        return len(data)


class Stream(io.TextIOWrapper):
    """One stream for all runs, since code may keep `sys.stdout.write` from when it was loaded.

    It hands its sink whole blocks, so printing itself never leaves C.
    """

    def __init__(self) -> None:
        self._sink: Any = _Sink()
        super().__init__(self._sink, "utf-8", "replace", "\n")

    def redirect(self, printed: Printed | None) -> None:
        """Sends what is printed from now on there, or nowhere."""
        try:
            self.flush()
        finally:
            self._sink.printed = printed

    def detach(self) -> Any:
        return self._sink

    def reconfigure(self, **settings: Any) -> None:
        """It stays UTF-8."""


stdout = Stream()
stderr = Stream()
