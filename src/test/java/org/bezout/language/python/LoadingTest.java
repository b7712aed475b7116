package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.junit.jupiter.api.Test;

class LoadingTest {
    @Test
    void topLevelCodeNeitherStopsNorSpoilsTheDefinitions() {
        try (Loaded lab = Loaded.script("""
                import sys
                sys.setrecursionlimit(50)
                a = int(input())
                SQUARES = []
                for i in range(10):
                    SQUARES.append(i * i)
                def gcd(a, b):
                    gcd.calls += 1
                    return gcd(b, a % b) if b else a
                gcd.calls = 0
                while True:
                    print(gcd(4, 2))
                gcd = gcd(12, 8)
                1 / 0
                exit()
                try:
                    def square(n): return SQUARES[n]
                    square(int(input()))
                except ValueError:
                    pass
                def fill():
                    global CUBES
                    CUBES = [n ** 3 for n in range(5)]
                fill()
                if __name__ == "__main__":
                    def cube(n): return sum([CUBES[n]])
                sum = 0
                """)) {
            assertThat(lab.program.obstacles()).isEmpty();
            assertThat(lab.value("gcd", 12, 8)).isEqualTo("4");
            assertThat(lab.value("square", 7)).isEqualTo("49");
            assertThat(lab.value("cube", 3)).isEqualTo("27");
        }
    }

    @Test
    void aSyntaxErrorLosesOnlyItsBlock() {
        try (Loaded lab = Loaded.script("""
                '''A text
                at the margin'''
                def first(a):
                    return (a +
                1)
                def broken(a, b):
                    while b
                        pass
                def unclosed(a):
                    return (a
                def old(a):
                    print "gcd", a
                return 5
                def last(a):
                    return a // 0
                """)) {
            assertThat(lab.names()).containsExactly("first", "last");
            assertThat(lab.program.obstacles())
                    .extracting(Obstacle::kind, Obstacle::names)
                    .containsExactly(
                            tuple(Obstacle.Kind.COMPILE_ERROR, List.of("broken")),
                            tuple(Obstacle.Kind.COMPILE_ERROR, List.of("unclosed")),
                            tuple(Obstacle.Kind.COMPILE_ERROR, List.of("old")),
                            tuple(Obstacle.Kind.COMPILE_ERROR, List.of()));
            assertThat(lab.program.obstacles().get(0).place()).isEqualTo(new Place("lab.py", 0, 7));
            assertThat(lab.program.obstacles().get(2).words()).contains("print", "Python 2");
            assertThat(lab.call("last", 1).place()).isEqualTo(new Place("lab.py", 0, 15));
        }
    }

    @Test
    void aSyntaxErrorInAClassLosesOnlyItsMethod() {
        try (Loaded lab = Loaded.script("""
                class Lab:
                    @staticmethod
                    def broken(a)
                        return a
                    def sound(self, a):
                        row = {"x": a}
                        return f"{row["x"]}!"
                    def unclosed(self, a):
                        return (a
                """)) {
            assertThat(lab.names()).containsExactly("Lab.sound");
            assertThat(lab.value("Lab.sound", 4)).isEqualTo("'4!'");
            assertThat(lab.program.obstacles())
                    .map(Obstacle::names)
                    .containsExactly(List.of("broken"), List.of("unclosed"));
        }
    }

    @Test
    void python2KeepsItsMeaningAndItsLines() {
        try (Loaded lab = Loaded.files(
                "lab.py",
                """
                from halves import half
                def show(a):
                    if a <> 0L: print "a / 2 =", a / 2,  # print a
                    print "; %d" % (
                        a), map(half, xrange(3)), float(a) / 2
                    print
                    return 1 / (a - 7)
                """,
                "halves.py",
                "def half(a):\n    a /= 2\n    return a\n",
                "new.py",
                "def third(a): return a / 2\n")) {
            Reply reply = lab.call("show", 7);
            assertThat(reply.printed()).isEqualTo("a / 2 = 3 ; 7 [0, 0, 1] 3.5\n\n");
            assertThat(reply.place()).isEqualTo(new Place("lab.py", 0, 7));
            assertThat(lab.value("third", 7)).isEqualTo("3.5");
        }
    }

    @Test
    void olderAndNewerSpellingsAreRead() {
        try (Loaded lab = Loaded.files("old.py", """
                def half(a):
                    if a <> abs(a): raise ValueError, "below " + `0`
                    return a / 2
                """, "new.py", """
                from helper import twice
                type Pair = tuple[int, int]
                def pair[T: int](a: T) -> Pair:
                \u00A0\u00A0return a, twice(a)
                """, "helper-1.py", "def twice(a): return 2 * a\n")) {
            assertThat(lab.value("half", 7)).isEqualTo("3");
            assertThat(lab.call("half", -1).error()).isEqualTo("ValueError: below 0");
            assertThat(lab.value("pair", 7)).isEqualTo("[7, 14]");
        }
    }

    @Test
    void oneCellWithAnOldPrintIsOnlyBroken() {
        try (Loaded lab = Loaded.cells("def half(a): return a / 2", "print half(7)", "print(half(7))")) {
            assertThat(lab.value("half", 7)).isEqualTo("3.5");
        }
    }

