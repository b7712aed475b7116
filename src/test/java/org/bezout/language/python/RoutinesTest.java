package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bezout.call.Call;
import org.bezout.call.Parameter;
import org.bezout.call.Parameter.Shape;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.junit.jupiter.api.Test;

class RoutinesTest {
    @Test
    void namesThatLaterVersionsDroppedStillWork() {
        try (Loaded lab = Loaded.withNumpyAndSympy("""
                import time, numpy as np
                def f(n): return time.clock() >= 0, np.product(np.array([n, 3]).astype(np.int))
                """)) {
            assertThat(lab.value("f", 2)).isEqualTo("[true, 6]");
        }
    }

    @Test
    void aLibrarysPolynomialStandsInForAClassOfItsOwn() {
        Map<String, List<Object>> overField = Map.of("new", List.of(List.of(1, 9), 7));
        Map<String, List<Object>> overIntegers = Map.of("new", List.of(List.of(1, 9)));
        try (Loaded sympy = Loaded.withNumpyAndSympy("from sympy import Poly\ndef f(p): return Poly(p * p)");
                Loaded numpy = Loaded.withNumpyAndSympy("import numpy\ndef f(p): return p.order, p * p");
                Loaded neither = Loaded.withNumpyAndSympy("from sympy import isprime\ndef f(p): return p * p")) {
            assertThat(sympy.value("f", overField)).isEqualTo("[1, 4, 4]");
            assertThat(numpy.value("f", overIntegers)).isEqualTo("[1, [1, 18, 81]]");
            assertThat(neither.value("f", overIntegers)).isEqualTo("MISMATCH");
        }
    }

    @Test
    void functionsAreDescribedWithoutBeingRun() {
        try (Loaded lab = Loaded.script("""
                import functools, math
                def _ask(): return int(input())
                def menu(): print(_ask())
                def shapes(a: int, r: list[int], m: List[List[int]], any: list, verbose=False, *, p=7): return a, p
                def many(*numbers): return sum(numbers)
                def todo(a, b):
                    "Not yet."
                    raise NotImplementedError
                down = lambda n: down(n - 1) if n else 0
                same = down
                gcd = math.gcd
                tau = math.tau
                plus_one = functools.partial(many, 1)
                def pairs(n):
                    for i in range(n):
                        yield i, -i
                """)) {
            assertThat(lab.names())
                    .startsWith("_ask", "menu", "shapes", "many", "todo", "down", "same", "gcd", "plus_one", "pairs");
            assertThat(lab.routine("shapes").parameters())
                    .extracting(Parameter::shape)
                    .containsExactly(Shape.INTEGER, Shape.LIST, Shape.MATRIX, Shape.ANY, Shape.OTHER, Shape.ANY);
            assertThat(lab.program.routines()).filteredOn(Routine::stub).containsExactly(lab.routine("todo"));
            assertThat(lab.program.routines()).filteredOn(Routine::hidden).containsExactly(lab.routine("_ask"));
            assertThat(lab.program.routines())
                    .filteredOn(Routine::loops)
                    .containsExactly(lab.routine("down"), lab.routine("pairs"));
            assertThat(lab.routine("menu").readsInput()).isTrue();
            assertThat(lab.value("shapes", 1, 2, 3, 4, null, 11)).isEqualTo("[1, 11]");
            assertThat(lab.value("shapes", 1)).isEqualTo("MISMATCH");
            assertThat(lab.value("plus_one", 2, 3)).isEqualTo("6");
            assertThat(lab.value("same", 3)).isEqualTo("0");
            assertThat(lab.call("gcd", 12, 8).libraryCalls()).hasSize(1);
            assertThat(lab.value("pairs", 2)).isEqualTo("[[0, 0], [1, -1]]");
        }
    }

    @Test
    void anImportedLibraryFunctionIsARoutineOnlyInAFileWithNoneOfItsOwn() {
        try (Loaded lab = Loaded.files(
                "a.py",
                "from math import gcd as nod, sqrt",
                "b.py",
                "from math import gcd\ndef f(): return gcd(4, 6)")) {
            assertThat(lab.names()).containsExactly("nod", "f");
            assertThat(lab.value("nod", 12, 8)).isEqualTo("4");
        }
    }

