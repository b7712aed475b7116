package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Reply;
import org.junit.jupiter.api.Test;

class CountingTest {
    private static List<String> operations(Reply reply) {
        return reply.operations().stream()
                .map(op -> op.operator() + " " + op.type() + " " + op.left() + " " + op.right())
                .toList();
    }

    private static List<String> libraryCalls(Reply reply) {
        return reply.libraryCalls().stream()
                .map(call -> call.kind() + " " + call.name())
                .toList();
    }

    @Test
    void arithmeticIsTracedWithoutChangingIt() {
        try (Loaded lab = Loaded.script("""
                import math
                def arithmetic(a, b):
                    return a + b, a % b, divmod(a, b), int(a / 2), a * 0.5, a >> 1, a & 1, math.fmod(a, 4), "%d" % a
                class Box:
                    def in_place(self):
                        rows, order = [[5], [6]], iter([0, 1])
                        alias = rows[0]
                        rows[next(order)] += [1]
                        rows[1][0:1] *= 2
                        self.__n = 7
                        self.__n -= 2
                        return alias, rows, next(order), self.__n
                def endless(a):
                    while True: a -= 1
                """)) {
            Reply traced = lab.with(Call.Option.TRACE).call("arithmetic", 7, 3);
            assertThat(operations(traced))
                    .containsExactly(
                            "REMAINDER UNBOUNDED 7 3",
                            "DIVIDE UNBOUNDED 7 3",
                            "DIVIDE FLOAT 7 2",
                            "CONVERT UNBOUNDED 3 0",
                            "DIVIDE FLOAT 7 2",
                            "SHIFT_RIGHT UNBOUNDED 7 1",
                            "BIT_TEST UNBOUNDED 7 1",
                            "REMAINDER FLOAT 7 4");
            assertThat(traced.operations()).allMatch(op -> op.place().line() == 3);
            assertThat(lab.call("arithmetic", 7, 3))
                    .returns(traced.value(), Reply::value)
                    .returns(traced.steps(), Reply::steps)
                    .returns(List.of(), Reply::operations);
            assertThat(lab.with(Call.Option.TRACE).value("Box.in_place")).isEqualTo("[[5, 1], [[5, 1], [6, 6]], 1, 5]");
            assertThat(lab.with(Call.Option.TRACE).call("endless", 0).operations())
                    .hasSize(Reply.TRACE_LIMIT);
        }
    }

    @Test
    void libraryCallsAreSeenHoweverTheyAreReached() {
        try (Loaded lab = Loaded.script("""
                import importlib, math as m
                from fractions import Fraction
                from functools import reduce
                from math import gcd as hidden
                CHECKED = m.gcd(1, 1)
                def aliased(a, b): return hidden(a, b)
                def fetched(a, b): return getattr(__import__("math"), "g" + "cd")(a, b)
                def imported(a, b): return importlib.import_module("math").gcd(a, b)
                def reduced(a, b): return reduce(m.gcd, [a, b])
                def fraction(a, b): return b // Fraction(a, b).denominator
                def inverse(a, m): return pow(a, -1, m)
                def innocent(a, b): return pow(a, b - 2, b), Fraction(a, b) + Fraction(CHECKED, 6)
                """)) {
            for (String name : List.of("aliased", "fetched", "imported", "reduced")) {
                assertThat(libraryCalls(lab.call(name, 12, 8))).as(name).containsExactly("GCD math.gcd");
                assertThat(lab.spoiling(Library.GCD).value(name, 12, 8)).isEqualTo("5");
            }
            assertThat(lab.call("reduced", 12, 8).libraryCalls().get(0).place().line())
                    .isEqualTo(9);
            assertThat(libraryCalls(lab.call("fraction", 12, 8))).containsExactly("GCD fractions.Fraction");
            assertThat(libraryCalls(lab.call("inverse", 3, 7))).containsExactly("INVERSE pow");
            assertThat(lab.spoiling(Library.GCD).value("inverse", 3, 7)).isEqualTo("5");
            assertThat(libraryCalls(lab.call("innocent", 3, 7))).isEmpty();
        }
    }

    @Test
    void arraysHoldPythonsIntegersWhereTheFilesOwnDo() {
        try (Loaded lab = Loaded.withNumpyAndSympy("""
                import numpy as np
                def cube(row: np.ndarray): return row[0] * row[0] * row[0]
                spare = np.zeros(3, dtype=object)
                """)) {
            assertThat(lab.value("cube", List.of(1 << 22))).isEqualTo("73786976294838206464");
        }
    }

    @Test
    void numpyAndSympyAreWatchedAndRead() {
        try (Loaded lab = Loaded.withNumpyAndSympy("""
                import numpy as np
                from sympy import *
                from sympy.ntheory.modular import crt
                x = symbols("x")
                def integers(a, b): return gcd(a, b), np.gcd.reduce([a, b]), crt([3, 5], [2, 3])
                def polynomials(f, g): return gcd(Poly(f, x).as_expr(), Poly(g, x).as_expr())
                def method(f, g): return Poly(f, x, modulus=7).gcd(Poly(g, x, modulus=7))
                def rows(a): return Matrix(a).rref()
                def internal(a): return simplify((x ** 2 - 1) / (x - 1)), Rational(a, 4), Rational(a, 2)
                def fixed(a): return np.int64(a) + 1, np.array([[a]], dtype=np.int32) * 2, np.float64(a)
                def array(a): return a[0, 1], a.shape
                def doubled(row): return row * 2
                demo = np.array([1, 2])
                print(doubled(demo))
                """)) {
            List<Integer> f = List.of(1, 0, -1);
            List<Integer> g = List.of(1, 1);
            assertThat(lab.value("integers", 12, 8)).isEqualTo("[4, 4, [8, 15]]");
            assertThat(libraryCalls(lab.call("integers", 12, 8)))
                    .containsExactly("GCD sympy.gcd", "GCD numpy.gcd", "CRT sympy.ntheory.modular.crt");
            assertThat(lab.value("polynomials", f, g)).isEqualTo("[1, 1]");
            assertThat(libraryCalls(lab.call("polynomials", f, g))).containsExactly("POLY_GCD sympy.gcd");
            assertThat(libraryCalls(lab.call("method", f, g))).containsExactly("POLY_GCD sympy.Poly.gcd");
            assertThat(lab.spoiling(Library.POLY_GCD).value("method", f, g)).isEqualTo("[1, 2]");
            assertThat(lab.value("rows", List.of(List.of(2, 4)))).isEqualTo("[[[1, 2]], [0]]");
            assertThat(libraryCalls(lab.call("rows", List.of(g)))).containsExactly("LINEAR_SYSTEM sympy.Matrix.rref");
            assertThat(lab.value("internal", 2)).isEqualTo("[[1, 1], 0.5, 1]");
            assertThat(libraryCalls(lab.call("internal", 2))).isEmpty();
            assertThat(lab.value("fixed", 5)).isEqualTo("[6, [[10]], 5.0]");
            assertThat(operations(lab.with(Call.Option.TRACE).call("fixed", 5)))
                    .containsExactly("CONVERT LONG 5 0", "ADD LONG 5 1", "MULTIPLY INT 5 2", "CONVERT FLOAT 5 0");
            assertThat(lab.value("array", List.of(List.of(2, 4)))).isEqualTo("[4, [1, 2]]");
            assertThat(lab.value("doubled", List.of(3, 4))).isEqualTo("[6, 8]");
            assertThat(lab.value("doubled", List.of(1L << 62))).isEqualTo("[9223372036854775808]");
        }
    }
}
