"""Reads Python 2 with its own meaning, above all that of `/` on integers. Every line keeps its number."""
from __future__ import annotations

import ast
import re

_TEXT = re.compile(r'''#.*|"""(?s:\\.|.)*?"""|\'\'\'(?s:\\.|.)*?\'\'\'|"(?s:\\.|[^"\\\n])*"|'(?s:\\.|[^'\\\n])*\'''')
_PRINT = re.compile(r"(?m)(?:^|[:;])[ \t]*print\b[ \t]*")
_OLD = re.compile(_PRINT.pattern + r"""[\w"'\[]|(?<![.\w])(?<!def )(?:xrange|raw_input)\(|\w *<> *\w""")
_NEW = re.compile(r"""\b[fF]["']|\bprint *\(.*\b(?:end|sep) *=|\) *->|\b(?:xrange|raw_input) *=""")
_SPELLINGS = (
    (re.compile(r"(?<=\d)[lL]\b"), ""), (re.compile("<>"), "!="),
    (re.compile(r"(?m)^[ \t]*except +[\w.]+ *(,)"), " as "), (re.compile(r"\bdef (__div__)"), "__truediv__"))
_RAISE = re.compile(r"\braise +[\w.]+ *(,)")
_BACKTICKS = re.compile(r"`[^`\n]+`")

_NAMES = {"xrange": "range", "raw_input": "input", "long": "int", "reduce": "__import__('functools').reduce"}
_METHODS = {"has_key": "__contains__", "iteritems": "items", "itervalues": "values", "iterkeys": "keys"}
_GIVE_LISTS = ("range", "map", "filter", "zip")
_DIVIDE = "lambda a, b: a // b if hasattr(a, '__index__') and hasattr(b, '__index__') else a / b"


def is_used_in(text: str) -> bool:
    """Whether only Python 2 could run the code."""
    code = _masked(text)
    return bool(_OLD.search(code)) and not _NEW.search(code)


def could_be(text: str) -> bool:
    return not _NEW.search(_masked(text))


def respelt(text: str) -> str:
    """The code in Python 3's syntax."""
    text = text.expandtabs(8)
    code = _masked(text)
    edits = [
        (*found.span(found.lastindex or 0), new) for pattern, new in _SPELLINGS for found in pattern.finditer(code)]
    for found in _RAISE.finditer(code):
        end = _end_of_statement(code, found.end())
        edits += [(*found.span(1), "("), (end, end, ")")]
    for found in _BACKTICKS.finditer(code):
        edits += [(found.start(), found.start() + 1, "repr("), (found.end() - 1, found.end(), ")")]
    for found in () if "print_function" in code else _PRINT.finditer(code):
        end = _end_of_statement(code, found.end())
        if not code.startswith(">>", found.end()):
            edits += [(found.end(), found.end(), "("), (end, end, " end=' ')" if code[end - 1] == "," else ")")]
    for start, end, new in sorted(edits, key=lambda edit: (edit[0], edit[1], edit[2] != "("), reverse=True):
        text = text[:start] + new + text[end:]
    return text


def _masked(text: str) -> str:
    """The same text with blanks for its comments and quotes for its strings."""
    return _TEXT.sub(lambda found: (" " if found[0][0] == "#" else '"') * len(found[0]), text)


def _end_of_statement(code: str, start: int) -> int:
    depth, end = 0, start
    while end < len(code) and (depth > 0 or code[end] not in ";\n" or code[end - 1] == "\\"):
        depth += (code[end] in "([{") - (code[end] in ")]}")
        end += 1
    return start + len(code[start:end].rstrip())


def with_old_meaning(nodes: list[ast.stmt]) -> list[ast.stmt]:
    module = ast.Module(nodes, [])
    _OldMeaning(module).visit(module)
    return ast.fix_missing_locations(module).body


class _OldMeaning(ast.NodeTransformer):
    def __init__(self, module: ast.Module) -> None:
        nodes = list(ast.walk(module))
        self._own = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
        self._own |= {node.name for node in nodes if isinstance(node, (ast.FunctionDef, ast.alias))}
        self._true_division = any(isinstance(node, ast.alias) and node.name == "division" for node in nodes)
        self._own |= {node.arg for node in nodes if isinstance(node, ast.arg)}
        self._loops_over = {node.iter for node in nodes if isinstance(node, (ast.For, ast.comprehension))}

    def visit_Name(self, node: ast.Name) -> ast.AST:
        return _expression(_NAMES[node.id], node) if node.id in _NAMES and node.id not in self._own else node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        node.attr = _METHODS.get(node.attr, node.attr)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name = node.func.id if isinstance(node.func, ast.Name) and node.func.id not in self._own else ""
        self.generic_visit(node)
        if name == "input":
            return _call("eval", node, node)
        return _call("list", node, node) if name in _GIVE_LISTS and node not in self._loops_over else node

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        return _call(_DIVIDE, node, node.left, node.right) if self._rounds(node.op) else node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.AST:
        self.generic_visit(node)
        if not self._rounds(node.op):
            return node
        before = _expression(ast.unparse(node.target), node)
        return ast.copy_location(ast.Assign([node.target], _call(_DIVIDE, node, before, node.value)), node)

    def _rounds(self, operator: ast.operator) -> bool:
        return isinstance(operator, ast.Div) and not self._true_division


def _call(function: str, at: ast.AST, *arguments: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(_expression(function, at), list(arguments), []), at)


def _expression(text: str, at: ast.AST) -> ast.expr:
    expression = ast.parse(text, mode="eval").body
    for node in ast.walk(expression):
        ast.copy_location(node, at)
    return expression
