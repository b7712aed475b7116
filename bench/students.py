"""Generated classes for the lab gcd, and the score that each student must earn.

The right ones follow the textbook, for 0 < b <= a. As real work does, they hang or throw on some inputs outside it.
"""
import random
import textwrap
from collections.abc import Callable, Sequence
from pathlib import Path
from string import Template
from typing import NamedTuple

TEMPLATES = Path(__file__).resolve().parent / "templates"
FULL_MARKS = 100.0
POINTS_OF_GROUP = {"examples": 2.5, "small": 10.0, "corner": 6.25, "large": 6.25}

EUCLID = [
    """while (!$b.equals(ZERO)) {
    BigInteger r = $a.mod($b);
    $a = $b;
    $b = r;
}
return $a;""",
    """BigInteger r = $a.remainder($b);
return r.signum() == 0 ? $b : gcdEuclid($b, r);""",
]
EXTENDED = [
    """BigInteger x0 = ONE, x1 = ZERO, y0 = ZERO, y1 = ONE;
while ($b.signum() != 0) {
    BigInteger[] qr = $a.divideAndRemainder($b);
    BigInteger x2 = x0.subtract(qr[0].multiply(x1)), y2 = y0.subtract(qr[0].multiply(y1));
    $a = $b; $b = qr[1]; x0 = x1; x1 = x2; y0 = y1; y1 = y2;
}
return new BigInteger[] {$a, x0, y0};""",
    """if ($b.equals(ZERO)) return new BigInteger[] {$a, ONE, ZERO};
BigInteger[] next = xgcdEuclid($b, $a.mod($b));
return new BigInteger[] {next[0], next[2], next[1].subtract($a.divide($b).multiply(next[2]))};""",
]


class Case(NamedTuple):
    task: str
    group: str
    a: int
    b: int


class Fault(NamedTuple):
    """A replacement in the Java source, and the inputs on which it makes a task fail."""
    task: str
    right: str
    wrong: str
    fails: Callable[[int, int], bool]

    def score(self, cases: Sequence[Case]) -> float:
        lost = {case.group for case in cases if case.task == self.task and self.fails(case.a, case.b)}
        return FULL_MARKS - sum(POINTS_OF_GROUP[group] for group in lost)


FAULTS = [
    # Wrong answers: 64-bit arithmetic, and the common twos forgotten.
    Fault("gcd-euclid", "$euclid",
          "long p = $a.longValue(), q = $b.longValue();\n"
          "while (q != 0) { long r = p % q; p = q; q = r; }\n"
          "return BigInteger.valueOf(p);",
          lambda a, b: a >= 2 ** 63),
    Fault("gcd-binary", "return g.multiply(v);", "return v;", lambda a, b: a % 2 == b % 2 == 0),
    # Hangs on every input: > for >=, so that v becomes zero and is halved for ever.
    Fault("gcd-binary", "u.compareTo(v) >= 0", "u.compareTo(v) > 0", lambda a, b: True),
    Fault("xgcd-binary", "u.compareTo(v) > -1", "u.compareTo(v) > 0", lambda a, b: True),
]


def write_class(folder: Path, size: int, language: str, faulty: Sequence[Case] = ()) -> dict[str, float]:
    """Writes distinct students and gives their scores. With cases to judge them by, every second one has a fault."""
    name = "Lab.java" if language == "java" else "lab.py"
    template = (TEMPLATES / f"{name}.template").read_text()
    scores = {}
    for number in range(size):
        student = f"student-{number:05}"
        source, scores[student] = template, FULL_MARKS
        if faulty and number % 2:
            fault = FAULTS[number // 2 % len(FAULTS)]
            source, scores[student] = template.replace(fault.right, fault.wrong), fault.score(faulty)
        (folder / student).mkdir(parents=True, exist_ok=True)
        (folder / student / name).write_text(_in_own_style(source, student))
    return scores


def _in_own_style(source: str, student: str) -> str:
    chance = random.Random(student)
    for part, bodies in (("$euclid", EUCLID), ("$extended", EXTENDED)):
        source = source.replace(part, textwrap.indent(chance.choice(bodies), " " * 8))
    a, b = chance.choice([("a", "b"), ("m", "n"), ("first", "second"), ("num1", "num2")])
    return Template(source).substitute(
        student=student, a=a, b=b,
        even=chance.choice(["even", "isEven", "divisibleByTwo"]),
        halve=chance.choice(["divide(TWO)", "shiftRight(1)"]),
        first=chance.randrange(10 ** 5, 10 ** 6), second=chance.randrange(1, 10 ** 5))
