package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import org.bezout.call.Library;
import org.bezout.call.LibraryCall;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaCountingTest {
    private static final Loaded WORK = Loaded.of("Lab.java", """
            import java.lang.invoke.*;
            import java.math.BigInteger;
            import java.util.*;
            import java.util.function.*;
            class Lab {
                static int loop(int n) { int s = 0; for (int i = 0; i < n; i++) s += one(); return s; }
                static int one() { return 1; }
                static void evade() {
                    while (true) { try { while (true) { } } catch (Throwable t) { } finally { one(); } }
                }
                static int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); }
                static int throwing(int n) { for (int i = 0; i < n; i++) { try { divide(0); } catch (Exception e) { } } return n; }
                static int divide(int a) { return 1 / a; }
                static void leave() { System.out.print("bye"); try { Runtime.getRuntime().halt(3); } catch (Throwable t) { } }
                static void flood(int n) { String line = "я".repeat(999); for (int i = 0; i < n; i++) System.out.println(i + line); }
                static List<long[]> hoard = new LinkedList<>();
                static void eat() { while (true) hoard.add(new long[1 << 20]); }
                static int[] huge() { return new int[1 << 20]; }
                static void nap(long millis) throws Exception { Thread.sleep(millis); }
                static void threads(int n) { for (int i = 0; i < n; i++) new Thread(() -> System.out.print("t")).start(); }
                static String chance() { System.out.print(new int[0]); return new Random().nextInt() + " " + Math.random() + " " + System.nanoTime()
                        + java.util.concurrent.ThreadLocalRandom.current().nextLong(5, 1L << 60); }
                static long mixed(long a, int b, BigInteger c) {
                    BinaryOperator<BigInteger> mod = BigInteger::mod;
                    return (a >> b) + (int) (a / 2.0) + mod.apply(c, BigInteger.TEN).longValue();
                }
                static BigInteger direct(BigInteger a, BigInteger b) { return a.gcd(b); }
                static BigInteger bound(BigInteger a, BigInteger b) { UnaryOperator<BigInteger> f = a::gcd; return f.apply(b); }
                static Object reflected(BigInteger a, BigInteger b) throws Exception {
                    return Class.forName("java.math.BigInteger").getMethod("g" + "cd", BigInteger.class).invoke(a, b);
                }
                static Object handled(BigInteger a, BigInteger b) throws Throwable {
                    Class<?> z = BigInteger.class;
                    return MethodHandles.lookup().findVirtual(z, "gcd", MethodType.methodType(z, z)).invoke(a, b);
                }
                static int prime(int bits) { return BigInteger.probablePrime(bits, new Random()).bitLength(); }
                static int certain(int bits) { return new BigInteger(bits, 20, new Random()).bitLength(); }
                static BigInteger power(BigInteger e) { return BigInteger.TWO.modPow(e, BigInteger.valueOf(7)); }
            }
            class Fails { static int zero, x = 1 / zero; static int fails() { return 1; } }
            class Spins { static { for (int i = 0; i >= 0; i *= 2) { } } static int spins() { return 1; } }
            class Table { static int t = Lab.loop(200_000); static { System.out.print("made"); } static int table() { return t + 0 * t; } }
            """);

    @AfterAll
    static void close() {
        WORK.close();
    }

    @Test
    void stepsAreLoopPassesAndCalls() {
        assertThat(WORK.call("loop", 10).steps()).isEqualTo(21);
        assertThat(WORK.call("evade"))
                .extracting(Reply::outcome, Reply::steps, Reply::place)
                .containsExactly(Outcome.STEP_LIMIT, Loaded.BUDGET, new Place("Lab.java", 0, 9));
    }

    @Test
    void depthIsCountedAndSurvivesExceptions() {
        assertThat(WORK.value("deep", 20_000)).isEqualTo("20000");
        assertThat(WORK.call("deep", -1))
                .extracting(Reply::outcome, Reply::steps)
                .containsExactly(Outcome.STACK_LIMIT, 30_001L);
        assertThat(WORK.value("throwing", 40_000)).isEqualTo("40000");
    }

    @Test
    void eachLimitCostsOneCall() {
        assertThat(List.of(
                        WORK.call("flood", 9000),
                        WORK.call("eat"),
                        WORK.call("huge"),
                        WORK.call("nap", 3000),
                        WORK.call("threads", 50)))
                .map(Reply::outcome)
                .containsExactly(
                        Outcome.OUTPUT_LIMIT,
                        Outcome.MEMORY_LIMIT,
                        Outcome.ANSWER_LIMIT,
                        Outcome.TIME_LIMIT,
                        Outcome.PROCESS_LIMIT);
        assertThat(WORK.call("threads", 3).printed()).isEqualTo("ttt");
        assertThat(WORK.value("nap", 1000)).isEqualTo("null");
        assertThat(WORK.call("leave"))
                .extracting(Reply::outcome, Reply::printed)
                .containsExactly(Outcome.EXITED, "bye");
        assertThat(WORK.call("divide", 0))
                .extracting(Reply::outcome, Reply::error, Reply::place)
                .containsExactly(Outcome.THREW, "ArithmeticException: / by zero", new Place("Lab.java", 0, 13));
    }

    @Test
    void longOutputKeepsWholeLinesFromBothEnds() {
        assertThat(WORK.call("flood", 100).printed().lines())
                .map(line -> line.replace("я".repeat(999), ""))
                .containsExactly("0", "1", "2", "…", "97", "98", "99");
    }

    @Test
    void initialisersAndChanceGiveTheSameRepliesEachTime() {
        for (String name : List.of("fails", "spins", "table", "chance")) {
            assertThat(WORK.call(name))
                    .usingRecursiveComparison()
                    .ignoringFields("state")
                    .isEqualTo(WORK.call(name));
        }
        assertThat(WORK.call("fails").error()).isEqualTo("ArithmeticException: / by zero");
        assertThat(WORK.call("spins").outcome()).isEqualTo(Outcome.STEP_LIMIT);
        assertThat(WORK.value("table")).isEqualTo("200000");
    }

    @Test
    void operationsAreTracedWithTheirOperands() {
        assertThat(WORK.call("mixed", 9, 1, 25).operations())
                .map(op -> op.operator() + " " + op.type() + " " + op.left() + " " + op.right() + " "
                        + op.place().line())
                .containsExactly(
                        "SHIFT_RIGHT LONG 9 1 25",
                        "CONVERT FLOAT 9 0 25",
                        "DIVIDE FLOAT 9 2 25",
                        "CONVERT INT 4 0 25",
                        "ADD LONG 4 4 25",
                        "REMAINDER UNBOUNDED 25 10 24",
                        "CONVERT LONG 5 0 25",
                        "ADD LONG 8 5 25");
        assertThat(WORK.call("loop", 5000).operations()).hasSize(Reply.TRACE_LIMIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct", "bound", "reflected", "handled"})
    void libraryCallsAreNotedAndSpoiledHoweverMade(String name) {
        assertThat(WORK.value(name, 12, 8)).isEqualTo("4");
        Reply spoiled = WORK.send(WORK.routine(name), "", Set.of(Library.GCD), 12, 8);
        assertThat(spoiled.value()).isEqualTo(Datum.of(5));
        assertThat(spoiled.libraryCalls())
                .extracting(LibraryCall::kind, LibraryCall::name)
                .containsExactly(tuple(Library.GCD, "BigInteger.gcd"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"prime", "certain"})
    void aSearchForAPrimeCostsSteps(String name) {
        assertThat(WORK.value(name, 64)).isEqualTo("64");
        assertThat(WORK.call(name, 54321).outcome()).isEqualTo(Outcome.STEP_LIMIT);
    }

    @Test
    void onlyANegativePowerIsAnInverse() {
        assertThat(WORK.call("power", 5).libraryCalls()).isEmpty();
        assertThat(WORK.call("power", -1).libraryCalls()).map(LibraryCall::kind).containsExactly(Library.INVERSE);
    }
}
