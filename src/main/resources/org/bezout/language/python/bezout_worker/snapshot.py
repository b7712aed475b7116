"""Puts back what a call changed: globals, tables, caches, default arguments and the fields of classes and objects."""
from __future__ import annotations

from collections import deque
from operator import is_
from types import CellType, FunctionType

from . import run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# What the student's modules are called when they are not run as scripts.
MODULE_NAME = "submission"

# Something this large is a finished table, and checking it would cost more than most calls.
_MOST_ITEMS = 50_000
_ATOMS = (int, str, float, bool, type(None))


class Snapshot:
    def __init__(self, namespace: dict[str, Any]) -> None:
        self._lists: list[tuple[list[Any], list[Any]]] = []
        self._tables: list[tuple[Any, Any]] = []
        self._classes: list[tuple[type, dict[str, Any]]] = []
        self._cells: list[tuple[CellType, Any]] = []
        self._arrays: list[tuple[Any, Any]] = []
        seen = {id(run.BUILTINS)}
        work: list[Any] = [namespace]
        while work:
            value = work.pop()
            if type(value) not in _ATOMS and id(value) not in seen:
                seen.add(id(value))
                work += self._remember(value)

    def _remember(self, value: Any) -> list[Any]:
        """Saves one value, and gives those inside it."""
        kind = type(value)
        if issubclass(kind, (list, deque, tuple, dict, set)):
            if len(value) > _MOST_ITEMS:
                return []
            if issubclass(kind, (list, deque)):
                self._lists.append((value, list(value)))
            elif not issubclass(kind, tuple):
                self._tables.append((value, dict(value) if issubclass(kind, dict) else set(value)))
            return list(value.values() if issubclass(kind, dict) else value)
        if kind is FunctionType:
            if value.__module__ != MODULE_NAME:
                return []
            return [vars(value), value.__defaults__, value.__kwdefaults__, *(value.__closure__ or ())]
        if kind is CellType:
            try:
                self._cells.append((value, value.cell_contents))
            except ValueError:
                return []  # The variable was never assigned.
            return [value.cell_contents]
        if kind in (staticmethod, classmethod):
            return [value.__func__]
        if issubclass(kind, type) and value.__module__ == MODULE_NAME:
            self._classes.append((value, dict(vars(value))))
            return list(vars(value).values())
        if kind.__name__ == "ndarray" and value.size <= _MOST_ITEMS and value.flags.writeable:
            self._arrays.append((value, value.copy()))
        return [vars(value)] if kind.__module__ == MODULE_NAME and kind.__dictoffset__ else []

    def restore(self) -> None:
        for items, saved_items in self._lists:
            items.clear()
            items.extend(saved_items)
        for table, saved in self._tables:
            if not _same(table, saved):
                table.clear()
                table.update(saved)
        for cell, contents in self._cells:
            cell.cell_contents = contents
        for array, saved in self._arrays:
            array[...] = saved
        for kind, fields in self._classes:
            if not _same(vars(kind), fields):
                for name, value in list(vars(kind).items()):
                    if name not in fields:
                        delattr(kind, name)
                    elif value is not fields[name]:
                        setattr(kind, name, fields[name])


def _same(table: Any, saved: Any) -> bool:
    if isinstance(saved, set):
        return bool(table == saved)
    return len(table) == len(saved) and (not saved or all(map(is_, table.values(), saved.values())))
