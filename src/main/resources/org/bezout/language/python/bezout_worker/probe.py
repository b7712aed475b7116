"""Run once by the grader: tells where this interpreter lives, and caches the worker's bytecode for it."""
from __future__ import annotations

import os
import sys


def report() -> None:
    """Prints lines of a key and a path in hexadecimal UTF-8, which no console encoding can spoil."""
    compile_worker()
    executable = os.path.realpath(getattr(sys, "_base_executable", sys.executable))
    paths = [("executable", executable)]
    paths += [("prefix", prefix) for prefix in (sys.base_prefix, sys.base_exec_prefix)]
    paths += [("path", folder) for folder in sys.path[1:]]
    for key, path in paths:
        if os.path.exists(path):
            print(key, os.fsencode(os.path.realpath(path)).hex())


def compile_worker() -> None:
    folder = os.path.dirname(__file__)
    for name in os.listdir(folder):
        cached = os.path.join(folder, "__pycache__", f"{name[:-3]}.{sys.implementation.cache_tag}.pyc")
        if name.endswith(".py") and not os.path.exists(cached):
            import py_compile

            # The folder is named for its content, so the bytecode cannot go stale.
            mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
            py_compile.compile(os.path.join(folder, name), cached, invalidation_mode=mode)
