"""A submission's files, each a namespace of its own, and how their imports find one another."""
from __future__ import annotations

import ast
import posixpath
import sys

from . import packages, parsing
from .places import Chunk
from .statements import Statement, statements_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Source:
    """A module, a notebook or a report. It is parsed by `read`, which may be called again for free."""

    def __init__(self, path: str, kind: str, chunks: list[Any]) -> None:
        self.path = path
        self.is_module = kind == "MODULE"
        self.chunks = [Chunk(*chunk) for chunk in chunks]
        self.statements: list[Statement] = []
        self.definitions: dict[str, list[Statement]] = {}
        self.writers: dict[str, list[Statement]] = {}  # the other statements that bind or change a name
        self.obstacles: list[list[object]] = []
        self.broken: set[Chunk] = set()
        code = "\n".join(chunk.text for chunk in self.chunks if not chunk.loose)
        # One cell with an old `print` may be just a broken cell.
        self.is_python2 = (self.is_module or "print(" not in code) and parsing.is_python2(code)
        self._read = kind == "UNREADABLE"
        if self._read:
            self.obstacles.append(["LOAD_FAILED", self.chunks[0].place(1), self.chunks[0].text[:500], []])

    def read(self) -> Source:
        if not self._read:
            self._read = True
            for chunk in self.chunks:
                nodes, obstacles = parsing.parse(chunk, self.is_python2)
                self.statements += statements_of(nodes, chunk)
                self.obstacles += obstacles
                if obstacles:
                    self.broken.add(chunk)
            at_top = {name for each in self.statements if not each.outer for name in each.facts.binds}
            unscoped = {each.defines for each in self.statements if not each.scope} - {""}
            self.statements = [
                each for each in self.statements
                if not (each.outer and each.defines in at_top) and not (each.scope and each.defines in unscoped)]
            for index, statement in enumerate(self.statements):
                statement.index = index
                if statement.defines:
                    self.definitions.setdefault(statement.defines, []).append(statement)
                else:
                    for name in statement.facts.binds | statement.facts.mutates:
                        self.writers.setdefault(name, []).append(statement)
        return self


class Project:
    """All the files. A module or package is known by its path without `.py` or `/__init__.py`."""

    def __init__(self, program: list[Any]) -> None:
        self.sources = [Source(*source) for source in program]
        self.modules: dict[str, Source | None] = {}
        self._imported: dict[Source, list[Source]] = {}
        for source in self.sources:
            if source.is_module:
                path = posixpath.splitext(source.path)[0]
                self.modules[posixpath.dirname(path) if posixpath.basename(path) == "__init__" else path] = source
                # Canvas numbers a file that is handed in again, and a browser one that is saved again.
                stem = path.rstrip("0123456789)")
                if stem != path and stem.endswith(("-", "(")):
                    self.modules.setdefault(stem[:-1].rstrip(), source)
                while path:
                    path = posixpath.dirname(path)
                    self.modules.setdefault(path, None)
        for importer in [source for source in self.sources if source.is_python2]:
            self._mark_imports_as_python2(importer)

    def _mark_imports_as_python2(self, importer: Source) -> None:
        """A module with no `print` does not show its version, but `/` in it means what it does for its importer."""
        lines = (line.replace(",", " ").split() for chunk in importer.chunks for line in chunk.text.split("\n"))
        for words in lines:
            for name in words[1:] if words[:1] == ["import"] else words[1:2] if words[:1] == ["from"] else ():
                module = self.modules.get(self.find(importer.path, name) or "")
                if module and not module.is_python2:
                    module.is_python2 = True
                    self._mark_imports_as_python2(module)

    def find(self, importer: str, name: str, level: int = 0) -> str | None:
        """The student's module that an import in the file `importer` means; None when it means a library."""
        folder, tail = posixpath.dirname(importer), name.replace(".", "/")
        if level:
            for _ in range(level - 1):
                folder = posixpath.dirname(folder)
            path = posixpath.join(folder, tail).rstrip("/")
            return path if path in self.modules else None
        top = name.partition(".")[0]
        beside = self.modules.get(posixpath.join(folder, top))
        shadows = beside is not None and beside.path != importer and top not in (*sys.builtin_module_names, "math")
        if not shadows and packages.installed(top):
            return None
        while folder and posixpath.join(folder, tail) not in self.modules:
            folder = posixpath.dirname(folder)
        if posixpath.join(folder, tail) in self.modules:
            return posixpath.join(folder, tail)
        # It was run with a changed sys.path, or from a folder that is not in the submission.
        anywhere = [path for path in self.modules if path.endswith("/" + tail)]
        if anywhere:
            return max(anywhere, key=lambda path: len(posixpath.commonpath([path, importer])))
        inner = name.partition(".")[2]
        return inner.replace(".", "/") if self.modules.get(inner.replace(".", "/")) and inner else None

    def imported(self, source: Source) -> list[Source]:
        """The student's other modules that this one imports, directly or not."""
        if source not in self._imported:
            found = [source]
            for importer in found:
                for statement in importer.read().statements:
                    for node in statement.facts.imports:
                        modules = (self.modules.get(path) for path in self._paths(importer, node))
                        found += [module for module in dict.fromkeys(modules) if module and module not in found]
            self._imported[source] = found[1:]
        return self._imported[source]

    def _paths(self, importer: Source, node: ast.Import | ast.ImportFrom) -> list[str]:
        if isinstance(node, ast.Import):
            return [path for alias in node.names if (path := self.find(importer.path, alias.name))]
        path = self.find(importer.path, node.module or "", node.level)
        return [] if path is None else [path, *(posixpath.join(path, alias.name) for alias in node.names)]

    def libraries(self, importer: Source, node: ast.Import | ast.ImportFrom) -> list[str]:
        """The top-level packages that an import takes from outside the submission."""
        level = node.level if isinstance(node, ast.ImportFrom) else 0
        names = [node.module or ""] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names]
        outside = [name for name in names if self.find(importer.path, name, level) is None]
        return ["." * level + name.partition(".")[0] for name in outside]

    def distinct(self) -> list[Source]:
        """The files without their exact copies: a course's template may put the same tools into every lab."""
        first: dict[object, Source] = {}
        for source in self.sources:
            texts = tuple(chunk.text for chunk in source.chunks)
            folder = posixpath.dirname(source.path)
            neighbours = tuple(
                module.chunks[0].text for path, module in self.modules.items()
                if module and module is not source and posixpath.dirname(path) == folder
                and any(posixpath.basename(path) in text for text in texts))
            first.setdefault((texts, neighbours), source)
        return list(first.values())
