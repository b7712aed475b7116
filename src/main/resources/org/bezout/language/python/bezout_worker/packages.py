"""Libraries: whether one is installed, and what stands in for one that is not."""
from __future__ import annotations

import builtins
import sys

from . import run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

# These take seconds to import on a slow machine, so that is done while loading, outside any call's CPU limit.
SLOW = frozenset(("sympy", "galois"))

# These are often there only for a plot or a table, so a call imports them, and the grader is told to wait.
_LARGE = SLOW | {"matplotlib", "numpy", "pandas", "scipy"}
_MAX_ANNOUNCED = 16

_installed: dict[str, bool] = {}
_announced: set[tuple[str, ...]] = set()
listeners: list[Callable[[bool], None]] = []


def load(name: str, fromlist: Any) -> Any:
    """Imports a library. The listeners hear True before, and False after, the first time that this may take long."""
    request = (name, *(fromlist or ()))
    if name.partition(".")[0] not in _LARGE or request in _announced or len(_announced) == _MAX_ANNOUNCED:
        return builtins.__import__(name, None, None, fromlist)
    _announced.add(request)
    _announce(True)
    try:
        return builtins.__import__(name, None, None, fromlist)
    finally:
        _announce(False)


def _announce(loading: bool) -> None:
    for listener in listeners:
        listener(loading)


def installed(package: str) -> bool:
    if package not in _installed:
        _installed[package] = package in sys.modules or (
            package.isidentifier() and any(finder.find_spec(package, None) for finder in sys.meta_path))
    return _installed[package]


class Missing:
    """Stands for a package that is not installed, or a thing made from it. Using it ends the call."""

    __all__: list[str] = []

    def __init__(self, package: str) -> None:
        self.__package = package

    def __getattr__(self, name: str) -> Missing:
        return self

    def stop(self, *arguments: object, **keywords: object) -> NoReturn:
        run.current.halt("MISSING_PACKAGE", self.__package)

    __call__ = __getitem__ = __iter__ = __bool__ = __index__ = __mro_entries__ = __instancecheck__ = stop
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __pow__ = __mod__ = __rmod__ = stop
    __truediv__ = __rtruediv__ = __floordiv__ = __rfloordiv__ = __lt__ = __gt__ = __le__ = __ge__ = stop
