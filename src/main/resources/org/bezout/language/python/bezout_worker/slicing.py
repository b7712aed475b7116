"""Finds the few top-level statements that some names depend on, so that demos, menus and other labs never run."""
from __future__ import annotations

import ast
import builtins

from .facts import last_name
from .sources import Source
from .statements import Statement

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterable

# Code that uses these may want any name.
LOOKUPS_BY_TEXT = frozenset(("eval", "exec", "globals"))


def needed(source: Source, names: Iterable[str], horizon: int, root: Statement | None = None) -> list[Statement]:
    """The statements, in order, that give the names their values as of the statement numbered `horizon`.

    `root` is the definition that is to be called, if there is one: the demos of it are then left out.
    """
    chosen: set[Statement] = set()
    work = [(name, horizon) for name in names]
    seen = set(work)
    while work:
        name, position = work.pop()
        for statement in _providers(source, name, position, root if position == horizon else None):
            chosen.add(statement)
            facts = statement.facts
            wanted = {(read, statement.index) for read in facts.reads_now}
            wanted |= {(read, position if statement.defines else statement.index) for read in facts.reads}
            if not statement.defines:
                # A function kept in a table, or wrapped, looks its globals up later.
                functions = [read for read in facts.reads if read in source.definitions]
                wanted |= {(read, position) for name in functions for read in source.definitions[name][-1].facts.reads}
            work += wanted - seen
            seen |= wanted
    return sorted(chosen, key=lambda statement: statement.index)


def _providers(source: Source, name: str, position: int, root: Statement | None) -> list[Statement]:
    writers = source.writers.get(name, [])
    versions = source.definitions.get(name)
    if versions:
        # Whatever else assigns to a function's name, as `gcd = gcd(a, b)` does, is not wanted.
        version = ([versions[0]] + [each for each in versions if each.index < position])[-1]
        return [version] + [
            writer for writer in writers
            if isinstance(writer.node, ast.Assign) and name not in writer.facts.binds and writer.index < position]
    if name in LOOKUPS_BY_TEXT and root and not writers:
        return [each for each in source.statements if (each.defines or each.is_import) and each.index < position]
    if any(writer.is_import for writer in writers):
        writers = [writer for writer in writers if name in writer.facts.binds and name not in writer.facts.reads]
    elif writers and root and hasattr(builtins, name):
        # After `sum = 0` in a demo, the functions still mean the built-in one. `input = stdin.readline` is meant.
        if name != "input" and any(name in each.facts.called for each in source.statements if each.defines):
            return []
    if not any(name in writer.facts.binds for writer in writers):
        stars = [] if hasattr(builtins, name) else source.writers.get("*", [])
        return stars + _initialisers(source, name, None)
    earlier = [writer for writer in writers if writer.index < position]
    if not any(name in writer.facts.binds for writer in earlier):
        return _up_to_first_value(name, [writer for writer in writers if writer.index > position or root])
    if root and any(writer.index < root.index and name in writer.facts.binds for writer in earlier):
        earlier = [writer for writer in earlier if writer.index < root.index or not _is_demo(name, writer, root)]
    taken = _back_to_last_value(name, earlier, for_function=root is not None)
    return taken + [each for each in _initialisers(source, name, root) if taken[-1].index < each.index < position]


def _is_demo(name: str, writer: Statement, root: Statement) -> bool:
    rebinds = name in writer.facts.binds and (writer.is_compound or writer.main_only)
    return rebinds or writer.facts.reads_input or root.defines in writer.facts.reads


def _up_to_first_value(name: str, writers: list[Statement]) -> list[Statement]:
    """A name that is given its value only further down, as in a notebook that was run out of order."""
    first = next((writer for writer in writers if name in writer.facts.binds), None)
    return [first] if first and (first.is_import or first.constants or not first.facts.reads) else []


def _back_to_last_value(name: str, writers: list[Statement], for_function: bool) -> list[Statement]:
    taken: list[Statement] = []
    settled_in = None
    for writer in reversed(writers):
        if settled_in is not None and writer.chunk is not settled_in:
            break
        taken.append(writer)
        if name in writer.facts.binds and name not in writer.facts.reads:
            if writer.is_import and writer.hoisted:
                break
            if writer.is_compound:
                settled_in = writer.chunk
            elif not writer.is_import and not (for_function and writer.facts.reads_input):
                break
    return taken


def _initialisers(source: Source, name: str, root: Statement | None) -> list[Statement]:
    """Calls such as `fill_tables()`, of functions that write to the name."""
    fillers = {
        function for function, versions in source.definitions.items()
        if name in versions[-1].facts.mutates
        and not (root and (function == root.defines or root.defines in versions[-1].facts.reads))}
    return [
        statement for statement in (source.statements if fillers else ())
        if isinstance(statement.node, ast.Expr) and isinstance(statement.node.value, ast.Call)
        and last_name(statement.node.value.func) in fillers]


def free_names(statements: list[Statement]) -> set[str]:
    """The names that a run of statements takes from what came before it."""
    free: set[str] = set()
    bound: set[str] = set()
    later: set[str] = set()
    for statement in statements:
        free |= statement.facts.reads_now - bound
        later |= statement.facts.reads
        bound |= statement.facts.binds
    return free | (later - bound)
