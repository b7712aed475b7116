"""Assignments of literals, such as `a, b = 12, 8`, that a call's arguments can replace."""
from __future__ import annotations

import ast
from itertools import takewhile

from .facts import last_name
from .instrument import GIVEN

_WRAPPERS = frozenset(("array", "asarray", "matrix", "Matrix", "int", "mpz", "Integer"))
_SHAPES = ("INTEGER", "LIST", "MATRIX")


class Constant:
    """One replaceable value. It is `asked` when the code reads it with `int(input())`."""

    def __init__(self, name: str, shape: str, asked: bool) -> None:
        self.name = name
        self.shape = shape
        self.asked = asked
        self.key = id(self)


def offer(statement: ast.stmt) -> list[Constant]:
    """Finds the statement's constants, and rewrites it to take each from the call when the call gives it."""
    if isinstance(statement, (ast.Try, ast.With)):
        return offer_leading(statement.body)
    found: list[Constant] = []
    if isinstance(statement, ast.For) and _depth(statement.iter) == _SHAPES.index("MATRIX"):
        statement.iter = _offer(ast.Name("examples", ast.Store()), statement.iter, found)
        return found
    if not isinstance(statement, (ast.Assign, ast.AnnAssign)) or statement.value is None:
        return []
    target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
    statement.value = _offer(target, statement.value, found)
    return found


def offer_leading(body: list[ast.stmt]) -> list[Constant]:
    """Likewise for the statements of a block, up to its first loop."""
    leading = takewhile(lambda statement: not isinstance(statement, (ast.While, ast.For)), body)
    return [constant for statement in leading for constant in offer(statement)]


def _offer(target: ast.expr, value: ast.expr, found: list[Constant]) -> ast.expr:
    if isinstance(target, (ast.Tuple, ast.List)):
        if isinstance(value, (ast.Tuple, ast.List)) and len(target.elts) == len(value.elts):
            value.elts = [_offer(part, item, found) for part, item in zip(target.elts, value.elts)]
        return value
    is_field = isinstance(target, ast.Attribute) and last_name(target.value) == "self"
    if not isinstance(target, ast.Name) and not is_field:
        return value
    is_drawn = isinstance(value, ast.Call) and last_name(value.func) in ("randint", "randrange")
    is_unset = is_field and isinstance(value, ast.Constant) and value.value is None
    depth = 0 if is_drawn or is_unset else _depth(value)
    if isinstance(value, ast.Call) and value.args and last_name(value.func) in _WRAPPERS:
        inner = value.args[0]
        if not (isinstance(inner, ast.Call) and last_name(inner.func) == "input"):
            value.args[0] = _offer(target, inner, found)
            return value
        found.append(Constant(last_name(target), "INTEGER", asked=True))
    elif depth is not None and depth < len(_SHAPES):
        found.append(Constant(last_name(target), _SHAPES[depth], asked=False))
    else:
        return value
    key, given = ast.Constant(found[-1].key), ast.Name(GIVEN, ast.Load())
    choice = ast.IfExp(ast.Compare(key, [ast.In()], [given]), ast.Subscript(given, key, ast.Load()), value)
    return ast.fix_missing_locations(ast.copy_location(choice, value))


def _depth(node: ast.expr) -> int | None:
    """0 for an integer written out, 1 for a list of them, and so on; None for anything else."""
    if isinstance(node, ast.Constant):
        return 0 if type(node.value) is int else None
    if isinstance(node, ast.UnaryOp):
        return 0 if _depth(node.operand) == 0 else None
    if isinstance(node, ast.BinOp):
        return 0 if not isinstance(node.op, ast.Div) and _depth(node.left) == 0 == _depth(node.right) else None
    if isinstance(node, (ast.List, ast.Tuple)):
        depths = {_depth(item) for item in node.elts}
        depth = depths.pop() if len(depths) == 1 else None
        return None if depth is None else depth + 1
    return None
