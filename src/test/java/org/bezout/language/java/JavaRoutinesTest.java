package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bezout.language.java.Loaded.made;
import static org.bezout.language.java.Loaded.show;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Parameter.Shape;
import org.bezout.call.Parameter.Width;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.wire.Datum;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class JavaRoutinesTest {
    private static final Loaded WORK = Loaded.of("Lab.java", """
            import java.math.*;
            import java.util.*;
            import java.util.concurrent.atomic.*;
            import org.bezout.api.*;
            abstract class Base implements Solution {
                public BigInteger gcdEuclid(BigInteger x, BigInteger y) { return y.signum() == 0 ? x : gcdEuclid(y, x.mod(y)); }
            }
            class Mine extends Base {
                public Bezout xgcdEuclid(BigInteger a, BigInteger b) { return new Bezout(a, b, a); }
                public BigInteger crt(List<BigInteger> r, List<BigInteger> m) { throw new UnsupportedOperationException(); }
                public ArrayList<BigInteger> polyGcdZ(List<BigInteger> f, List<BigInteger> g) { return null; }
            }
            class Euclid {
                private int d;
                Euclid(int a, int b) { while (b != 0) { int r = a % b; a = b; b = r; } d = a; }
                int getD() { return d; }
                public String toString() { return "" + d; }
            }
            class Poly {
                long[] c; int p;
                Poly(long[] c, int p) { this.c = c; this.p = p; }
                Poly(Poly other) { this(other.c, other.p); }
                Poly plus(Poly o) { return new Poly(new long[] {(c[0] + o.c[0]) % p}, p); }
            }
            class Forms {
                static int x; static Scanner unused = new Scanner(""); long y;
                static class Box { int v; Box(int v) { this.v = v; } }
                record Eq(int r, int m) {}
                class Inner { private int twice(int a) { return 2 * a; } }
                enum One { IT; int same(int a) { return a; } }
                void fields(int a) { x = a; y = -a; }
                static void outs(int[] xy, Box box, AtomicLong held) { xy[1] = 7; box.v = 8; held.set(9); }
                static Object kinds(short s, Long l, double d, BigDecimal e, String t, Vector<List<? extends Number>> v, int... rest) {
                    v.add(null); return List.of(s, l, d, e, t, v, rest);
                }
                static int pairs(List<Eq> system, boolean verbose) { return system.get(1).m(); }
                static Object results() {
                    List<Object> cycle = new ArrayList<>(); cycle.add(cycle);
                    return Arrays.asList(Optional.empty(), OptionalLong.of(1), Map.entry(2, true), Map.of("k", 'c'), cycle);
                }
                static int viaLambda(int a) { java.util.function.IntSupplier f = () -> pairs(null, false); return a; }
            }
            class Reads {
                static Scanner in = new Scanner(System.in);
                static int total;
                static void ask() { total += in.nextInt(); System.out.print(total); }
                public static void main(String[] args) { ask(); System.out.print(" " + new Scanner(System.in).nextLong()); }
            }
            class Menu {
                public static void main(String[] args) {
                    Scanner in = new Scanner(System.in);
                    while (true) { try { System.out.print(in.nextInt()); } catch (Exception e) { } }
                }
            }
            class Args { public static void main(String[] args) { System.out.print(args[1]); } }
            class Top {
                static final int P = 7;
                public static void main(String[] args) {
                    final long a = 54321, b = -1;
                    System.out.print("go ");
                    BigInteger big = new BigInteger("99"); int[] blank = new int[2];
                    int[][] rows = {{1, 2}, {3, 4}};
                    List<BigInteger> list = new ArrayList<>(List.of(BigInteger.ONE, BigInteger.valueOf(5)));
                    for (int i = 0; i < 1; i++) System.out.print(P + " " + a + " " + b + " " + big + " " + rows[0][0] + " " + list);
                }
            }
            class Asks { public static void main(String[] args) { int a = new Scanner(System.in).nextInt(), x = 1; } }
            class Cases {
                static final int QUIT = 0;
                public static void main(String[] args) { int a = 3; switch (a) { case QUIT: System.out.print("quit"); } }
            }
            """);

    @AfterAll
    static void close() {
        WORK.close();
    }

    @Test
    void overridesOfSolutionDeclareTheirTasks() {
        assertThat(WORK.program().routines())
                .filteredOn(routine -> routine.task() != null)
                .extracting(Routine::name, Routine::task, Routine::stub, Routine::loops)
                .containsExactly(
                        tuple("Mine.gcdEuclid", "gcd-euclid", false, true),
                        tuple("Mine.xgcdEuclid", "xgcd-euclid", false, false),
                        tuple("Mine.crt", "crt", true, false),
                        tuple("Mine.polyGcdZ", "poly-gcd-z", true, false));
        assertThat(WORK.routine("gcdEuclid").parameters()).map(Parameter::name).containsExactly("a", "b");
        assertThat(WORK.value("gcdEuclid", 12, 8)).isEqualTo("4");
        assertThat(WORK.value("xgcdEuclid", 1, 2)).isEqualTo("{gcd=1, x=2, y=1}");
    }

    @Test
    void constructorsMakeReceiversOperandsAndAnswers() {
        assertThat(WORK.names())
                .filteredOn(name -> name.matches("(Euclid|Poly|Forms.Eq).*"))
                .containsExactly("Euclid", "Poly.plus");
        assertThat(WORK.value("Euclid", 12, 8)).isEqualTo("{d=4}");
        assertThat(WORK.routine("plus").parameters())
                .containsExactly(
                        new Parameter("c", Shape.LIST, Width.LONG, false),
                        new Parameter("p", Shape.INTEGER, Width.INT, false),
                        new Parameter("o", Shape.OBJECT, Width.UNBOUNDED, false));
        assertThat(WORK.value("plus", List.of(3), 5, made(List.of(4), 5))).isEqualTo("{c=[2], p=5}");
        assertThat(WORK.value("Forms.Inner.twice", 4)).isEqualTo("8");
        assertThat(WORK.routine("twice").hidden()).isTrue();
        assertThat(WORK.value("same", 4)).isEqualTo("4");
        assertThat(WORK.routine("viaLambda").uses())
                .containsExactly(WORK.routine("pairs").id());
    }

    @Test
    void valuesConvertBothWays() {
        assertThat(WORK.value("kinds", 1, 2, 3, 4, 5, List.of(List.of(6)), 7, 8))
                .isEqualTo("[1, 2, 3.0, 4, 5, [[6], null], [7, 8]]");
        assertThat(WORK.value("pairs", List.of(List.of(1, 2), List.of(3, 5)), Datum.NULL))
                .isEqualTo("5");
        assertThat(WORK.value("results")).isEqualTo("[null, 1, [2, true], {k=c}, [null]]");
    }

    @Test
    void whatDoesNotFitIsNeverTruncated() {
        assertThat(List.of(
                        WORK.call("Euclid", 1L << 31, 1),
                        WORK.call("plus", List.of(1), 5, made(List.of(BigInteger.TWO.pow(63)), 5)),
                        WORK.call("kinds", 1, 2, (1L << 53) + 1, 4, 5, List.of()),
                        WORK.feed("Reads.main", "2147483648"),
                        WORK.call("Top.main", 1L << 40)))
                .extracting(Reply::outcome, Reply::error)
                .containsExactlyElementsOf(Stream.of("int", "long", "double", "int", "int")
                        .map(type -> tuple(Outcome.TOO_WIDE, type))
                        .toList());
        assertThat(WORK.value("Euclid", Integer.MIN_VALUE, 0)).isEqualTo("{d=-2147483648}");
        assertThat(WORK.call("Euclid", List.of(1), 2).outcome()).isEqualTo(Outcome.MISMATCH);
        assertThat(WORK.call("Euclid", 1).outcome()).isEqualTo(Outcome.MISMATCH);
    }

    @Test
    void stateShowsFieldsAndHolders() {
        assertThat(show(WORK.call("fields", 3).state()))
                .startsWith("{y=-3, ")
                .contains("x=3")
                .doesNotContain("unused");
        Reply reply = WORK.call("outs", List.of(0, 0), made(), made());
        assertThat(reply.arguments()).map(Loaded::show).containsExactly("[0, 7]", "{v=8}", "9");
    }

    @Test
    void whatReadsInputStartsAfreshEachTime() {
        for (int i = 0; i < 2; i++) {
            assertThat(WORK.feed("Reads.main", "5\n6").printed()).isEqualTo("5 6");
            assertThat(WORK.feed("ask", "5").printed()).isEqualTo("5");
        }
        assertThat(WORK.feed("Args.main", "5 6").printed()).isEqualTo("6");
        assertThat(List.of(WORK.feed("Reads.main", "5"), WORK.feed("Menu.main", "5")))
                .extracting(Reply::outcome, Reply::printed)
                .containsOnly(tuple(Outcome.OUT_OF_INPUT, "5"));
        assertThat(WORK.program().routines())
                .filteredOn(Routine::readsInput)
                .map(Routine::name)
                .containsExactly("Reads.ask", "Reads.main", "Menu.main", "Args.main", "Asks.main");
    }

    @Test
    void aScriptsConstantsAreItsParameters() {
        Routine main = WORK.routine("Top.main");
        assertThat(main.kind()).isEqualTo(Routine.Kind.SCRIPT);
        assertThat(main.parameters())
                .allMatch(Parameter::optional)
                .map(Parameter::name)
                .containsExactly("P", "a", "b", "big", "rows", "list");
        assertThat(WORK.call("Top.main", 2, 3, Datum.NULL, 4, List.of(List.of(5)), List.of(6))
                        .printed())
                .isEqualTo("go 2 3 -1 4 5 [6]");
        assertThat(WORK.call("Top.main").printed()).isEqualTo("go 7 54321 -1 99 1 [1, 5]");
        assertThat(WORK.routine("Asks.main").parameters()).isEmpty();
        assertThat(WORK.call("Cases.main", 0).printed()).isEqualTo("quit");
    }
}
