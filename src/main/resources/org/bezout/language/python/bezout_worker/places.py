"""The pieces of text that the grader sends, and the way back from running code to the student's own lines."""
from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType, TracebackType

    Place = tuple[str, int, int]

_CHUNKS: dict[str, Chunk] = {}


class Chunk:
    """A whole script, a notebook's cell or a report's block. A loose one may have prose among its code."""

    def __init__(self, file: str, cell: int, first_line: int, text: str, loose: bool) -> None:
        self.file = file
        self.cell = cell
        self.first_line = first_line
        self.text = text
        self.loose = loose
        self.filename = f"<code {len(_CHUNKS)}>"
        _CHUNKS[self.filename] = self

    def place(self, line: int | None) -> Place:
        return self.file, self.cell, self.first_line + max(line or 1, 1) - 1


def of_frame(frame: FrameType | None) -> Place | None:
    """The innermost line of the student's code on this stack."""
    while frame is not None:
        chunk = _CHUNKS.get(frame.f_code.co_filename)
        if chunk is not None:
            return chunk.place(frame.f_lineno)
        frame = frame.f_back
    return None


def of_traceback(traceback: TracebackType | None) -> Place | None:
    """The innermost line of the student's code that an exception passed."""
    last = None
    while traceback is not None:
        if traceback.tb_frame.f_code.co_filename in _CHUNKS:
            last = traceback
        traceback = traceback.tb_next
    return None if last is None else _CHUNKS[last.tb_frame.f_code.co_filename].place(last.tb_lineno)
