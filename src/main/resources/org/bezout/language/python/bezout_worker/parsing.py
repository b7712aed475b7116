"""Parses a chunk so that a syntax error loses only the top-level block it is in."""
from __future__ import annotations

import ast

from .places import Chunk

_FAULTS = (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError)
_CONTINUATIONS = ("else:", "else ", "elif ", "elif(", "except", "finally", ")", "]", "}")
_MOST_PIECES_IN_A_BLOCK = 60


def parse(chunk: Chunk) -> tuple[list[ast.stmt], list[list[object]]]:
    """The statements that compile, and an obstacle for each block that does not."""
    try:
        return _compile(chunk.text), []
    except _FAULTS:
        pass
    lines = chunk.text.split("\n")
    starts = _piece_starts(lines) + [len(lines)]
    statements: list[ast.stmt] = []
    obstacles: list[list[object]] = []
    piece = 0
    while piece < len(starts) - 1:
        start = starts[piece]
        faults = []
        # A string or a bracket may run on at the left margin, so a block may be several pieces.
        for end in starts[piece + 1:piece + 1 + _MOST_PIECES_IN_A_BLOCK]:
            try:
                block = _compile("\n".join(lines[start:end]))
            except _FAULTS as fault:
                faults.append(fault)
                if _is_unfinished(fault):
                    continue
            else:
                statements += (ast.increment_lineno(statement, start) for statement in block)
                piece += len(faults)
                faults = []
            break
        if faults:
            names = _names(lines[start:starts[piece + 1]])
            if names or not chunk.loose:
                place = chunk.place(start + (getattr(faults[0], "lineno", None) or 1))
                obstacles.append(["COMPILE_ERROR", place, _words(faults[0]), names])
        piece += 1
    return statements, obstacles


def _compile(text: str) -> list[ast.stmt]:
    # Some errors, such as a `return` outside a function, are found only after parsing.
    compile(text, "<code>", "exec", dont_inherit=True)
    return ast.parse(text).body


def _piece_starts(lines: list[str]) -> list[int]:
    starts = [0]
    decorated = False
    for number, line in enumerate(lines):
        if line[:1].strip() and not line.startswith("#"):
            if number and not decorated and not line.startswith(_CONTINUATIONS):
                starts.append(number)
            decorated = line.startswith("@")
    return starts


def _is_unfinished(fault: BaseException) -> bool:
    return any(sign in str(fault) for sign in ("EOF", "never closed", "unterminated triple"))


def _words(fault: BaseException) -> str:
    message = str(getattr(fault, "msg", fault))
    # The compiler counted from the block's first line, not from the file's.
    message = message.partition(" (detected at line")[0].partition(" on line ")[0]
    if message.startswith("Missing parentheses in call to"):
        message += " (Python 2 syntax)"
    return f"{type(fault).__name__}: {message}"[:500]


def _names(lines: list[str]) -> list[str]:
    names = []
    for line in lines:
        words = line.replace("(", " ").replace(":", " ").split()
        if len(words) > 1 and words[0] in ("def", "class") and not words[1].startswith("__"):
            names.append(words[1])
    return list(dict.fromkeys(names))
