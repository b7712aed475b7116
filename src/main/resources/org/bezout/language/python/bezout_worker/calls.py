"""Makes one call within its limits, and puts together the reply."""
from __future__ import annotations

import _thread
import sys
import time

from . import failures, places, run, values, world
from .catalogue import Catalogue
from .invocation import Mismatch, Stage

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from .places import Place

_really_sleep = time.sleep
_THREAD_GRACE_PAUSES = 200


class Caller:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._stages: dict[tuple[int, bool], Stage] = {}
        self._own_threads = _thread._count()

    def reply(self, call: list[Any]) -> list[Any]:
        routine, arguments, stdin, budget, options, spoiled = call
        stage = self._stage(routine, "TRACE" in options)
        outcome, error = "RETURNED", ""
        value: object = None
        state: object = None
        left: object = ()
        place: Place | None = None
        with run.Run(budget, run.standard_input(stdin), run.limits["outputBytes"], {}) as current:
            current.spoiled = spoiled
            try:
                value = values.plain(stage.call(arguments, stdin))
                self._join_threads()
            except BaseException as failure:
                outcome, error = _explain(failure, stage)
                place = current.place or places.of_traceback(failure.__traceback__)
            steps = current.steps
            if "STATE" in options and not current.outcome:
                left, state = _left_behind(stage)
            self._stop_threads(current)
        if current.outcome:
            outcome, error, place, value = current.outcome, current.error, current.place, None
        noted = [(*key, at or stage.routine.place) for key, at in current.library_calls.items()]
        printed = current.printed.text()
        return [outcome, value, printed, left, state, steps, noted, current.operations, error, place]

    def _stage(self, routine: int, traced: bool) -> Stage:
        if (routine, traced) not in self._stages:
            catalogue = self._catalogue
            self._stages[routine, traced] = Stage(catalogue.routines[routine], world.World(catalogue.project, traced))
        return self._stages[routine, traced]

    def _join_threads(self) -> None:
        """Waits as the interpreter would at its exit: `main` is often run in a thread for a deeper stack."""
        if _thread._count() > self._own_threads and "threading" in sys.modules:
            threading = sys.modules["threading"]
            for thread in threading.enumerate():
                if not thread.daemon and thread not in (threading.main_thread(), threading.current_thread()):
                    thread.join()

    def _stop_threads(self, current: run.Run) -> None:
        """Threads that are left must not spend the next call's steps."""
        if _thread._count() > self._own_threads:
            current.refuse_steps()
            for _ in range(_THREAD_GRACE_PAUSES):
                if _thread._count() <= self._own_threads:
                    break
                _really_sleep(0.001)
            self._own_threads = _thread._count()


def _explain(failure: BaseException, stage: Stage) -> tuple[str, str]:
    if isinstance(failure, Mismatch):
        return "MISMATCH", ""
    if isinstance(failure, values.TooLarge):
        return "ANSWER_LIMIT", ""
    package = world.missing_name(failure, stage.namespace.globals)
    return ("MISSING_PACKAGE", package) if package else (failures.outcome_of(failure), failures.words_of(failure))


def _left_behind(stage: Stage) -> tuple[object, object]:
    """The arguments and the state, as far as they can be read; that is no part of the call's own work."""
    with run.aside():
        try:
            return values.plain(stage.arguments), values.those_that_fit(stage.state())
        except (Exception, run.Halt):
            return (), None
