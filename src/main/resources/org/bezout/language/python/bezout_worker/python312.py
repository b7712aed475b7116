"""Lets an older Python read `f"{row["x"]}"`, `def gcd[T](a: T)` and `type Pair = ...`. Every line keeps its number."""
from __future__ import annotations

import re

_NESTING = re.compile(r"""\b(r?f|fr)(["'])(?!\2)((?:\\.|\{\{|\{[^{}]*\}|(?!\2)[^{\\\n])*)\2""", re.IGNORECASE)
_TYPE_PARAMETERS = re.compile(r"(?m)^([ \t]*(?:def|class) +\w+)\[[^\n]*?\](?= *[(:])")
_ALIAS = re.compile(r"(?m)^([ \t]*)type +(\w+)(?:\[.*\])? *=.*[^(\[,\n]$")


def respelt(text: str) -> str:
    return _ALIAS.sub(r"\1\2 = object", _TYPE_PARAMETERS.sub(r"\1", _requoted(text)))


def _requoted(text: str) -> str:
    """The text with triple quotes around each f-string that has its own quotes, or a line break, inside braces."""
    return _NESTING.sub(lambda found: found[1] + 3 * found[2] + found[3] + 3 * found[2], text)