    @Test
    void aMissingPackageCostsOnlyTheCallsThatNeedIt() {
        try (Loaded lab = Loaded.files("lab.py", """
                import math, absent_package as ap
                try:
                    from absent_too import floor
                except ImportError:
                    from math import floor
                FIELD = ap.GF(7)
                def plain(a): return floor(math.sqrt(a))
                def needy(a):
                    try:
                        return FIELD(a)
                    except BaseException:
                        return 0
                """, "star.py", """
                from absent_star import *
                def starred(a): return Poly(a)
                """)) {
            assertThat(lab.program.obstacles())
                    .extracting(Obstacle::kind, Obstacle::words, Obstacle::names)
                    .containsExactly(
                            tuple(Obstacle.Kind.MISSING_PACKAGE, "absent_package", List.of("needy", "lab.py")),
                            tuple(Obstacle.Kind.MISSING_PACKAGE, "absent_star", List.of("starred")));
            assertThat(lab.value("plain", 17)).isEqualTo("4");
            assertThat(lab.value("needy", 1)).isEqualTo("MISSING_PACKAGE absent_package");
            assertThat(lab.value("starred", 1)).isEqualTo("MISSING_PACKAGE absent_star");
        }
    }

    @Test
    void aNameThatTheLibraryHasDroppedIsMissingAlone() {
        try (Loaded lab = Loaded.script("""
                from fractions import gcd, Fraction
                def old(a, b): return gcd(a, b)
                def whole(a): return Fraction(a)
                """)) {
            assertThat(lab.value("old", 4, 2)).isEqualTo("MISSING_PACKAGE fractions.gcd");
            assertThat(lab.value("whole", 4)).isEqualTo("4");
        }
    }

    @Test
    void whatIsTakenWhileLoadingOrFoundByTextWorksInACall() {
        try (Loaded lab = Loaded.script("""
                import math
                from sys import stdin, stdout
                write = stdout.write
                def echo(): write(stdin.readline())
                def by_text(a): return eval("math.isqrt(a)")
                """)) {
            assertThat(lab.input("1\n").call("echo").printed()).isEqualTo("1\n");
            assertThat(lab.input("2\n").call("echo").printed()).isEqualTo("2\n");
            assertThat(lab.value("by_text", 17)).isEqualTo("4");
        }
    }

    @Test
    void modulesFindOneAnother() {
        try (Loaded lab = Loaded.files(
                "lab3/util.py", "def twice(a): return 0",
                "lab4/util.py", "K = 1\nL = K\nK = 2\ndef twice(a): return K * a\nprint(twice(int(input())))",
                "lab4/pkg/__init__.py", "from .core import *",
                "lab4/pkg/core.py",
                        "from . import base\nfrom ..util import twice\ndef more(a): return base.ONE + twice(a)",
                "lab4/pkg/base.py", "ONE = 1",
                "lab4/random.py", "def own(): return 7",
                "lab4/main.py", """
                        import util, random
                        import pkg.base
                        from pkg import more as renamed
                        def f(a): return util.twice(a), util.L, util.twice(a), pkg.base.ONE, renamed(a), random.own()
                        """)) {
            assertThat(lab.program.obstacles()).isEmpty();
            assertThat(lab.value("f", 5)).isEqualTo("[10, 1, 10, 1, 11, 7]");
            assertThat(lab.routine("f").uses())
                    .extracting(id -> lab.program.routines().get(id).place().file())
                    .containsExactlyInAnyOrder("lab4/util.py", "lab4/pkg/core.py", "lab4/random.py");
        }
    }

    @Test
    void anExactCopyOfAFileIsListedOnce() {
        try (Loaded lab = Loaded.files("a/tool.py", "def f(): return 1", "b/tool.py", "def f(): return 1")) {
            assertThat(lab.names()).containsExactly("f");
        }
    }

    @Test
    void earlierDefinitionsOfANameKeepTheirOwnRecursionAndHelpers() {
        try (Loaded lab = Loaded.cells(
                "def f(n): return f(n - 1) + step() if n else 0\ndef step(): return 1",
                "def step(): return 10\ndef f(n): return f(n - 1) + step() if n else 5",
                "def step(): return 10")) {
            assertThat(lab.names()).containsExactly("f@cell1", "step@cell1", "f", "step");
            assertThat(lab.routine("f@cell1").hidden()).isTrue();
            assertThat(lab.routine("f").uses())
                    .containsExactly(lab.routine("step").id());
            assertThat(lab.value("f@cell1", 3)).isEqualTo("3");
            assertThat(lab.value("f", 3)).isEqualTo("35");
        }
    }

    @Test
    void nothingLeaksFromOneCallToTheNext() {
        try (Loaded lab = Loaded.script("""
                import random
                from functools import lru_cache
                total, rows = 0, [[0]]
                class Counter:
                    count = 0
                @lru_cache(maxsize=None)
                def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
                def f(n, memo={}):
                    global total
                    total += 1
                    rows[0][0] += 1
                    Counter.count += 1
                    memo[len(memo)] = fib(n)
                    return total, rows, Counter.count, len(memo), random.random()
                """)) {
            assertThat(lab.value("f", 30)).startsWith("[1, [[1]], 1, 1, ");
            assertThat(lab.call("f", 30)).isEqualTo(lab.call("f", 30)).returns(32L, reply -> reply.steps());
        }
    }
}
