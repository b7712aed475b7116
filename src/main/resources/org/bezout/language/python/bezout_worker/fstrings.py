"""Lets an older Python read `f"{row["x"]}"`, which only 3.12 and later allow."""
from __future__ import annotations

import re

_NESTING = re.compile(r"""\b(r?f|fr)(["'])(?!\2)((?:\\.|\{\{|\{[^{}]*\}|(?!\2)[^{\\\n])*)\2""", re.IGNORECASE)


def requoted(text: str) -> str:
    """The text with triple quotes around each f-string that has its own quotes, or a line break, inside braces."""
    return _NESTING.sub(lambda found: found[1] + 3 * found[2] + found[3] + 3 * found[2], text)
