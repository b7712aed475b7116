"""What a piece of code reads, binds and does, found in one walk over its tree."""
from __future__ import annotations

import ast

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, Iterable

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
_LEAVES = (ast.Constant, ast.expr_context, ast.operator, ast.cmpop, ast.boolop, ast.unaryop)
_DIVISIONS = (ast.Mod, ast.FloorDiv, ast.Div, ast.RShift)
_INPUT = frozenset(("input", "raw_input", "stdin", "fileinput"))
_ARRAY_ATTRIBUTES = frozenset(("shape", "astype", "ndim", "dtype", "reshape", "tolist", "T"))
ARRAY_MAKERS = frozenset(("array", "asarray"))
_CONVERTERS = ARRAY_MAKERS | {"matrix", "Matrix", "copy"}


class Facts:
    """The facts of one scope. Names that are local to a scope inside it are left out."""

    def __init__(self, *nodes: ast.AST) -> None:
        self.reads: set[str] = set()  # from outside, now or when a function in it is called
        self.reads_now: set[str] = set()
        self.binds: set[str] = set()
        self.mutates: set[str] = set()  # changed in place, or assigned as a global by a function
        self.attributes: set[str] = set()
        self.called: set[str] = set()
        self.moduli: set[str] = set()  # names on the right of a %
        self.arrays: set[str] = set()  # names used as only a NumPy array can be
        self.converted: set[str] = set()  # names that an array is made from
        self.loops = False
        self.divides = False  # or takes a remainder, or halves
        self.opens_input = False
        self.counted: list[ast.AST] = []  # the nodes that take a step
        self.imports: list[ast.Import | ast.ImportFrom] = []
        self.guarded: list[ast.Import | ast.ImportFrom] = []  # imports that the code is ready to see fail
        self.functions: dict[ast.AST, Facts] = {}
        self._globals: set[str] = set()
        for node in nodes:
            self._scan(node)

    @property
    def reads_input(self) -> bool:
        return self.opens_input or self.reads_keyboard or self.reads_arguments

    @property
    def reads_keyboard(self) -> bool:
        return not _INPUT.isdisjoint(self.reads) or "stdin" in self.attributes

    @property
    def reads_arguments(self) -> bool:
        return "argv" in self.reads or not self.attributes.isdisjoint(("argv", "parse_args"))

    def _scan(self, node: ast.AST) -> None:
        if isinstance(node, ast.Name):
            if isinstance(node.ctx, ast.Store):
                self.binds.add(node.id)
            else:
                self._read(node.id)
        elif not isinstance(node, _LEAVES):
            _SCANNERS.get(type(node), Facts._children)(self, node)

    def _children(self, node: ast.AST) -> None:
        for field in node._fields:
            child = getattr(node, field, None)
            if isinstance(child, ast.AST):
                self._scan(child)
            elif isinstance(child, list):
                self._all(child)

    def _all(self, nodes: Iterable[object]) -> None:
        for node in nodes:
            if isinstance(node, ast.AST):
                self._scan(node)

    def _read(self, name: str) -> None:
        if name not in self.binds:
            self.reads.add(name)
            self.reads_now.add(name)

    def _mutate(self, node: ast.expr) -> None:
        while isinstance(node, (ast.Attribute, ast.Subscript)):
            node = node.value
        if isinstance(node, ast.Name):
            self.mutates.add(node.id)

    def _merge(self, inner: Facts, runs_now: bool) -> None:
        local = inner.binds - inner._globals
        self.reads |= inner.reads - local - self.binds
        if runs_now:
            self.reads_now |= inner.reads_now - self.binds
        self.mutates |= (inner.mutates - local) | (inner.binds & inner._globals)
        self.called |= inner.called - local
        self.moduli |= inner.moduli - local
        self.arrays |= inner.arrays - local
        self.attributes |= inner.attributes
        self.loops |= inner.loops
        self.divides |= inner.divides
        self.opens_input |= inner.opens_input
        self.counted += inner.counted
        self.imports += inner.imports
        self.guarded += inner.guarded
        self.functions.update(inner.functions)

    def _function(self, node: ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda) -> None:
        signature = node.args
        self._all([*signature.defaults, *signature.kw_defaults])
        inner = Facts()
        every = [*signature.posonlyargs, *signature.args, *signature.kwonlyargs, signature.vararg, signature.kwarg]
        inner.binds.update(argument.arg for argument in every if argument)
        inner._all([node.body] if isinstance(node, ast.Lambda) else [*node.body])
        self.counted.append(node)
        self._merge(inner, runs_now=False)
        self.functions[node] = Facts()
        self.functions[node]._merge(inner, runs_now=False)
        self.functions[node].arrays = inner.arrays - inner.converted
        if not isinstance(node, ast.Lambda):
            self._all(node.decorator_list)
            self.binds.add(node.name)

    def _class(self, node: ast.ClassDef) -> None:
        self._all([*node.decorator_list, *node.bases, *node.keywords])
        inner = Facts()
        for statement in node.body:
            # A method does not see the names of its class, so each member is a scope of its own.
            member = Facts(statement)
            member.binds.clear()
            inner._merge(member, runs_now=True)
        self._merge(inner, runs_now=True)
        self.binds.add(node.name)

    def _comprehension(self, node: ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp) -> None:
        self._scan(node.generators[0].iter)
        inner = Facts()
        for generator in node.generators:
            inner._all([] if generator is node.generators[0] else [generator.iter])
            inner._all([generator.target, *generator.ifs])
        inner._all([node.key, node.value] if isinstance(node, ast.DictComp) else [node.elt])
        self._merge(inner, runs_now=True)
        self.counted += node.generators
        self.loops = True

    def _loop(self, node: ast.While | ast.For | ast.AsyncFor) -> None:
        self.loops = True
        self.counted.append(node)
        self._all([node.test] if isinstance(node, ast.While) else [node.iter, node.target])
        self._all(node.body + node.orelse)

    def _assign(self, node: ast.Assign) -> None:
        self._all([node.value, *node.targets])

    def _annotated(self, node: ast.AnnAssign) -> None:
        self._all([node.annotation, node.value, node.target if node.value else None])

    def _named(self, node: ast.NamedExpr) -> None:
        self._all([node.value, node.target])

    def _augmented(self, node: ast.AugAssign) -> None:
        if isinstance(node.target, ast.Name):
            self._read(node.target.id)
        self._modulus(node.op, node.target, node.value)
        self._all([node.value, node.target])

    def _binary(self, node: ast.BinOp) -> None:
        self._modulus(node.op, node.left, node.right)
        self._scan(node.left)
        self._scan(node.right)

    def _modulus(self, operator: ast.operator, left: ast.expr, right: ast.expr) -> None:
        if isinstance(operator, _DIVISIONS) and not isinstance(getattr(left, "value", None), str):
            self.divides = True
            if isinstance(operator, ast.Mod) and isinstance(right, ast.Name):
                self.moduli.add(right.id)

    def _part(self, node: ast.Attribute | ast.Subscript) -> None:
        if isinstance(node, ast.Attribute):
            self.attributes.add(node.attr)
            as_array = node.attr in _ARRAY_ATTRIBUTES
            if node.attr == "__pow__" and isinstance(node.ctx, ast.Load):
                self.counted.append(node)
        else:
            as_array = isinstance(node.slice, ast.Tuple)
        holder = node.value
        if isinstance(holder, ast.Call) and isinstance(holder.func, ast.Attribute) and holder.func.attr == "copy":
            holder = holder.func.value
        if as_array and isinstance(holder, ast.Name):
            self.arrays.add(holder.id)
        if not isinstance(node.ctx, ast.Load):
            self._mutate(node)
        self._children(node)

    def _call(self, node: ast.Call) -> None:
        if isinstance(node.func, ast.Name):
            self.called.add(node.func.id)
            self.divides |= node.func.id == "divmod"
        first = node.args[0] if node.args else None
        if isinstance(first, ast.Name) and last_name(node.func) in _CONVERTERS:
            self.converted.add(first.id)
        if isinstance(node.func, ast.Name) and node.func.id == "open":
            modes = node.args[1:2] + [each.value for each in node.keywords if each.arg == "mode"]
            self.opens_input |= all(isinstance(mode, ast.Constant) and "r" in str(mode.value) for mode in modes)
        self._children(node)

    def _expression(self, node: ast.Expr) -> None:
        if isinstance(node.value, ast.Call) and isinstance(node.value.func, ast.Attribute):
            self._mutate(node.value.func)
        self._scan(node.value)

    def _import(self, node: ast.Import | ast.ImportFrom) -> None:
        self.imports.append(node)
        self.binds.update(map(bound_name, node.names))

    def _try(self, node: ast.Try) -> None:
        before = len(self.imports)
        self._all(node.body)
        if any(_catches_import_error(handler) for handler in node.handlers):
            self.guarded += self.imports[before:]
        self.binds.update(handler.name for handler in node.handlers if handler.name)
        self._all([*node.handlers, *node.orelse, *node.finalbody])

    def _global(self, node: ast.Global) -> None:
        self._globals.update(node.names)


