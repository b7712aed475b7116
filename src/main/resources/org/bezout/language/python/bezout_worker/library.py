"""Notes the student's calls of library functions that can do a task's work, and spoils their answers on request.

The functions are replaced inside their own modules, so it does not matter how the code comes by them.
"""
from __future__ import annotations

import builtins
import sys
from types import FunctionType, MethodType, SimpleNamespace

from . import environment, instrument, places, run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any

_MATRIX_METHODS = """rref echelon_form nullspace inv inv_mod solve LUsolve gauss_jordan_solve LUdecomposition
    inverse_GE inverse_LU inverse_ADJ""".split()

# Module, then kind, then names. In a kind with a slash, the second is meant when an argument is a polynomial.
_TABLE = {
    "math": {"GCD": "gcd lcm"},
    "numpy": {"GCD": "gcd lcm", "POLY_DIVIDE": "polydiv poly1d.__truediv__"},
    "numpy.linalg": {"LINEAR_SYSTEM": "solve inv lstsq pinv"},
    "numpy.polynomial.polynomial": {
        "POLY_DIVIDE": "polydiv Polynomial.__divmod__ Polynomial.__mod__ Polynomial.__floordiv__"},
    "scipy.linalg": {"LINEAR_SYSTEM": "solve inv lstsq null_space lu lu_solve"},
    "sympy": {
        "GCD": "igcd ilcm Integer.gcd Integer.lcm Integer.cofactors",
        "GCD/POLY_GCD": "gcd lcm gcd_list lcm_list cofactors",
        "XGCD/POLY_GCD": "gcdex half_gcdex",
        "INVERSE": "mod_inverse Integer.invert",
        "INVERSE/POLY_GCD": "invert",
        "/POLY_DIVIDE": "div rem quo exquo pdiv prem pquo",
        "POLY_DIVIDE": "Poly.div Poly.rem Poly.quo Poly.exquo Poly.pdiv Poly.prem Poly.pquo Poly.__divmod__"
                       " Poly.__mod__ Poly.__floordiv__",
        "POLY_GCD": "subresultants Poly.gcd Poly.lcm Poly.gcdex Poly.half_gcdex Poly.cofactors Poly.invert"
                    " Poly.subresultants",
        "LINEAR_SYSTEM": "linsolve solve solve_linear_system " + " ".join("Matrix." + m for m in _MATRIX_METHODS)},
    "sympy.core.numbers": {"XGCD": "igcdex"},
    "sympy.core.intfunc": {"XGCD": "igcdex"},
    "sympy.ntheory.modular": {"CRT": "crt crt1 crt2 solve_congruence"},
    "sympy.polys.galoistools": {
        "CRT": "gf_crt gf_crt1 gf_crt2", "INVERSE": "linear_congruence", "POLY_DIVIDE": "gf_div gf_rem gf_quo",
        "POLY_GCD": "gf_gcd gf_gcdex gf_lcm gf_cofactors"},
    "sympy.polys.euclidtools": {"POLY_GCD": "dup_gcd dup_gcdex dup_inner_gcd dup_rr_prs_gcd dup_zz_heu_gcd"},
    "sympy.polys.matrices": {
        "LINEAR_SYSTEM": "DomainMatrix.rref DomainMatrix.nullspace DomainMatrix.inv DomainMatrix.lu_solve"},
    "gmpy2": {"GCD": "gcd lcm", "XGCD": "gcdext", "INVERSE": "invert divm", "POWER": "powmod"},
    "galois": {
        "GCD/POLY_GCD": "gcd lcm", "XGCD/POLY_GCD": "egcd", "CRT": "crt",
        "POLY_DIVIDE": "Poly.__divmod__ Poly.__mod__ Poly.__floordiv__",
        "LINEAR_SYSTEM": "FieldArray.row_reduce FieldArray.null_space FieldArray.lu_decompose"},
    "Crypto.Util.number": {"GCD": "GCD", "INVERSE": "inverse"},
    "Cryptodome.Util.number": {"GCD": "GCD", "INVERSE": "inverse"},
}

FUNCTION_NAMES = frozenset(
    name for kinds in _TABLE.values() for names in kinds.values() for name in names.split() if "." not in name)

_watched: set[str] = set()
_modules_seen = 0


