"""Lists a file's functions, methods and aliases without running any of it."""
from __future__ import annotations

import ast

from . import choices, constants, library, signatures, slicing
from .facts import bound_name, last_name
from .routines import Function, Parameter
from .sources import Project, Source
from .statements import Statement

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Iterator

_OPERATOR_METHODS = ("__call__", "__divmod__", "__mod__", "__floordiv__", "__truediv__", "__invert__")
_WRAPPERS = ("lru_cache", "cache", "partial", "staticmethod")


def functions_of(source: Source, project: Project) -> list[Function]:
    found: list[Function] = []
    for statement in source.statements:
        versions = source.definitions.get(statement.defines)
        if statement.scope:
            found += _nested(statement, source, project) if statement.defines else ()
        elif versions is None:
            listed = list(_aliases(statement, source, found))
            found = [each for each in found if not any(each.name == alias.name for alias in listed)] + listed
        elif statement is versions[-1]:
            found += _defined_by(statement, source, project)
        else:
            found += _replaced(statement, versions[versions.index(statement) + 1:], source, project)
    preludes: dict[tuple[str, Statement], list[Statement]] = {}  # a class's methods share one
    for function in found:
        key = function.holder, function.root
        if key not in preludes:
            preludes[key] = slicing.needed(source, [function.holder], function.horizon, function.root)
        function.prelude = preludes[key]
        function.constants = _constants(function)
    signatures.mark_arrays(found, source)
    return found


def _nested(statement: Statement, source: Source, project: Project) -> list[Function]:
    functions = _defined_by(statement, source, project)
    for function in functions:
        function.name = statement.scope + function.name
        if statement is not source.definitions[statement.defines][-1]:
            function.horizon = statement.index + 1  # Another function has a step of the same name.
    return functions


def _replaced(statement: Statement, later: list[Statement], source: Source, project: Project) -> list[Function]:
    """An earlier definition of a name, which may be another algorithm altogether."""
    if any(ast.dump(each.node) == ast.dump(statement.node) for each in later):
        return []
    functions = _defined_by(statement, source, project)
    _, cell, line = statement.place
    again_in_cell = any(each.chunk is statement.chunk for each in source.definitions[statement.defines]
                        if each.index < statement.index)
    last = statement if source.is_module else [
        each for each in source.statements if each.chunk is statement.chunk and each.index < later[0].index][-1]
    for function in functions:
        function.name += f"@{line}" if not cell else f"@cell{cell}:{line}" if again_in_cell else f"@cell{cell}"
        function.horizon = last.index + 1
        function.hidden = True
    return functions


def _defined_by(statement: Statement, source: Source, project: Project) -> list[Function]:
    node = statement.node
    if isinstance(node, ast.ClassDef):
        return list(_methods(statement, node, [source, *project.imported(source)]))
    code = node.value if isinstance(node, (ast.Assign, ast.AnnAssign)) else node
    if not isinstance(code, (ast.FunctionDef, ast.Lambda)):
        return []
    function = Function(statement, statement.defines, "", source, statement.place, statement.facts.functions[code])
    function.loops |= statement.defines in function.facts[0].reads
    _described(function, code, has_receiver=False)
    return [function, *choices.variants(function, code)]


def _methods(root: Statement, node: ast.ClassDef, sources: list[Source]) -> Iterator[Function]:
    required = [each for each in signatures.constructor(node, sources) if not each.optional]
    seen: set[str] = set()
    for owner, source in signatures.lineage(node, sources):
        home = root if owner is node else source.definitions[owner.name][-1]
        methods = {member.name: member for member in owner.body if isinstance(member, ast.FunctionDef)}
        sets_up = owner is node and not required and "__init__" in methods
        fields = constants.offer_leading(methods["__init__"].body) if sets_up else []
        for name, method in methods.items():
            facts, place = home.facts.functions[method], home.chunk.place(method.lineno)
            if name == "__init__" and name not in seen and (facts.loops or not facts.attributes.isdisjoint(methods)):
                # The constructor does the work, and the answer is in the new object's fields.
                yield _described(Function(root, node.name, "", sources[0], place, facts), method, has_receiver=True)
            elif name not in seen and (not name.startswith("__") or not name.endswith("__")
                                       or name in _OPERATOR_METHODS):
                function = Function(root, node.name, name, sources[0], place, facts)
                function.loops |= name in facts.attributes and _calls_itself(method, node.name)
                marks = [last_name(mark) for mark in method.decorator_list]
                on_class = "staticmethod" in marks or "classmethod" in marks or not _takes_self(method)
                function.constructor = None if on_class else required
                yield _described(function, method, has_receiver="classmethod" in marks or not on_class)
                if not on_class and not function.own and not facts.reads_input:
                    function.constants = [each for each in fields if each.name in facts.attributes] + function.constants
                if not on_class and function.own and _asks(required, methods, home) and _uses_no_field(name, methods):
                    twin = Function(root, node.name, name, sources[0], place, facts)
                    twin.loops, twin.unconstructed = function.loops, True
                    yield _described(twin, method, has_receiver=True)
            seen.add(name)
        if not seen:
            return  # A class that adds no method would only repeat its parent's.


