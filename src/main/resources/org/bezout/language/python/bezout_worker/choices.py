"""A function with a parameter that picks the algorithm, such as `gcd(a, b, method)`, is one routine for each choice."""
from __future__ import annotations

import ast

from .facts import Facts, last_name
from .routines import Function

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator

_MOST_CHOICES = 8


def variants(function: Function, code: ast.AST) -> Iterator[Function]:
    required = sum(not each.optional for each in function.own)
    for place, parameter in enumerate(function.own[:required + 1] if len(function.own) > 2 else ()):
        values = [] if parameter.by_name else _compared_with(parameter.name, code) or _switched_by(parameter.name, code)
        for value in values if 1 < len(values) <= _MOST_CHOICES else ():
            variant = Function(function.root, function.holder, "", function.source, function.place, function.facts[0])
            variant.name += f"[{value}]"
            variant.own = [each for each in function.own if each is not parameter and not each.optional]
            variant.loops, variant.choice = function.loops, (place, value)
            yield variant


def _switched_by(name: str, code: ast.AST) -> list[object]:
    """True and False, if the variable chooses a loop that returns, or one of two loops."""
    for node in ast.walk(code):
        if isinstance(node, ast.If) and last_name(getattr(node.test, "operand", node.test)) == name:
            if Facts(*node.body).loops and (Facts(*node.orelse).loops or isinstance(node.body[-1], ast.Return)):
                return [True, False]
    return []


def _compared_with(name: str, code: ast.AST) -> list[object]:
    """The words that the variable is tested for; or the numbers, if it is used for nothing else."""
    values: list[object] = []
    tests = uses = 0
    for node in ast.walk(code):
        uses += isinstance(node, ast.Name) and node.id == name
        if isinstance(node, ast.Compare) and last_name(node.left) == name and isinstance(node.ops[0], ast.Eq):
            tested: list[ast.AST] = [node.comparators[0]]
        elif last_name(getattr(node, "subject", None)) == name:
            tested = [getattr(case.pattern, "value", case) for case in getattr(node, "cases")]
        else:
            continue
        tests += 1
        values += [each.value for each in tested if isinstance(each, ast.Constant)]
    words: list[object] = [
        value for value in values if isinstance(value, str) and value.replace("-", "_").isidentifier()]
    return list(dict.fromkeys(words or [value for value in values if type(value) is int and tests == uses]))
