"""Parses a chunk so that a syntax error loses only the top-level block, or the method, that it is in."""
from __future__ import annotations

import ast
import sys

from .places import Chunk

_FAULTS = (SyntaxError, ValueError, RecursionError, MemoryError, OverflowError)
_CONTINUATIONS = ("else:", "else ", "elif ", "elif(", "except", "finally", ")", "]", "}")
_MOST_PIECES_IN_A_BLOCK = 60


def is_python2(text: str) -> bool:
    # Most files can be cleared without importing `re`.
    prints = any(part[:1] in " \t\"'" and part.lstrip(" \t")[:1] != "(" for part in text.split("print")[1:])
    if not (prints or "xrange" in text or "raw_input" in text or "<>" in text):
        return False
    from . import python2
    return python2.is_used_in(text)


def parse(chunk: Chunk, as_python2: bool) -> tuple[list[ast.stmt], list[list[object]]]:
    """The statements that compile, and an obstacle for each block that does not."""
    if as_python2:
        from . import python2
        try:
            if python2.could_be(chunk.text):
                return python2.with_old_meaning(_compile(python2.respelt(chunk.text))), []
        except _FAULTS:
            pass  # It runs under neither version, so nothing shows that the old one was meant.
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
            block, losses = _salvage(lines[start:starts[piece + 1]], faults[0])
            statements += (ast.increment_lineno(statement, start) for statement in block)
            obstacles += (
                ["LOAD_FAILED" if _is_too_new(fault) else "COMPILE_ERROR",
                 chunk.place(start + _line_of(fault)), _words(fault), names]
                for fault, names in losses if names or not chunk.loose)
        piece += 1
    return statements, obstacles


def _salvage(lines: list[str], first: BaseException) -> tuple[list[ast.stmt], list[tuple[BaseException, list[str]]]]:
    """A class without its broken methods, and the names that each fault cost. Any other block is lost whole."""
    methods = [number for number, line in enumerate(lines) if line.lstrip().startswith(("def ", "@"))]
    margin = lines[methods[0]][:-len(lines[methods[0]].lstrip())] if methods else ""
    starts = [number for number in methods if lines[number].startswith((margin + "def ", margin + "@"))
              and not lines[number - 1].startswith(margin + "@")]
    kept, fault, losses = list(lines), first, []
    while lines[0].startswith("class ") and (earlier := [each for each in starts if each < _line_of(fault)]):
        start, end = earlier[-1], (starts + [len(lines)])[len(earlier)]
        names = _names(kept[start:end])
        if not names:
            break  # It is the constructor, or the fault was not in this method after all.
        losses.append((fault, names))
        kept[start:end] = [margin + "pass"] + [""] * (end - start - 1)
        try:
            return _compile("\n".join(kept)), losses
        except _FAULTS as another:
            fault = another
    return [], [(first, _names(lines))]


def _line_of(fault: BaseException) -> int:
    return getattr(fault, "lineno", None) or 1


def _compile(text: str) -> list[ast.stmt]:
    # Some errors, such as a `return` outside a function, are found only after parsing.
    try:
        compile(text, "<code>", "exec", dont_inherit=True)
    except SyntaxError as fault:
        has_types = (fault.text or "").lstrip().startswith(("def ", "class ", "type "))
        if not has_types and not fault.msg.startswith(("f-string", "unterminated string", "EOL while")):
            raise
        from .python312 import respelt
        text = respelt(text)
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


def _is_too_new(fault: BaseException) -> bool:
    line = (getattr(fault, "text", None) or "").strip()
    return sys.version_info < (3, 10) and line.startswith("match ") and line.endswith(":")


def _words(fault: BaseException) -> str:
    if _is_too_new(fault):
        return "`match` needs Python 3.10 or later (--python)"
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
