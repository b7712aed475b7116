"""The top-level statements of a file, each compiled on its own when it is first needed."""
from __future__ import annotations

import __future__
import ast

from . import constants, instrument
from .facts import FUNCTIONS, Facts, last_name
from .places import Chunk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType
    from typing import Iterator

_DEFINITIONS = (*FUNCTIONS, ast.ClassDef)
_IMPORTS = (ast.Import, ast.ImportFrom)


class Statement:
    """One statement. A hoisted one is a copy of a definition or import from inside another statement."""

    def __init__(self, node: ast.stmt, chunk: Chunk, flags: int, main_only: bool, hoisted: bool) -> None:
        self.node = node
        self.chunk = chunk
        self.index = 0
        self.main_only = main_only
        self.hoisted = hoisted
        self.outer: Statement | None = None  # the function or class that it was hoisted from
        self.method = ""  # the method of that class
        self.scope = ""  # what leads its name, if it is a step of a function with parameters
        self.place = chunk.place(node.lineno)
        self.facts = Facts(node)
        self.is_import = isinstance(node, _IMPORTS)
        self.is_star = "*" in self.facts.binds
        self.is_compound = hasattr(node, "body") and not isinstance(node, _DEFINITIONS)
        self.defines = _defined_name(node)
        self.constants = constants.offer(node)
        self._flags = flags
        self._plain: CodeType | None = None
        self._traced: CodeType | None = None

    def code(self, traced: bool) -> CodeType:
        """Code for `eval`, which gives an expression's value. The traced twin is made only if a call asks for it."""
        if self._plain is None:
            instrument.count_steps(self.facts.counted)
            self._plain = self._compile([self.node])
        if not traced or self.is_import:
            return self._plain
        if self._traced is None:
            from .tracer import trace

            self._traced = self._compile(trace(self.node, self.chunk))
        return self._traced

    def _compile(self, nodes: list[ast.stmt]) -> CodeType:
        first = nodes[0]
        tree: ast.Expression | ast.Module = (
            ast.Expression(first.value) if isinstance(first, ast.Expr) else ast.Module(nodes, []))
        mode = "eval" if isinstance(tree, ast.Expression) else "exec"
        code: CodeType = compile(tree, self.chunk.filename, mode, self._flags, dont_inherit=True)
        return code


def statements_of(nodes: list[ast.stmt], chunk: Chunk, flags: int = 0, main_only: bool = False) -> Iterator[Statement]:
    """The statements in order, with the body of `if __name__ == "__main__":` among them."""
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module == "__future__":
            if any(alias.name == "annotations" for alias in node.names):
                flags = __future__.annotations.compiler_flag
        elif isinstance(node, ast.If) and _is_main_test(node.test):
            yield from statements_of(node.body, chunk, flags, main_only=True)
        elif isinstance(node, _IMPORTS) and len(node.names) > 1:
            # Apart, so that one of them can be left out or be missing.
            parts: list[ast.stmt] = [type(node)(**{**vars(node), "names": [alias]}) for alias in node.names]
            yield from statements_of(parts, chunk, flags, main_only)
        elif not isinstance(node, ast.Pass) and not (isinstance(node, ast.Expr) and type(node.value) is ast.Constant):
            inside = _hoisted_from(node)
            statement = Statement(node, chunk, flags, main_only, hoisted=False)
            yield statement
            for holder, copy in inside:
                inner = Statement(copy, chunk, flags, main_only, hoisted=True)
                inner.outer = statement if statement.defines else None
                inner.method = "" if holder is node else _defined_name(holder)
                if isinstance(holder, ast.FunctionDef) and (holder.args.args or inner.method):
                    inner.scope = ".".join(filter(None, (statement.defines, inner.method, "<locals>.")))
                yield inner


def _hoisted_from(node: ast.stmt) -> list[tuple[ast.stmt, ast.stmt]]:
    """Copies of the definitions and imports inside a statement, each with that statement or with its method."""
    if isinstance(node, ast.ClassDef):
        return [(member, copy) for member in node.body for copy in _copies_of_nested(member)]
    return [(node, copy) for copy in (_copies_of_nested(node) if isinstance(node, FUNCTIONS) else _copies_inside(node))]


def _copies_of_nested(node: ast.stmt) -> list[ast.stmt]:
    """What a function such as `task1()` or `crt(r, m)` defines inside itself, if that needs none of its variables."""
    if not isinstance(node, ast.FunctionDef) or not any(map(_defined_name, node.body)):
        return []
    copies = list(_copies_inside(node))
    parameters = {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)}
    variables = (Facts(*node.body).binds | parameters) - Facts(*copies).binds
    return [] if any(Facts(copy).reads & variables for copy in copies) or any(
        isinstance(inner, ast.Nonlocal) for inner in ast.walk(node)) else copies


def _copies_inside(node: ast.AST) -> Iterator[ast.stmt]:
    chooses_import = isinstance(node, (ast.Try, ast.If)) and all(isinstance(part, _IMPORTS) for part in node.body)
    for field in ("body", "handlers", "orelse", "finalbody"):
        for child in getattr(node, field, ()):
            found = [child] if _defined_name(child) or isinstance(child, _IMPORTS) else _copies_inside(child)
            for inner in found:
                if not (chooses_import and isinstance(inner, _IMPORTS)):
                    from copy import deepcopy

                    yield deepcopy(inner)


def _is_main_test(test: ast.expr) -> bool:
    if not isinstance(test, ast.Compare) or not isinstance(test.ops[0], (ast.Eq, ast.In)):
        return False
    sides = [test.left, *test.comparators]
    # Markdown turns __name__ into a bold name, and code copied from it keeps that.
    return any(last_name(side).strip("_") == "name" for side in sides) and any(
        isinstance(side, ast.Constant) and str(side.value).strip("_") == "main" for side in sides)


def _defined_name(node: ast.AST) -> str:
    if isinstance(node, _DEFINITIONS):
        return node.name
    if isinstance(node, (ast.Assign, ast.AnnAssign)) and isinstance(node.value, ast.Lambda):
        target = node.targets[0] if isinstance(node, ast.Assign) else node.target
        return target.id if isinstance(target, ast.Name) else ""
    return ""