def _catches_import_error(handler: ast.ExceptHandler) -> bool:
    wide_enough = ("ImportError", "ModuleNotFoundError", "Exception")
    return handler.type is None or any(last_name(kind) in wide_enough for kind in ast.walk(handler.type))


def bound_name(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


def last_name(node: ast.AST | None) -> str:
    """`gcd` for both `gcd` and `math.gcd`; empty for any other expression."""
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


_SCANNERS: dict[type, Callable[[Facts, Any], None]] = {
    **dict.fromkeys((*FUNCTIONS, ast.Lambda), Facts._function),
    **dict.fromkeys(COMPREHENSIONS, Facts._comprehension),
    **dict.fromkeys((ast.While, ast.For, ast.AsyncFor), Facts._loop),
    **dict.fromkeys((ast.Attribute, ast.Subscript), Facts._part),
    **dict.fromkeys((ast.Import, ast.ImportFrom), Facts._import),
    ast.ClassDef: Facts._class,
    ast.Assign: Facts._assign,
    ast.AnnAssign: Facts._annotated,
    ast.NamedExpr: Facts._named,
    ast.AugAssign: Facts._augmented,
    ast.BinOp: Facts._binary,
    ast.Call: Facts._call,
    ast.Expr: Facts._expression,
    ast.Try: Facts._try,
    ast.Global: Facts._global,
}