def _asks(required: list[Parameter], methods: dict[str, ast.FunctionDef], home: Statement) -> bool:
    """Whether the constructor wants arguments or input."""
    return bool(required) or "__init__" in methods and home.facts.functions[methods["__init__"]].reads_input


def _uses_no_field(name: str, methods: dict[str, ast.FunctionDef]) -> bool:
    reached = [name]
    for each in reached:
        used = {node.attr for node in ast.walk(methods[each]) if isinstance(node, ast.Attribute)
                and last_name(node.value) == "self" and isinstance(node.ctx, ast.Load)}
        if not used <= methods.keys():
            return False
        reached += sorted(used.difference(reached))
    return True


def _takes_self(method: ast.FunctionDef) -> bool:
    """False for `def gcd(a, b)` in a class that serves only as a folder of functions."""
    first = [argument.arg for argument in method.args.posonlyargs + method.args.args][:1]
    return bool(first) and (first[0] in ("self", "this", "cls", "_", "_self") or any(
        isinstance(node, ast.Attribute) and last_name(node.value) == first[0] and not hasattr([], node.attr)
        and not hasattr(0, node.attr) for node in ast.walk(method)))


def _calls_itself(method: ast.FunctionDef, owner: str) -> bool:
    return any(
        isinstance(node, ast.Attribute) and node.attr == method.name and last_name(node.value) in ("self", "cls", owner)
        for node in ast.walk(method))


def _described(function: Function, code: ast.FunctionDef | ast.Lambda, has_receiver: bool) -> Function:
    facts = function.facts[0]
    function.own = signatures.parameters(code.args, function.source, has_receiver)
    for parameter in function.own:
        parameter.is_array |= parameter.name in facts.arrays
    if isinstance(code, ast.FunctionDef):
        function.stub = all(map(_does_nothing, code.body))
        function.loops |= any(
            isinstance(inner, ast.FunctionDef) and inner is not code and inner.name in inner_facts.reads
            for inner, inner_facts in facts.functions.items())
        if not function.parameters() and function.loops and not facts.reads_input:
            function.constants = constants.offer_leading(code.body)
    return function


def _does_nothing(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Raise):
        raised = statement.exc.func if isinstance(statement.exc, ast.Call) else statement.exc
        return last_name(raised).startswith("NotImplemented")
    if isinstance(statement, ast.Return):
        value = statement.value
        return value is None or last_name(value) == "NotImplemented" or (
            isinstance(value, ast.Constant) and value.value in (None, ...))
    return isinstance(statement, ast.Pass) or (
        isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant))


def _constants(function: Function) -> list[constants.Constant]:
    """The globals that hold its input, if it has no parameters; otherwise only a modulus kept in a global."""
    offered = list({each.name: each for statement in function.prelude for each in statement.constants}.values())
    if not function.own and not function.constructor:
        return [each for each in offered if not each.asked] + function.constants
    definitions = [statement.facts for statement in function.prelude if statement.defines]
    return [
        each for each in offered if each.shape == "INTEGER" and any(each.name in facts.moduli for facts in definitions)
        and not any(each.name in facts.mutates for facts in definitions)]


def _aliases(statement: Statement, source: Source, earlier: list[Function]) -> Iterator[Function]:
    node = statement.node
    # Beside code of the student's own, an import is only a tool.
    if isinstance(node, ast.ImportFrom) and not source.definitions and not any(
            each.facts.divides for each in source.statements):
        for alias in node.names:
            if alias.name in library.FUNCTION_NAMES and node.module and library.knows(node.module):
                yield _alias(statement, bound_name(alias), source, None)
    elif isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
        name, value, bound, keywords = node.targets[0].id, node.value, 0, []
        if isinstance(value, ast.Call) and value.args and _wraps(value.func, source):
            bound, keywords, value = len(value.args) - 1, [each.arg for each in value.keywords], value.args[0]
        targets = [each for each in earlier if (each.member or each.holder) == last_name(value)]
        from_library = last_name(value) in library.FUNCTION_NAMES and _is_imported(value, source)
        if name not in source.definitions and (targets or from_library):
            alias_function = _alias(statement, name, source, targets[-1] if targets else None)
            alias_function.own = [each for each in alias_function.own[bound:] if each.name not in keywords]
            yield alias_function


def _wraps(callee: ast.expr, source: Source) -> bool:
    name = last_name(callee.func if isinstance(callee, ast.Call) else callee)
    return name in _WRAPPERS or (name in source.definitions and len(source.definitions[name][-1].facts.functions) > 1)


def _is_imported(value: ast.expr, source: Source) -> bool:
    while isinstance(value, ast.Attribute):
        value = value.value
    return any(writer.is_import for name in (last_name(value), "*") for writer in source.writers.get(name, ()))


def _alias(statement: Statement, name: str, source: Source, target: Function | None) -> Function:
    function = Function(statement, name, "", source, statement.place, statement.facts)
    function.own = target.own if target else [Parameter("a"), Parameter("b"), Parameter("c", optional=True)]
    return function
