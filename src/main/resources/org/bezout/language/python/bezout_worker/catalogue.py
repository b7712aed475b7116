"""All the routines of a submission, how they use one another, and what could not be loaded."""
from __future__ import annotations

import ast

from . import packages, world
from .facts import Facts
from .functions import functions_of
from .routines import Function, Routine, Script
from .scripts import scripts_of
from .sources import Project, Source
from .statements import Statement

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator


class Catalogue:
    def __init__(self, project: Project) -> None:
        self.project = project
        self.routines: list[Routine] = []
        self._packages: dict[Routine, set[tuple[str, Source]]] = {}
        self._by_source: dict[Source, list[Routine]] = {}
        for source in project.distinct():
            self._by_source[source] = [*functions_of(source.read(), project), *scripts_of(source)]
            self.routines += self._by_source[source]
        self._ids = {routine: index for index, routine in enumerate(self.routines)}
        self._uses = {routine: list(self._used_by(routine)) for routine in self.routines}

    def describe(self) -> dict[str, object]:
        """The worker's first message."""
        readers = self._input_readers()
        routines = [
            [routine.name, "SCRIPT" if isinstance(routine, Script) else "FUNCTION", routine.place,
             [[each.name, each.shape, "UNBOUNDED", each.optional] for each in routine.parameters()],
             sorted({self._ids[used] for used in self._uses[routine]}),
             routine.hidden, routine.loops, routine in readers, routine.stub, None,
             any(facts.divides for facts in routine.facts)]
            for routine in self.routines]
        obstacles = [each for source in self._by_source for each in source.obstacles + self._missing_from(source)]
        return {"routines": routines, "obstacles": obstacles}

    def import_slow_packages(self) -> None:
        needs = {package for routine in self.routines for package, _ in self._packages_of(routine)}
        for package in sorted(needs & packages.SLOW):
            try:
                world.import_library(package)
            except Exception:
                continue  # The call that needs it will say what is wrong.

    def _used_by(self, routine: Routine) -> Iterator[Routine]:
        source = routine.source
        names = {name for facts in routine.facts for name in facts.reads}
        attributes = {name for facts in routine.facts for name in facts.attributes}
        imports = [node for each in routine.prelude for node in each.facts.imports]
        imports += [node for facts in routine.facts for node in facts.imports]
        imported = attributes | {
            alias.name for node in imports for alias in node.names if (alias.asname or alias.name) in names}
        imported |= names - source.definitions.keys() if "*" in source.writers else set()
        visible = {*routine.prelude, *(routine.statements if isinstance(routine, Script) else ())}
        for home in (source, *self.project.imported(source)):
            for other in self._by_source.get(home, ()):
                if not isinstance(other, Function) or other is routine:
                    continue
                if home is not source:
                    refers = (other.member or other.holder) in imported and "@" not in other.name
                elif isinstance(routine, Function) and other.root.outer is routine.root:
                    refers = other.root.method == routine.member
                elif other.member:
                    refers = other.member in attributes and (other.root in visible or "@" not in other.name)
                else:
                    refers = other.holder in names and (other.root in visible or self._is_copy(other, visible))
                if refers:
                    yield other

    @staticmethod
    def _is_copy(function: Function, visible: set[Statement]) -> bool:
        """Whether it is listed in place of an identical earlier definition that is among the visible ones."""
        versions = [each for each in function.source.definitions.get(function.holder, ()) if each in visible]
        return any(ast.dump(each.node) == ast.dump(function.root.node) for each in versions)

    def _input_readers(self) -> set[Routine]:
        readers = {
            routine for routine in self.routines if any(facts.reads_input for facts in routine.facts)
            or any(each.facts.reads_input and not each.defines for each in routine.prelude)}
        while more := {each for each in self.routines if each not in readers and readers & set(self._uses[each])}:
            readers |= more
        return readers

    def _packages_of(self, routine: Routine) -> set[tuple[str, Source]]:
        """The libraries that the routine, or a routine that it uses, imports."""
        reached, seen = [routine], {routine}
        for each in reached:
            reached += set(self._uses[each]) - seen
            seen.update(self._uses[each])
        return set().union(*map(self._own_packages_of, reached))

    def _own_packages_of(self, routine: Routine) -> set[tuple[str, Source]]:
        if routine not in self._packages:
            every: list[Facts] = routine.facts + [statement.facts for statement in routine.prelude]
            self._packages[routine] = {
                (package, routine.source) for facts in every for node in facts.imports
                for package in self.project.libraries(routine.source, node)}
        return self._packages[routine]

    def _missing_from(self, source: Source) -> list[list[object]]:
        missing: dict[str, object] = {}
        for statement in source.statements:
            for node in () if statement.hoisted else statement.facts.imports:
                for package in () if node in statement.facts.guarded else self.project.libraries(source, node):
                    if not packages.installed(package):
                        missing.setdefault(package, statement.chunk.place(node.lineno))
        needs = {each: self._packages_of(each) for each in self._by_source[source]} if missing else {}
        return [
            ["MISSING_PACKAGE", place, package, [each.name for each in needs if (package, source) in needs[each]]]
            for package, place in missing.items()]
