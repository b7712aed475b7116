"""What can be called in a submission, and all that the worker needs to know to call it."""
from __future__ import annotations

from .constants import Constant
from .facts import Facts
from .sources import Source
from .statements import Statement

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .places import Place


class Parameter:
    def __init__(self, name: str, shape: str = "ANY", optional: bool = False, by_name: bool = False) -> None:
        self.name = name
        self.shape = shape
        self.optional = optional
        self.by_name = by_name  # keyword-only
        self.is_array = False  # used as a NumPy array


class Routine:
    def __init__(self, name: str, source: Source, place: Place, facts: list[Facts]) -> None:
        self.name = name
        self.source = source
        self.place = place
        self.facts = facts  # of its own body
        self.horizon = len(source.statements)  # it sees the file as of this statement
        self.prelude: list[Statement] = []  # the top-level statements that it depends on
        self.constants: list[Constant] = []  # optional parameters, after all the others
        self.hidden = False
        self.loops = any(each.loops for each in facts)
        self.stub = False

    def parameters(self) -> list[Parameter]:
        return [Parameter(constant.name, constant.shape, optional=True) for constant in self.constants]


class Function(Routine):
    """The global `holder` or, where `member` is not empty, that member of it."""

    def __init__(self, root: Statement, holder: str, member: str, source: Source, place: Place, facts: Facts) -> None:
        super().__init__(f"{holder}.{member}" if member else holder, source, place, [facts])
        self.root = root
        self.holder = holder
        self.member = member
        self.own: list[Parameter] = []
        self.constructor: list[Parameter] | None = None  # None when it needs no receiver
        self.choice: tuple[int, object] | None = None  # the place and the value of an argument that it always gets
        self.unconstructed = False  # its receiver is made without `__init__`
        self.hidden = (member or holder).startswith("_") and not member.endswith("__")

    def parameters(self) -> list[Parameter]:
        return (self.constructor or []) + self.own + super().parameters()


class Script(Routine):
    """A run of top-level statements."""

    def __init__(self, name: str, source: Source, statements: list[Statement]) -> None:
        actions = [statement for statement in statements if not statement.defines]
        first = next(statement for statement in actions if not statement.is_import)
        super().__init__(name, source, first.place, [statement.facts for statement in actions])
        self.statements = statements
        self.horizon = statements[0].index