class Watched:
    """A library function in all but that it looks at who calls it."""

    def __init__(self, original: Any, kind: str, name: str) -> None:
        self.__wrapped__ = original
        self._kind = kind
        self._name = name

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        caller = sys._getframe(1)
        kind, name = "", self._name
        if _acts_for_student(caller):
            kind = _kind_for(self._kind, arguments, keywords)
        elif name == "math.gcd" and _reduces_a_fraction(caller, arguments):
            kind, name = "GCD", "fractions.Fraction"
        if not kind:
            return self.__wrapped__(*arguments, **keywords)
        current = run.current
        if (kind, name) not in current.library_calls:
            current.library_calls[kind, name] = places.of_frame(caller)
        value = self.__wrapped__(*arguments, **keywords)
        return _spoil(value) if kind in current.spoiled else value

    def __get__(self, instance: object, owner: object = None) -> Any:
        return MethodType(self, instance) if instance is not None and type(self.__wrapped__) is FunctionType else self

    def __getattr__(self, name: str) -> Any:
        found = getattr(self.__wrapped__, name)
        return Watched(found, self._kind, self._name) if name in ("reduce", "accumulate", "outer") else found

    # Libraries keep tables of one another's functions.
    def __eq__(self, other: object) -> bool:
        return other is self or other is self.__wrapped__

    def __hash__(self) -> int:
        return hash(self.__wrapped__)


def install() -> None:
    __import__("math")
    run.BUILTINS["pow"] = Watched(pow, "POWER", "pow")
    setattr(builtins, "pow", run.BUILTINS["pow"])
    run.BUILTINS[instrument.POWERS] = _powers_of
    watch_new_modules()


def _powers_of(owner: object) -> object:
    power = run.BUILTINS["pow"]
    if owner is int:
        return SimpleNamespace(__pow__=power)
    return SimpleNamespace(__pow__=MethodType(power, owner)) if type(owner) is int else owner


def knows(module: str) -> bool:
    return any(known.partition(".")[0] == module.partition(".")[0] for known in _TABLE)


def watch_new_modules() -> None:
    """To be called after every import that the student's code makes."""
    global _modules_seen
    if len(sys.modules) == _modules_seen:
        return
    for module in _TABLE:
        if module in sys.modules and module not in _watched:
            _watched.add(module)
            _watch(module)
    if "importlib" in sys.modules:
        setattr(sys.modules["importlib"], "import_module", _import_module)
    environment.seed()
    environment.restore_old_names()
    _modules_seen = len(sys.modules)


def _import_module(name: str, package: str | None = None) -> Any:
    caller = sys._getframe(1)
    level = len(name) - len(name.lstrip("."))
    scope = caller.f_globals if not level else {"__package__": package}
    return caller.f_builtins["__import__"](name[level:], scope, None, ("__name__",), level)


def _watch(module: str) -> None:
    package = module.partition(".")[0]
    relatives = [vars(each) for name, each in list(sys.modules.items()) if name.partition(".")[0] == package and each]
    for kind, names in _TABLE[module].items():
        for name in names.split():
            owner, _, attribute = name.rpartition(".")
            found = vars(sys.modules[module]).get(owner or attribute)
            if owner:
                holder = next((base for base in getattr(found, "__mro__", ()) if attribute in vars(base)), None)
                if holder is not None and type(vars(holder)[attribute]) is FunctionType:
                    setattr(holder, attribute, Watched(vars(holder)[attribute], kind, f"{module}.{name}"))
            elif found is not None and not isinstance(found, Watched):
                watched = Watched(found, kind, f"{module}.{name}")
                for namespace in relatives:
                    if namespace.get(name) is found:
                        namespace[name] = watched


def _acts_for_student(frame: FrameType) -> bool:
    """The worker itself calls such a function only in the student's stead, as for `gcd = math.gcd`."""
    return frame.f_builtins is run.BUILTINS or frame.f_globals.get("__package__") == __package__


def _reduces_a_fraction(caller: FrameType, arguments: tuple[Any, ...]) -> bool:
    """Whether this is `Fraction(a, b)` in code that goes on to look at the reduced terms."""
    maker = caller.f_back
    return (
        caller.f_globals.get("__name__") == "fractions" and caller.f_code.co_name == "__new__"
        and maker is not None and maker.f_builtins is run.BUILTINS and arguments[-1] not in (1, 2)
        and any(name in maker.f_code.co_names for name in ("numerator", "denominator", "as_integer_ratio")))


def _kind_for(kind: str, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> str:
    if kind == "POWER":
        operands = {**dict(zip(("base", "exp", "mod"), arguments)), **keywords}
        return "INVERSE" if operands.get("mod") is not None and operands.get("exp", 0) < 0 else ""
    for_integers, slash, for_polynomials = kind.partition("/")
    return for_polynomials if slash and _has_polynomial(arguments) else for_integers


def _has_polynomial(items: Any) -> bool:
    return any(
        _has_polynomial(item) if isinstance(item, (list, tuple))
        else hasattr(item, "coeffs") or getattr(item, "free_symbols", None) for item in items)


def _spoil(value: Any) -> Any:
    """A wrong value of the same shape. Where one cannot be added, the call throws, which serves as well."""
    if isinstance(value, (list, tuple)):
        return (list if isinstance(value, list) else tuple)(map(_spoil, value))
    if hasattr(value, "applyfunc"):
        return value.applyfunc(_spoil)
    return None if value is None else value + 1
