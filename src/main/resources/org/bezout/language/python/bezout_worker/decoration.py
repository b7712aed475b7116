"""Stands in for a missing package that only shows things: tables, colours, plots and progress bars."""
from __future__ import annotations

from .packages import Missing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

PACKAGES = frozenset("""
    IPython art beautifultable colorama matplotlib msvcrt pandas prettytable pyfiglet rich seaborn tabulate termcolor
    terminaltables texttable tqdm""".split())
_PASS_THROUGH = frozenset(("tqdm", "track", "colored", "Markdown", "Latex", "Math", "HTML"))
_PRINT = frozenset(("display", "print", "cprint"))


class Decoration(Missing):
    """Takes whatever it is given, and shows nothing. Computing with it ends the call."""

    def __init__(self, package: str, name: str = "") -> None:
        super().__init__(package)
        vars(self)["<origin>"] = package, name

    def __getattr__(self, name: str) -> Decoration:
        return Decoration(vars(self)["<origin>"][0], name)

    def __call__(self, *arguments: Any, **keywords: object) -> Any:
        package, name = vars(self)["<origin>"]
        if name in _PRINT:
            return print(*(arguments[:1] if name == "cprint" else arguments))
        if name == "trange":
            return range(*arguments)
        return arguments[0] if name in _PASS_THROUGH and arguments else Decoration(package)

    def __add__(self, text: object) -> object:  # type: ignore[override]
        return text if isinstance(text, (str, Decoration)) else self.stop()

    __radd__ = __add__  # type: ignore[assignment]

    def __getitem__(self, key: object) -> Decoration:  # type: ignore[override]
        return self

    def __setitem__(self, key: object, value: object) -> None:
        pass

    def __len__(self) -> int:
        self.stop()

    def __repr__(self) -> str:
        return ""

    def __format__(self, specification: str) -> str:
        return ""

    def __enter__(self) -> Decoration:
        return self

    def __exit__(self, *exception: object) -> None:
        pass
