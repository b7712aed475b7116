"""One stretch of the student's code at work, a call or a statement being loaded: its budget, streams and notes."""
from __future__ import annotations

import builtins
import io
import sys
from itertools import chain, repeat
from operator import length_hint

from . import output, places
from .instrument import GIVEN, STEP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Collection, NoReturn

    from .places import Place

# The built-in names as the student's code sees them.
BUILTINS: dict[str, Any] = dict(vars(builtins))

# As the grader sent them.
limits: dict[str, int] = {}

_LOADING_STEPS = 5_000_000
_LOADING_OUTPUT_BYTES = 1 << 20


class Halt(BaseException):
    """Unwinds the student's code. Catching it changes nothing: the outcome is already settled."""


class Run:
    """Becomes `current` for the length of a `with`. Runs nest, since a call may have to load a module."""

    def __init__(self, budget: int, stdin: io.TextIOWrapper, output_bytes: int, given: dict[int, Any]) -> None:
        self.stdin = stdin
        self.given = given
        self.outcome = ""
        self.error = ""
        self.place: Place | None = None
        self.loading = False
        self.ends_of_input = 0
        self.read_file = False  # whether its input was taken as a file
        self.spoiled: Collection[str] = ()
        self.library_calls: dict[tuple[str, str], Place | None] = {}
        self.operations: list[object] = []
        self.traced_bits = 0
        self.printed = output.Printed(output_bytes, lambda: self.halt("OUTPUT_LIMIT"))
        self._muted = False
        self._budget = min(budget, sys.maxsize)
        self._fuel = repeat(True, self._budget)
        # Made of C iterators alone, a step costs less than a Python function's call.
        self._step = chain(self._fuel, iter(self._out_of_steps, None)).__next__

    def __enter__(self) -> Run:
        global current
        output.stdout.redirect(self.printed)
        self._outer = current, BUILTINS.get(STEP, _unwind), sys.stdin, sys.stdout
        current = self
        BUILTINS[STEP], BUILTINS[GIVEN] = self._step, self.given
        sys.stdin, sys.stdout, sys.stderr = _stdin, output.stdout, output.stderr
        return self

    def __exit__(self, *exception: object) -> None:
        global current
        for stream in (output.stdout, sys.stdout):
            try:
                stream.flush()
            except (Halt, Exception):
                continue  # Over the limit, which is noted, or closed by the student.
        current, BUILTINS[STEP], sys.stdin, sys.stdout = self._outer
        BUILTINS[GIVEN] = current.given
        current.mute(current._muted)

    def mute(self, muted: bool) -> None:
        self._muted = muted
        output.stdout.redirect(None if muted else self.printed)

    @property
    def steps(self) -> int:
        return self._budget - length_hint(self._fuel)

    def halt(self, outcome: str, error: str = "") -> NoReturn:
        """Settles the outcome, unless it is settled, and makes every further step throw."""
        if not self.outcome:
            self.outcome, self.error, self.place = outcome, error, places.of_frame(sys._getframe())
            self.refuse_steps()
        raise Halt

    def refuse_steps(self) -> None:
        if current is self:
            BUILTINS[STEP] = _unwind

    def _out_of_steps(self) -> bool:
        self.halt("STEP_LIMIT")


class _Input:
    """Reads the current run's input, also for code that took `sys.stdin` when it was loaded."""

    def __getattr__(self, name: str) -> Any:
        return getattr(current.stdin, name)

    def __iter__(self) -> _Input:
        return self

    def __next__(self) -> str:
        return next(current.stdin)

    def __enter__(self) -> _Input:
        return self

    def __exit__(self, *exception: object) -> None:
        pass


def _unwind() -> NoReturn:
    raise Halt


def standard_input(text: str) -> io.TextIOWrapper:
    return io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8")


def aside(stdin: io.TextIOWrapper | None = None, given: dict[int, Any] | None = None) -> Run:
    """A run for loading: nothing that it does counts against a call."""
    loading = Run(_LOADING_STEPS, stdin or standard_input(""), _LOADING_OUTPUT_BYTES, given or {})
    loading.loading = True
    return loading


_stdin: Any = _Input()
current: Run = aside()
