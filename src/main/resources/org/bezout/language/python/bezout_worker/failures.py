"""What an exception that escaped from the student's code means, in words that are the same on every run."""
from __future__ import annotations

import errno
import os
import sys

from .guards import Denied

_LONGEST = 500
_OUTCOMES = (
    (SystemExit, "EXITED"), (EOFError, "OUT_OF_INPUT"), (Denied, "DENIED"), (RecursionError, "STACK_LIMIT"),
    (MemoryError, "MEMORY_LIMIT"))


def outcome_of(failure: BaseException) -> str:
    for kind, outcome in _OUTCOMES:
        # A library may wrap the refusal in an error of its own, as urllib does.
        if isinstance(failure, kind) or (kind is Denied and isinstance(failure.__context__, Denied)
                                         and isinstance(failure, OSError)):
            return outcome
    if isinstance(failure, OSError) and failure.errno in (errno.EFBIG, errno.ENOSPC, errno.EDQUOT):
        return "SCRATCH_LIMIT"
    if isinstance(failure, RuntimeError) and failure.args == ("can't start new thread",):
        return "PROCESS_LIMIT"
    return "THREW"


def words_of(failure: BaseException) -> str:
    name = "PermissionError" if isinstance(failure, Denied) else type(failure).__name__
    try:
        message = "" if isinstance(failure, RecursionError) else str(failure)
    except BaseException:
        message = ""
    return steady(f"{name}: {message}"[:4 * _LONGEST] if message else name)[:_LONGEST]


def steady(text: str) -> str:
    """The text without addresses and without this machine's folders."""
    if " at 0x" in text:
        first, *rest = text.split(" at 0x")
        text = first + "".join(part.lstrip("0123456789abcdefABCDEF") for part in rest)
    if os.sep in text:
        for folder in sorted([*sys.path, os.getcwd()], key=len, reverse=True):
            if len(folder) > 1 and os.path.isabs(folder):
                text = text.replace(folder + os.sep, "").replace(folder, ".")
    return text
