"""The traced twin of the student's code: the same program, with its arithmetic passed through a recorder."""
from __future__ import annotations

import ast
import math
import operator

from . import run
from .facts import last_name
from .instrument import on_first_line
from .places import Chunk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable

    from .places import Place

_OPERATE, _CALL, _OWNER, _INDEX = "<operate>", "<call>", "<owner>", "<index>"
_MOST_OPERATIONS = 4000
_MOST_BITS = 32 << 20

_OPERATORS = {
    ast.Add: ("ADD", "add"), ast.Sub: ("SUBTRACT", "sub"), ast.Mult: ("MULTIPLY", "mul"),
    ast.Div: ("DIVIDE", "truediv"), ast.FloorDiv: ("DIVIDE", "floordiv"), ast.Mod: ("REMAINDER", "mod"),
    ast.LShift: ("SHIFT_LEFT", "lshift"), ast.RShift: ("SHIFT_RIGHT", "rshift"), ast.BitAnd: ("BIT_TEST", "and"),
}

# Library functions by name: the operator, and the type where the operands do not decide it.
_FUNCTIONS = {
    **dict.fromkeys(("divmod", "floordiv", "floor_divide"), ("DIVIDE", "")),
    **dict.fromkeys(("mod", "remainder"), ("REMAINDER", "")),
    **dict.fromkeys(("int", "floor", "trunc", "ceil", "round"), ("CONVERT", "UNBOUNDED")),
    **dict.fromkeys(("float", "float64"), ("CONVERT", "FLOAT")),
    "truediv": ("DIVIDE", "FLOAT"), "fmod": ("REMAINDER", "FLOAT"),
    "int32": ("CONVERT", "INT"), "int64": ("CONVERT", "LONG"),
}

_sites: list[tuple[Callable[[Any, Any], Any], str, Place]] = []
_call_sites: list[tuple[str, str, Place]] = []


def trace(statement: ast.stmt, chunk: Chunk) -> list[ast.stmt]:
    """Rewrites the statement in place, and gives what stands for it."""
    module = ast.Module([statement], [])
    _Rewriter(chunk).visit(module)
    return ast.fix_missing_locations(module).body


class _Rewriter(ast.NodeTransformer):
    def __init__(self, chunk: Chunk) -> None:
        self._chunk = chunk

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return node

    def visit_Constant(self, node: ast.Constant) -> ast.AST:
        return node

    def visit_MatchValue(self, node: ast.AST) -> ast.AST:
        return node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        return self._operation(node, "", node.left, node.right) if type(node.op) in _OPERATORS else node

    def visit_AugAssign(self, node: ast.AugAssign) -> list[ast.stmt]:
        self.generic_visit(node)
        if type(node.op) not in _OPERATORS:
            return [node]
        # The target's parts are evaluated once, before the value.
        steps: list[ast.stmt] = []
        target, load = node.target, ast.Load()
        if isinstance(target, ast.Name):
            old: ast.expr = ast.Name(target.id, load)
        else:
            assert isinstance(target, (ast.Attribute, ast.Subscript))
            steps.append(ast.Assign([ast.Name(_OWNER, ast.Store())], target.value))
            target.value = ast.Name(_OWNER, load)
            if isinstance(target, ast.Attribute):
                old = ast.Attribute(target.value, target.attr, load)
            else:
                steps.append(ast.Assign([ast.Name(_INDEX, ast.Store())], target.slice))
                target.slice = ast.Name(_INDEX, load)
                old = ast.Subscript(target.value, target.slice, load)
        steps.append(ast.Assign([target], self._operation(node, "i", old, node.value)))
        return [ast.copy_location(step, node) for step in steps]

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if last_name(node.func) not in _FUNCTIONS or node.keywords:
            return node
        _call_sites.append((*_FUNCTIONS[last_name(node.func)], self._chunk.place(node.lineno)))
        arguments = [ast.Constant(len(_call_sites) - 1), node.func, *node.args]
        return on_first_line(ast.Call(ast.Name(_CALL, ast.Load()), arguments, []), node)

    def _operation(self, node: ast.BinOp | ast.AugAssign, prefix: str, left: ast.expr, right: ast.expr) -> ast.expr:
        name, function = _OPERATORS[type(node.op)]
        _sites.append((getattr(operator, f"__{prefix}{function}__"), name, self._chunk.place(node.lineno)))
        arguments = [left, right, ast.Constant(len(_sites) - 1)]
        return on_first_line(ast.Call(ast.Name(_OPERATE, ast.Load()), arguments, []), node)


def _operate(left: Any, right: Any, site: int) -> Any:
    function, name, place = _sites[site]
    if len(run.current.operations) < _MOST_OPERATIONS:
        _record(name, "FLOAT" if function in (operator.truediv, operator.itruediv) else "", left, right, place)
    return function(left, right)


def _call(site: int, function: Any, *arguments: Any) -> Any:
    name, kind, place = _call_sites[site]
    is_students = getattr(function, "__globals__", {}).get("__builtins__") is run.BUILTINS
    if not is_students and len(run.current.operations) < _MOST_OPERATIONS:
        if name != "CONVERT" and len(arguments) == 2:
            _record(name, kind, arguments[0], arguments[1], place)
        elif len(arguments) == 1 and (number := _number(arguments[0])) and number[0] != kind:
            run.current.operations.append((name, kind, number[1], 0, place))
    return function(*arguments)


def _record(name: str, kind: str, left: Any, right: Any, place: Place) -> None:
    if name == "MULTIPLY" and (_is_half(left) or _is_half(right)):
        name, kind, left, right = "DIVIDE", "FLOAT", left if _is_half(right) else right, 2
    first, second = _number(left), _number(right)
    if first is None or second is None:
        return
    kinds = (first[0], second[0])
    if "EXACT" in kinds and "FLOAT" not in kinds:
        kind = "UNBOUNDED"
    kind = kind or next((each for each in ("FLOAT", "LONG", "INT") if each in kinds), "UNBOUNDED")
    current = run.current
    if (name not in ("ADD", "SHIFT_LEFT") or kind in ("INT", "LONG")) and current.traced_bits < _MOST_BITS:
        current.traced_bits += first[1].bit_length() + second[1].bit_length()
        if current.traced_bits < _MOST_BITS:
            current.operations.append((name, kind, first[1], second[1], place))


def _is_half(value: object) -> bool:
    return type(value) is float and value == 0.5


def _number(value: Any) -> tuple[str, int] | None:
    """The kind of number and its whole part. EXACT ones stay exact under `/`; an array counts as its largest item."""
    if isinstance(value, int):
        return "UNBOUNDED", int(value)
    if isinstance(value, float):
        return "FLOAT", int(value) if math.isfinite(value) else 0
    package = type(value).__module__.partition(".")[0]
    if package == "numpy" and hasattr(value, "dtype") and value.dtype.kind in "iufO" and 0 < value.size <= 1000:
        items = [number for number in map(_number, value.ravel().tolist()) if number]
        kind, largest = max(items, key=lambda number: abs(number[1]), default=("", 0))
        if value.dtype.kind in "iu":
            kind = "LONG" if value.dtype.itemsize > 4 else "INT"
        return (kind, largest) if kind else None
    if package in ("fractions", "sympy", "gmpy2") and hasattr(value, "denominator"):
        return "EXACT", int(value)
    return None


run.BUILTINS.update({_OPERATE: _operate, _CALL: _call})
