"""Gives one call's arguments to a routine and runs it."""
from __future__ import annotations

import ast
import posixpath
import sys

from . import environment, packages, run, signatures, values
from .routines import Function, Parameter, Routine, Script
from .sources import Source
from .world import Namespace, World, import_library

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_OF_OBJECTS = ("dtype=object", "dtype=Decimal", "dtype=Fraction", "astype(object)", "dtype='O'", "dtype='object'")
_OF_NUMPY_POLYNOMIALS = ("Polynomial", "poly1d", "polydiv", "coeffs", "order")


class Mismatch(Exception):
    """The arguments cannot be given to the routine's parameters."""


class Stage:
    """A routine, loaded, with or without tracing. Its fields tell what the latest call left behind."""

    def __init__(self, routine: Routine, world: World) -> None:
        self.routine = routine
        self.world = world
        self.parameters = routine.parameters()
        self.arguments: list[Any] = []
        self.receiver: object = None
        self._root = routine.root if isinstance(routine, Function) else None
        self._loaded = self.namespace = self._new_namespace()
        self._first_constant = len(self.parameters) - len(routine.constants)
        self._arrays = [index for index, each in enumerate(self.parameters) if each.is_array and self._imports("numpy")]
        self._exact_arrays = bool(self._arrays) and self._keeps_objects()
        self._classes: dict[tuple[int, bool], tuple[str, Source, list[Parameter]] | None] = {}
        self._has_lists = False
        self._asks = any(each.facts.reads_input and not each.defines for each in routine.prelude)
        statements = routine.prelude + (routine.statements if isinstance(routine, Script) else [])
        # A program that also asks at the keyboard would take the numbers for options.
        self._takes_arguments = not any(each.facts.reads_keyboard for each in statements) and any(
            each.facts.reads_arguments for each in statements)
        self._loaded.want(statements)

    def call(self, arguments: list[Any], typed: str) -> object:
        if self.namespace is not self._loaded:
            self.world.snapshots.pop(self.namespace, None)
        self.arguments, self.receiver, self.namespace = [], None, self._loaded
        if not signatures.accepts(self.parameters, len(arguments)):
            raise Mismatch
        self._has_lists = any(map(_holds_a_list, arguments))
        self.world.restore()
        environment.seed()
        sys.argv = [posixpath.basename(self.routine.source.path), *(typed.split() if self._takes_arguments else ())]
        given = run.current.given
        constants = [self._argument(argument) for argument in arguments[self._first_constant:]]
        for constant, argument in zip(self.routine.constants, constants):
            if argument is not None:
                given[constant.key] = argument
        if isinstance(self.routine, Script):
            self.arguments = constants
            return self._run_script(self.routine)
        assert isinstance(self.routine, Function)
        if given or (self._asks and typed):
            self.namespace = self._new_namespace()
            self.namespace.given = given
            self.namespace.load(self.routine.prelude, run.current.stdin)
        elif self.routine.holder not in self._loaded.globals:
            self._loaded.require((self.routine.holder,))
            environment.seed()
        self.arguments = [self._argument(*pair) for pair in zip(arguments[:self._first_constant], self.parameters)]
        for index in self._arrays:
            if index < len(self.arguments) and type(self.arguments[index]) is list:
                # NumPy's usual integers while a product of two fits them; Python's beyond, so that no input is cut.
                kind = "int64" if _is_small(arguments) and not self._exact_arrays else object
                self.arguments[index] = import_library("numpy").array(self.arguments[index], dtype=kind)
        self.arguments += constants
        return self._call_function(self.routine)

    def state(self) -> dict[str, object]:
        routine, names = self.routine, self.namespace.globals
        statements = routine.prelude + (routine.statements if isinstance(routine, Script) else [])
        assigned = {name for each in statements if each.defines for name in each.facts.mutates}
        if isinstance(routine, Script):
            assigned.update(name for each in routine.statements for name in each.facts.binds | each.facts.mutates)
        state = {name: value for name, value in names.items() if name in assigned and values.is_data(value)}
        if isinstance(routine, Function) and routine.member and routine.holder in names:
            shared = vars(names[routine.holder]).items()
            state.update((name, value) for name, value in shared if name[0] != "_" and values.is_data(value))
        fields = {} if self.receiver is None else values.fields(self.receiver)
        return {**fields, **{name: value for name, value in state.items() if name not in fields}}

    def _new_namespace(self) -> Namespace:
        return Namespace(self.world, self.routine.source, self.routine.horizon, self._root)

    def _run_script(self, script: Script) -> object:
        namespace = self.namespace = self._new_namespace()
        namespace.globals["__name__"] = "__main__"
        for statement in script.prelude:
            if statement.defines or statement.is_import:
                namespace.load([statement])
                continue
            # Earlier cells may hold the first steps of the algorithm, so they count; what they print does not.
            run.current.mute(True)
            failure = namespace.attempt(statement)
            run.current.mute(False)
            if isinstance(failure, (EOFError, run.Halt)):
                raise failure
        value = None
        for statement in script.statements:
            value = eval(statement.code(self.world.traced), namespace.globals)
        return None if script.source.is_module else value

    def _call_function(self, function: Function) -> object:
        names = self.namespace.globals
        if function.holder not in names:
            # Its definition failed: running it again, in the open, shows why.
            eval(function.root.code(self.world.traced), names)
        target, arguments = names[function.holder], self.arguments
        if function.unconstructed:
            target = self.receiver = object.__new__(target)
        elif function.constructor is not None:
            # An instance in place of the constructor's one argument may have been given its optional ones too.
            is_made = len(function.constructor) == 1 and type(arguments[0]) is target
            target = self.receiver = arguments[0] if is_made else _apply(target, function.constructor, arguments)
            arguments = arguments[len(function.constructor):]
        if function.member:
            name = function.member
            is_private = name.startswith("__") and not name.endswith("__")
            target = getattr(target, f"_{function.holder.lstrip('_')}{name}" if is_private else name)
            if not function.own and not callable(target):
                return target  # A property.
        if function.choice:
            place, value = function.choice
            return target(*arguments[:place], value, *arguments[place:len(function.own)])
        return _apply(target, function.own, arguments)

    def _argument(self, datum: Any, parameter: Parameter | None = None) -> Any:
        if type(datum) is list:
            return [item if type(item) is int else self._argument(item) for item in datum]
        if type(datum) is dict:
            if list(datum) == ["dict"]:
                return dict(self._argument(datum["dict"]))
            if list(datum) == ["new"]:
                return self._instance(self._argument(datum["new"]))
            return {name: self._argument(item) for name, item in datum.items()}
        if datum is None and parameter is not None and not parameter.optional and parameter.shape == "OTHER":
            return False
        return datum

    def _keeps_objects(self) -> bool:
        """Whether the file has arrays of Python's own numbers, which never overflow."""
        return any(mark in chunk.text.replace(" ", "") for chunk in self.routine.source.chunks for mark in _OF_OBJECTS)

    def _imports(self, package: str) -> bool:
        source = self.routine.source
        nodes = (node for statement in source.statements for node in statement.facts.imports)
        return packages.installed(package) and any(package in self.world.project.libraries(source, n) for n in nodes)

    def _instance(self, arguments: list[Any]) -> object:
        kind = len(arguments), self._has_lists and len(arguments) == 1 and type(arguments[0]) is int
        if kind not in self._classes:
            self._classes[kind] = self._class_for(*kind)
        own_class = self._classes[kind]
        if own_class is None:
            return self._library_polynomial(arguments)
        name, source, parameters = own_class
        if source is self.routine.source:
            if name not in self.namespace.globals:
                self.namespace.require((name,))
            return _apply(self.namespace.globals[name], parameters, arguments)
        path = next(path for path, module in self.world.project.modules.items() if module is source)
        return _apply(getattr(self.world.module(path), name), parameters, arguments)

    def _library_polynomial(self, arguments: list[Any]) -> object:
        """For code with no class of its own, the polynomial of the library that it works with."""
        if not arguments or type(arguments[0]) is not list:
            raise Mismatch
        names = {name for each in self.routine.source.statements for name in each.facts.reads | each.facts.attributes}
        if self._imports("sympy") and not names.isdisjoint(("Poly", "poly", "LC", "degree")):
            sympy = import_library("sympy")
            field = {"modulus": arguments[1], "symmetric": False} if len(arguments) > 1 else {}
            return sympy.Poly(arguments[0], sympy.Symbol("x"), **field)
        if len(arguments) == 1 and self._imports("numpy") and not names.isdisjoint(_OF_NUMPY_POLYNOMIALS):
            numpy = import_library("numpy")
            if "Polynomial" in names:
                return import_library("numpy.polynomial", ["Polynomial"]).Polynomial(arguments[0])
            return numpy.poly1d(numpy.array(arguments[0], dtype="int64" if _is_small(arguments) else object))
        raise Mismatch

    def _class_for(self, count: int, is_field: bool) -> tuple[str, Source, list[Parameter]] | None:
        """The class that takes so many arguments; of several, the one that the routine seems to work with.

        A field, made from the modulus beside lists of coefficients, is defined before what is built on it.
        """
        routine, project = self.routine, self.world.project
        own = routine.holder if isinstance(routine, Function) and routine.member else ""
        attributes = {name for facts in routine.facts for name in facts.attributes}
        ranked = []
        for source in (routine.source, *project.imported(routine.source)):
            for name, versions in source.definitions.items():
                node = versions[-1].node
                if isinstance(node, ast.ClassDef):
                    parameters = signatures.constructor(node, [source, *project.imported(source)])
                    members = versions[-1].facts.attributes | {getattr(member, "name", "") for member in node.body}
                    if signatures.accepts(parameters, count):
                        rank = (name != own, 0) if is_field else (name == own, len(members & attributes))
                        ranked.append((rank, (name, source, parameters)))
        return max(ranked, key=lambda entry: entry[0])[1] if ranked else None


def _holds_a_list(datum: Any) -> bool:
    return any(map(_holds_a_list, datum.get("new", ()))) if type(datum) is dict else type(datum) is list


def _is_small(datum: Any) -> bool:
    return all(map(_is_small, datum)) if type(datum) is list else type(datum) is not int or datum.bit_length() < 32


def _apply(target: Any, parameters: list[Parameter], arguments: list[Any]) -> Any:
    positional: list[Any] = []
    named = {}
    skipped = False
    for parameter, argument in zip(parameters, arguments):
        if argument is None and parameter.optional:
            skipped = True
        elif skipped or parameter.by_name:
            named[parameter.name] = argument
        else:
            positional.append(argument)
    return target(*positional, **named)
