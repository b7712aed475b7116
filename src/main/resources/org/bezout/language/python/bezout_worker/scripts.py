"""Lists the top-level code that does something: whole scripts, cells and blocks, and the stretches within them."""
from __future__ import annotations

import ast
import posixpath

from . import slicing
from .constants import Constant
from .facts import last_name
from .places import Chunk
from .routines import Script
from .sources import Source
from .statements import Statement


def scripts_of(source: Source) -> list[Script]:
    used = {name for statement in source.statements for name in statement.facts.reads}
    if used & slicing.LOOKUPS_BY_TEXT:
        used.update(source.writers)
    found = []
    for chunk in source.chunks:
        statements = [
            each for each in source.statements if each.chunk is chunk and not each.hoisted
            and (not each.is_import or each.is_star or not used.isdisjoint(each.facts.binds))]
        # Without its broken part a script would be another program.
        if chunk in source.broken or chunk.loose or not any(map(_computes, statements)):
            continue
        name = _name(source, chunk)
        found.append(_script(name, source, statements))
        stretches = _stretches(statements)
        if len(stretches) > 1:
            stem = name if source.is_module or chunk.cell else name.rpartition("@")[0]
            found += [_script(f"{stem}@{_span(stretch)}", source, stretch) for stretch in stretches]
    return found


def _name(source: Source, chunk: Chunk) -> str:
    file = posixpath.basename(source.path)
    return file if source.is_module else f"cell {chunk.cell}" if chunk.cell else f"{file}@{chunk.first_line}"


def _span(stretch: list[Statement]) -> str:
    return f"{stretch[0].place[2]}-{stretch[-1].chunk.place(stretch[-1].node.end_lineno)[2]}"


def _computes(statement: Statement) -> bool:
    if statement.defines or statement.is_import or statement.facts.guarded and not statement.facts.loops:
        return False
    if isinstance(statement.node, (ast.Assign, ast.AnnAssign)):
        return isinstance(statement.node.value, (ast.Call, ast.BinOp)) and not statement.constants and bool(
            statement.facts.reads) or statement.facts.loops
    return not _is_heading(statement)


def _is_heading(statement: Statement) -> bool:
    return isinstance(statement.node, ast.Expr) and statement.facts.reads == {"print"}


def _script(name: str, source: Source, statements: list[Statement]) -> Script:
    script = Script(name, source, statements)
    needed = slicing.needed(source, slicing.free_names(statements), script.horizon)
    script.prelude = [statement for statement in needed if statement not in statements]
    own: dict[str, Constant] = {}
    for statement in statements:
        for constant in statement.constants:
            own.setdefault(constant.name, constant)
        if statement.is_compound and statement.facts.loops:
            break
    earlier = {each.name: each for statement in script.prelude for each in statement.constants if each.name not in own}
    script.constants = [constant for constant in (*earlier.values(), *own.values()) if not constant.asked]
    return script


def _stretches(statements: list[Statement]) -> list[list[Statement]]:
    """Splits where a loop has run, its result has been printed, and something is assigned afresh."""
    stretches: list[list[Statement]] = [[]]
    looped = False
    last_print: Statement | None = None
    for statement in statements:
        facts = statement.facts
        # What a loop prints may be only a trace, with the result still to be worked out.
        if last_print and (facts.reads_input or statement.constants
                           or (isinstance(statement.node, ast.Assign) and not last_print.is_compound)):
            headings: list[Statement] = []
            while _is_heading(stretches[-1][-1]):
                headings.insert(0, stretches[-1].pop())
            stretches.append(headings)
            looped, last_print = False, None
        stretches[-1].append(statement)
        if not statement.defines:
            looped |= statement.is_compound and facts.loops and not facts.reads_input
            if looped and _prints(statement) and not _is_heading(statement):
                last_print = statement
    merged = stretches[:1]
    for stretch in stretches[1:]:
        if any(each.is_compound and each.facts.loops for each in stretch):
            merged.append(stretch)
        else:
            merged[-1] += stretch
    return merged


def _prints(statement: Statement) -> bool:
    return "print" in statement.facts.reads or (
        isinstance(statement.node, ast.Expr) and last_name(getattr(statement.node.value, "func", None)) == "write")
