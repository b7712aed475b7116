"""Turns whatever the student's code returns into plain data for the wire."""
from __future__ import annotations

from types import BuiltinFunctionType, FunctionType, MethodType, ModuleType

from . import failures, run
from .packages import Missing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_DEEPEST = 16
_CODE = (type, FunctionType, BuiltinFunctionType, MethodType, ModuleType)


class TooLarge(Exception):
    """The value would not fit the limit on an answer's size."""


def plain(value: object) -> object:
    return _Converter(run.limits["answerBytes"]).convert(value)


def those_that_fit(variables: dict[str, Any]) -> dict[str, object]:
    """The variables as plain data, without any that would take them past the size of an answer."""
    fitting = {}
    room = run.limits["answerBytes"]
    for name, value in variables.items():
        converter = _Converter(room)
        try:
            fitting[name] = converter.convert(value)
        except TooLarge:
            continue
        room = converter.room
    return fitting


def is_data(value: object, depth: int = 0) -> bool:
    """Whether a variable holds something worth reporting as state; looking runs none of the student's code."""
    if isinstance(value, (list, tuple, set, frozenset)):
        return depth < _DEEPEST and all(is_data(item, depth + 1) for item in list(value)[:3])
    package = type(value).__module__.partition(".")[0]
    return value is None or isinstance(value, (int, float, str, dict)) or (
        package in ("numpy", "sympy", "fractions", "decimal", "gmpy2") and not callable(value))


def fields(value: Any) -> dict[str, Any]:
    """An object's own fields, in their order."""
    found = dict(getattr(value, "__dict__", {}))
    for kind in reversed(type(value).__mro__):
        slots = vars(kind).get("__slots__", ())
        for name in [slots] if isinstance(slots, str) else slots:
            if not name.startswith("__") and hasattr(value, name):
                found[name] = getattr(value, name)
    return found


class _Converter:
    def __init__(self, room: int) -> None:
        self.room = room
        self._open: list[int] = []

    def convert(self, value: Any) -> object:
        kind = type(value)
        if kind is int:
            self._spend(6 + value.bit_length() // 8)
        elif kind is str:
            self._spend(5 + len(value.encode(errors="replace")))
        elif value is None or kind is bool or kind is float:
            self._spend(9 if kind is float else 1)
        elif id(value) in self._open or len(self._open) >= _DEEPEST:
            return self.convert("…")
        else:
            self._spend(5)
            self._open.append(id(value))
            value = self._compound(value)
            self._open.pop()
        return value

    def _spend(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            raise TooLarge

    def _compound(self, value: Any) -> object:
        if isinstance(value, tuple) and hasattr(value, "_fields"):
            return self._struct(dict(zip(getattr(value, "_fields"), value)))
        if isinstance(value, (list, tuple, range, bytes, bytearray)):
            return [self.convert(item) for item in value]
        if isinstance(value, dict):
            return self._struct(value)
        if isinstance(value, (set, frozenset)):
            return _in_order([self.convert(item) for item in value])
        if isinstance(value, Missing):
            # A table that is returned beside the answer is no part of it.
            return self.convert("") if type(value) is not Missing and len(self._open) > 1 else value.stop()
        for scalar in (int, float, str):
            if isinstance(value, scalar):
                return self.convert(scalar(value))
        packages = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
        if not isinstance(value, _CODE):
            if "sympy" in packages:
                return self.convert(_from_sympy(value))
            if "numpy" in packages or "galois" in packages or "array" in packages:
                return self.convert(_from_numpy(value))
            if not packages.isdisjoint(("fractions", "decimal", "gmpy2")):
                return self.convert(_from_fraction(value))
            if "enum" in packages:
                return self.convert(value.name)
            own = {} if isinstance(value, BaseException) or hasattr(value, "__next__") else fields(value)
            if own:
                return self._struct(own)
            if hasattr(value, "__iter__"):
                return [self.convert(item) for item in value]
        return self.convert(failures.steady(str(value)))

    def _struct(self, items: dict[Any, Any]) -> dict[str, object]:
        return {str(self.convert(str(name))): self.convert(item) for name, item in list(items.items())}


def _in_order(items: list[Any]) -> list[Any]:
    try:
        return sorted(items)
    except TypeError:
        return sorted(items, key=repr)


def _from_fraction(value: Any) -> object:
    try:
        return int(value) if value == int(value) else float(value)
    except (ArithmeticError, ValueError):
        return str(value)


def _from_numpy(value: Any) -> object:
    if hasattr(value, "coeffs") or hasattr(value, "coef"):
        return value.coeffs if hasattr(value, "coeffs") else value.coef
    return value.tolist() if hasattr(value, "tolist") else str(value)


def _from_sympy(value: Any) -> object:
    if getattr(value, "is_Poly", False) and len(value.gens) == 1:
        return value.all_coeffs()
    if hasattr(value, "to_Matrix") or getattr(value, "is_Matrix", False):
        matrix = value.to_Matrix() if hasattr(value, "to_Matrix") else value
        return list(matrix) if matrix.cols == 1 else matrix.tolist()
    if getattr(value, "is_Float", False):
        return float(value)
    if getattr(value, "is_Rational", False):
        return _from_fraction(value)
    if hasattr(value, "to_int"):
        return int(value)
    if type(value).__name__ in ("Tuple", "FiniteSet", "EmptySet"):
        return list(value)
    if len(getattr(value, "free_symbols", ())) == 1 and hasattr(value, "as_poly") and value.is_polynomial():
        return value.as_poly(*value.free_symbols)
    return str(value)
