"""Reads parameters from the definitions of functions and classes."""
from __future__ import annotations

import ast

from .facts import ARRAY_MAKERS, last_name
from .routines import Function, Parameter
from .sources import Source

_STARRED_PARAMETERS = 4
_SCALARS = {"int": "INTEGER", "str": "TEXT", "bool": "OTHER", "Callable": "OTHER"}
_SEQUENCES = frozenset(("list", "List", "Sequence", "Iterable", "tuple", "Tuple"))


def parameters(signature: ast.arguments, source: Source, has_receiver: bool = False) -> list[Parameter]:
    positional = signature.posonlyargs + signature.args
    defaults: list[ast.expr | None] = [None] * (len(positional) - len(signature.defaults))
    found = [_parameter(*pair, source, False) for pair in zip(positional, [*defaults, *signature.defaults])]
    if signature.vararg:
        found += [Parameter(f"{signature.vararg.arg}{n + 1}", optional=True) for n in range(_STARRED_PARAMETERS)]
    found += [_parameter(*pair, source, True) for pair in zip(signature.kwonlyargs, signature.kw_defaults)]
    return found[1:] if has_receiver and positional else found


def _parameter(argument: ast.arg, default: ast.expr | None, source: Source, by_name: bool) -> Parameter:
    is_flag = isinstance(default, ast.Constant) and isinstance(default.value, bool)
    shape = "OTHER" if is_flag else _shape(argument.annotation, source)
    parameter = Parameter(argument.arg, shape, default is not None, by_name)
    parameter.is_array = last_name(argument.annotation) == "ndarray"
    return parameter


def _shape(annotation: ast.expr | None, source: Source) -> str:
    if isinstance(annotation, ast.Subscript) and last_name(annotation.value) in _SEQUENCES:
        item = annotation.slice.elts[0] if isinstance(annotation.slice, ast.Tuple) and annotation.slice.elts else (
            annotation.slice)
        return {"INTEGER": "LIST", "LIST": "MATRIX"}.get(_shape(item, source), "ANY")
    name = str(annotation.value) if isinstance(annotation, ast.Constant) else last_name(annotation)
    return "OBJECT" if class_named(name, source) else _SCALARS.get(name, "ANY")


def mark_arrays(functions: list[Function], source: Source) -> None:
    """Notes the parameters that the file's own demos give NumPy arrays to."""
    makers = [each for each in source.statements if ARRAY_MAKERS & (each.facts.attributes | each.facts.reads)]
    if not makers:
        return
    arrays = {
        last_name(node.targets[0]) for each in makers for node in ast.walk(each.node)
        if isinstance(node, ast.Assign) and _makes_array(node.value)} - {""}
    demos = [each for each in source.statements if each.defines in ("", "main")]
    for call in (node for each in demos for node in ast.walk(each.node) if isinstance(node, ast.Call)):
        for function in functions:
            if (function.member or function.holder) == last_name(call.func):
                for parameter, argument in zip(function.own, call.args):
                    parameter.is_array |= _makes_array(argument) or last_name(argument) in arrays


def _makes_array(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and last_name(node.func) in ARRAY_MAKERS


def class_named(name: str, source: Source) -> ast.ClassDef | None:
    versions = source.definitions.get(name)
    return versions[-1].node if versions and isinstance(versions[-1].node, ast.ClassDef) else None


def lineage(node: ast.ClassDef, sources: list[Source]) -> list[tuple[ast.ClassDef, Source]]:
    """The class, which is in the first of the sources, and those of its ancestors that are in any of them."""
    classes = [(node, sources[0])]
    for each, _ in classes:
        for base in each.bases:
            found = [(parent, source) for source in sources if (parent := class_named(last_name(base), source))]
            classes += [pair for pair in found[:1] if pair not in classes]
    return classes


def constructor(node: ast.ClassDef, sources: list[Source]) -> list[Parameter]:
    for each, source in lineage(node, sources):
        for member in reversed(each.body):
            if isinstance(member, ast.FunctionDef) and member.name in ("__init__", "__new__"):
                return parameters(member.args, source, has_receiver=True)
        marks = [mark.func if isinstance(mark, ast.Call) else mark for mark in each.decorator_list + each.bases]
        if any(last_name(mark) in ("dataclass", "NamedTuple") for mark in marks):
            return [
                Parameter(last_name(field.target), _shape(field.annotation, source), field.value is not None)
                for field in each.body if isinstance(field, ast.AnnAssign)]
    return []


def accepts(taken: list[Parameter], count: int) -> bool:
    return count <= len(taken) and all(parameter.optional for parameter in taken[count:])
