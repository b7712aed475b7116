"""The built-ins and standard functions that behave differently for the student's code."""
from __future__ import annotations

import builtins
import functools
import io
import os
import sys
import time

from . import output, run

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

RECURSION_LIMIT = 60_000
_ENDS_OF_INPUT_ALLOWED = 2
_CONSOLE_COMMANDS = frozenset(("cls", "clear", "pause", "chcp", "color", "title"))
_lru_cache = functools.lru_cache
_really_system = os.system


def install() -> None:
    sys.setrecursionlimit(RECURSION_LIMIT)
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
        setattr(sys, "set_int_max_str_digits", _ignore)
    setattr(sys, "setrecursionlimit", _ignore)
    setattr(time, "sleep", _sleep)
    setattr(time, "clock", time.perf_counter)
    setattr(os, "_exit", _exit_now)
    setattr(os, "system", _system)
    setattr(functools, "lru_cache", _cache)
    setattr(builtins, "input", _input)
    run.BUILTINS.update(input=_input, open=_open, exit=sys.exit, quit=sys.exit, display=print, breakpoint=_ignore)


def seed() -> None:
    """Resets the default random sources that have been imported."""
    for name in ("random", "numpy.random", "sympy.core.random"):
        if name in sys.modules:
            sys.modules[name].seed(0)


def restore_old_names() -> None:
    """Last year's work was written for last year's NumPy."""
    numpy = vars(sys.modules["numpy"]) if "numpy" in sys.modules else {}
    if "prod" in numpy:
        old = {"int": int, "float": float, "bool": bool, "object": object, "str": str, "math": __import__("math"),
               "product": numpy["prod"], "mat": numpy["asmatrix"]}
        numpy.update({name: value for name, value in old.items() if name not in numpy})


def _ignore(*arguments: object) -> None:
    pass


def _exit_now(status: int = 0) -> NoReturn:
    run.current.halt("EXITED", f"SystemExit: {status}")


def _system(command: Any) -> int:
    """Clearing the screen is no reason to fail; any other command meets the guards."""
    return 0 if str(command).lower().partition(" ")[0] in _CONSOLE_COMMANDS else _really_system(command)


def _input(prompt: object = "") -> str:
    print(prompt, end="")
    line = sys.stdin.readline()
    if line:
        return line.removesuffix("\n")
    # A program may read until the end; a menu that catches everything would go on asking.
    run.current.ends_of_input += 1
    if run.current.ends_of_input > _ENDS_OF_INPUT_ALLOWED:
        run.current.halt("OUT_OF_INPUT", "EOFError: EOF when reading a line")
    raise EOFError("EOF when reading a line")


def _open(file: Any, mode: str = "r", *arguments: Any, **keywords: Any) -> Any:
    if file in (0, "/dev/stdin"):
        return sys.stdin.buffer if "b" in mode else sys.stdin
    if file in (1, 2):
        stream = output.stdout if file == 1 else output.stderr
        return stream.buffer if "b" in mode else stream
    is_local_text = isinstance(file, (str, os.PathLike)) and "b" not in mode and not os.path.isabs(file)
    if is_local_text and "r" in mode and not os.path.exists(file) and (typed := sys.stdin.read()):
        run.current.read_file = True
        return io.StringIO(typed)
    opened = open(file, mode, *arguments, **keywords)
    if is_local_text and "r" not in mode:
        setattr(opened, "write", functools.partial(_write_aloud, opened.write))
    return opened


def _write_aloud(write: Callable[[str], int], text: str) -> int:
    """A program that takes its input from a file may leave its answer in one."""
    if run.current.read_file:
        output.stdout.write(text)
    return write(text)


def _sleep(seconds: float) -> None:
    """Short pauses do not add up: they only let a reader follow the steps."""
    if not run.current.loading and seconds * 1000 > run.limits["waitingMillis"]:
        run.current.halt("TIME_LIMIT")


def _cache(maxsize: Any = 128, typed: bool = False) -> Any:
    """`lru_cache`, in Python for the student's functions: the one in C cannot recurse deeply in 3.12 and later."""
    if callable(maxsize):
        return _cache()(maxsize)

    def decorate(function: Callable[..., Any]) -> Any:
        if getattr(function, "__globals__", {}).get("__builtins__") is not run.BUILTINS:
            return _lru_cache(maxsize, typed)(function)
        known: dict[object, Any] = {}

        @functools.wraps(function)
        def cached(*arguments: Any, **keywords: Any) -> Any:
            key = arguments, tuple(keywords.items())
            if key not in known:
                known[key] = function(*arguments, **keywords)
            return known[key]

        setattr(cached, "cache_clear", known.clear)
        setattr(cached, "cache_info", lambda: functools._CacheInfo(0, len(known), maxsize, len(known)))
        return cached

    return decorate
