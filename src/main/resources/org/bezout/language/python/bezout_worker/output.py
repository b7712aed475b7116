"""What the student's code prints: counted, and kept only at its beginning and its end."""
from __future__ import annotations

import io

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

_KEPT_CHARACTERS = 4000
_KEPT_BYTES = 4 * _KEPT_CHARACTERS + 4


class Sink(io.BufferedIOBase):
    """Lies under a text stream, which hands it whole blocks: printing itself never leaves C."""

    def __init__(self, limit: float, overflow: Callable[[], object]) -> None:
        self._room = limit
        self._overflow = overflow
        self._kept = b""

    def writable(self) -> bool:
        return True

    def close(self) -> None:
        """Stays open when a stream that the student wrapped around it is thrown away."""

    def write(self, data: Any) -> int:
        size = len(data)
        self._kept += data
        if len(self._kept) > 4 * _KEPT_BYTES:
            self._kept = self._kept[:_KEPT_BYTES] + self._kept[-_KEPT_BYTES:]
        self._room -= size
        if self._room < 0:
            self._overflow()
        return size

    def text(self) -> str:
        text = self._kept.decode(errors="replace")
        if len(text) <= 2 * _KEPT_CHARACTERS:
            return text
        head, tail = text[:_KEPT_CHARACTERS], text[-_KEPT_CHARACTERS:]
        return f"{head.rpartition(chr(10))[0] or head}\n…\n{tail.partition(chr(10))[2] or tail}"


def stream(sink: Any) -> io.TextIOWrapper:
    return io.TextIOWrapper(sink, "utf-8", "replace", "\n")


def nowhere() -> io.TextIOWrapper:
    return stream(Sink(float("inf"), tuple))