    @Test
    void methodsGetANewReceiver() {
        try (Loaded lab = Loaded.script("""
                from __future__ import annotations
                from dataclasses import dataclass
                @dataclass
                class Poly:
                    c: list
                    p: int
                    other: Poly | None = None
                    def add(self, g): return [(a + b) % self.p for a, b in zip(self.c, g.c)]
                    @staticmethod
                    def one(p): return Poly([1], p)
                    @classmethod
                    def zero(cls, p): return cls([], p)
                class Solver:
                    def run(self, a, b): self.x = self.__twice(a) + b
                    def __twice(self, a): return 2 * a
                    def plain(a, b): return a - b
                class Eager:
                    def __init__(self, n):
                        self.total = sum(i for i in range(n))
                def degree(f): return len(f.c) - 1
                """)) {
            Object g = Map.of("new", List.of(List.of(3, 4), 5));
            assertThat(lab.parameters("Poly.add")).containsExactly("c", "p", "g");
            assertThat(lab.value("Poly.add", List.of(1, 2), 5, g)).isEqualTo("[4, 1]");
            assertThat(lab.value("Poly.one", 5)).isEqualTo("{c=[1], p=5, other=None}");
            assertThat(lab.value("Poly.zero", 5)).isEqualTo("{c=[], p=5, other=None}");
            assertThat(lab.value("degree", g)).isEqualTo("1");
            assertThat(lab.value("Solver.plain", 5, 3)).isEqualTo("2");
            assertThat(lab.value("Solver.__twice", 5)).isEqualTo("10");
            assertThat(lab.value("Eager", 4)).isEqualTo("{total=6}");
            assertThat(Loaded.show(
                            lab.with(Call.Option.STATE).call("Solver.run", 5, 1).state()))
                    .isEqualTo("{x=11}");
        }
    }

    @Test
    void globalsServeAsParametersAndAsState() {
        try (Loaded lab = Loaded.script("""
                a, b = 12, 8
                product = a * b
                P = int(input())
                UNRELATED = 3
                x = 0
                def work(): return a + b, product
                def reduce(row):
                    global x
                    row[0] %= P
                    x = UNRELATED
                def main():
                    m = 54
                    n = 24
                    while n:
                        m, n = n, m % n
                    print(m)
                while b:
                    a, b = b, a % b
                """)) {
            assertThat(lab.value("work")).isEqualTo("[20, 96]");
            assertThat(lab.value("work", 3, null)).isEqualTo("[11, 24]");
            assertThat(lab.parameters("reduce")).containsExactly("row", "P");
            Reply reply = lab.with(Call.Option.STATE).call("reduce", List.of(9), 7);
            assertThat(reply.arguments()).containsExactly(Loaded.datum(List.of(2)), Loaded.datum(7));
            assertThat(Loaded.show(reply.state())).isEqualTo("{x=3}");
            assertThat(lab.call("main", 35, 21).printed()).isEqualTo("7\n");
            assertThat(lab.call("main").printed()).isEqualTo("6\n");
        }
    }

    @Test
    void answersOfEveryKindBecomePlainData() {
        try (Loaded lab = Loaded.script("""
                from collections import namedtuple
                from decimal import Decimal
                from fractions import Fraction
                class Slotted:
                    __slots__ = ("d",)
                def mixed():
                    slotted, cycle = Slotted(), [1]
                    slotted.d = {3, 1, 2}
                    cycle.append(cycle)
                    named = namedtuple("R", "g x")(1, True)
                    return 4.0, Fraction(6, 3), Fraction(1, 2), Decimal(5), named, {1: None}, slotted, cycle, object()
                def digits(n): return len(str(10 ** n))
                def same(x): return isinstance(x[0], list), x
                """)) {
            assertThat(lab.value("mixed"))
                    .isEqualTo("[4.0, 2, 0.5, 5, {g=1, x=true}, {1=None}, {d=[1, 2, 3]}, [1, '…'], '<object object>']");
            assertThat(lab.value("digits", 5000)).isEqualTo("5001");
            assertThat(lab.value("same", List.of(List.of(-128, 128)))).isEqualTo("[true, [[-128, 128]]]");
        }
    }
}
