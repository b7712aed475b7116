"""The loaded code that one routine runs in. Each routine has its own, so that no reply depends on earlier calls."""
from __future__ import annotations

import builtins
import posixpath
import sys
from types import ModuleType

from . import library, output, packages, run, slicing
from .snapshot import MODULE_NAME, Snapshot
from .sources import Project, Source
from .statements import Statement

TYPE_CHECKING = False
if TYPE_CHECKING:
    from io import TextIOWrapper
    from typing import Any, Iterable

# Kept among the globals: the Namespace they belong to, and a missing package that `import *` was tried on.
_OWNER = "<namespace>"
MISSING_STAR = "<missing>"


class World:
    def __init__(self, project: Project, traced: bool) -> None:
        self.project = project
        self.traced = traced
        self.wanted: set[str] = set()  # every name that the loaded code reads
        self.snapshots: dict[Namespace, Snapshot] = {}
        self._modules: dict[str, StudentModule] = {}

    def module(self, path: str) -> StudentModule:
        if path not in self._modules:
            source = self.project.modules[path]
            namespace = Namespace(self, source.read(), len(source.statements)) if source else None
            self._modules[path] = StudentModule(self, path, namespace)
        return self._modules[path]

    def restore(self) -> None:
        for snapshot in self.snapshots.values():
            snapshot.restore()


class Namespace:
    """The globals of one file, holding only what has been asked for."""

    def __init__(self, world: World, source: Source, horizon: int, root: Statement | None = None) -> None:
        self.world = world
        self.source = source
        self.globals: dict[str, Any] = {
            "__name__": MODULE_NAME, "__doc__": None, "__file__": source.path, "__builtins__": run.BUILTINS,
            _OWNER: self}
        self.given: dict[int, Any] = {}  # what replaces its constants
        self._horizon = horizon
        self._root = root
        self._names: set[str] = set()
        self._done: set[Statement] = set()

    def require(self, names: Iterable[str]) -> None:
        if self._names.issuperset(names):
            return
        self._names.update(names)
        self.world.wanted.update(names)
        statements = slicing.needed(self.source, self._names, self._horizon, self._root)
        new = [statement for statement in statements if statement not in self._done]
        if not new:
            return
        if any(not each.defines and not each.is_import for each in new):
            # Assignments give the right values only in their order.
            new = [each for each in statements if each not in self._done or not (each.defines or each.is_import)]
        self._done.update(new)
        self.load(new)
        self.world.snapshots[self] = Snapshot(self.globals)

    def load(self, statements: list[Statement], stdin: TextIOWrapper | None = None) -> None:
        """Runs statements apart from any call. One that fails or never ends loses only what it would have bound."""
        self.want(statements)
        for statement in statements:
            with run.aside(stdin, self.given) as loading:
                failure = self.attempt(statement)
            missing = loading.error if loading.outcome == "MISSING_PACKAGE" else missing_name(failure, self.globals)
            if missing:
                for name in statement.facts.binds:
                    self.globals.setdefault(name, packages.Missing(missing))

    def want(self, statements: list[Statement]) -> None:
        for statement in statements:
            self.world.wanted |= statement.facts.reads

    def attempt(self, statement: Statement) -> BaseException | None:
        """Runs a statement, which may fail but may not replace one of the file's functions."""
        functions = self.source.definitions.keys()
        at_risk = () if statement.defines else functions if statement.is_star else functions & statement.facts.binds
        kept = {name: self.globals[name] for name in at_risk if name in self.globals}
        try:
            eval(statement.code(self.world.traced), self.globals)
            return None
        except BaseException as failure:
            return failure
        finally:
            self.globals.update(kept)


class StudentModule:
    """What `import` gives for the student's own module or package: it loads each name when that is first used."""

    def __init__(self, world: World, path: str, namespace: Namespace | None) -> None:
        vars(self).update({"<parts>": (world, path, namespace), "__name__": posixpath.basename(path)})

    def __getattr__(self, name: str) -> Any:
        world, path, namespace = vars(self)["<parts>"]
        if name == "__all__":
            return [each for each in sorted(world.wanted) if not each.startswith("_") and hasattr(self, each)]
        if namespace is not None:
            namespace.require((name,))
            if name in namespace.globals:
                return namespace.globals[name]
        if posixpath.join(path, name) in world.project.modules:
            return world.module(posixpath.join(path, name))
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")

    def __setattr__(self, name: str, value: object) -> None:
        namespace = vars(self)["<parts>"][2]
        namespace.require((name,))
        namespace.globals[name] = value


def install() -> None:
    run.BUILTINS["__import__"] = _import
    # dataclasses looks a class's module up by name.
    sys.modules[MODULE_NAME] = ModuleType(MODULE_NAME)


def missing_name(failure: BaseException | None, names: dict[str, Any]) -> str:
    """The package whose absence explains a failure, if there is one."""
    if isinstance(failure, ModuleNotFoundError):
        return failure.name or ""
    if isinstance(failure, ImportError) and failure.name in sys.modules:
        # Another version of the library has that name, as Python 3.8 had `fractions.gcd`.
        return ".".join([str(failure.name), *str(failure).split("'")[1:2]])
    return str(names.get(MISSING_STAR, "")) if isinstance(failure, NameError) else ""


def _import(name: str, scope: Any = None, local: Any = None, fromlist: Any = (), level: int = 0) -> Any:
    caller = sys._getframe(1)
    namespace: Namespace | None = (scope or caller.f_globals).get(_OWNER)
    if namespace is None:
        return builtins.__import__(name, scope, local, fromlist, level)
    world = namespace.world
    path = world.project.find(namespace.source.path, name, level)
    if path is not None:
        for _ in range(0 if fromlist else name.count(".")):
            path = posixpath.dirname(path)
        return world.module(path)
    package = "." * level + name.partition(".")[0]
    if not packages.installed(package):
        if _is_guarded(namespace.source, caller.f_code.co_filename, caller.f_lineno):
            raise ModuleNotFoundError(f"No module named {package!r}", name=package)
        if fromlist and "*" in fromlist:
            namespace.globals[MISSING_STAR] = package
        from . import decoration
        return decoration.Decoration(package) if package in decoration.PACKAGES else packages.Missing(package)
    return import_library(name, fromlist)


def import_library(name: str, fromlist: Any = ()) -> Any:
    with run.aside():
        module = packages.load(name, fromlist)
        library.watch_new_modules()
        if name == "logging":
            # The statement that would set it up is no part of any call, and an answer may be logged.
            module.basicConfig(stream=output.stdout, level=module.INFO, format="%(message)s")
    return module


def _is_guarded(source: Source, filename: str, line: int) -> bool:
    return any(
        node.lineno == line for statement in source.statements
        if statement.chunk.filename == filename and not statement.hoisted for node in statement.facts.guarded)
