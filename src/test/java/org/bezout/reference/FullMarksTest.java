package org.bezout.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.bezout.api.Bezout;
import org.bezout.api.Congruence;
import org.bezout.api.Division;
import org.bezout.api.MixedRadix;
import org.bezout.api.PolyBezout;
import org.bezout.api.Solution;
import org.bezout.api.SolutionSet;
import org.bezout.lab.Case;
import org.bezout.lab.Labs;
import org.bezout.lab.TaskPlan;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Fails when the reference would lose points in a built-in lab. It is the only test of the mutation profile,
 * so it must judge by the labs' cases and checkers, and by nothing else.
 */
class FullMarksTest {
    /** The slowest case takes the reference some milliseconds. */
    private static final Duration CPU_PER_CASE = Duration.ofSeconds(1);

    private static final List<TaskPlan> PLANS = Labs.BUILT_IN.stream()
            .flatMap(lab -> Labs.open(lab, List.of()).plan(null).tasks().stream())
            .toList();

    private static final class Knuth implements Solution {
        @Override
        public BigInteger gcdBinary(BigInteger a, BigInteger b) {
            return KnuthBinaryGcd.gcd(a, b, Observer.none());
        }

        @Override
        public Bezout xgcdBinary(BigInteger a, BigInteger b) {
            return KnuthBinaryGcd.xgcd(a, b, Observer.none());
        }
    }

    static List<String> tasks() {
        return PLANS.stream().map(plan -> plan.task().id()).distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void theReferenceLosesNoPoint(String task) throws Exception {
        grade(task, input -> answer(new ReferenceSolution(), task, input));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcd-binary", "xgcd-binary"})
    void knuthsVariantLosesNoPoint(String task) throws Exception {
        grade(task, input -> answer(new Knuth(), task, input));
    }

    private static void grade(String id, UnaryOperator<Values> solution) throws Exception {
        List<TaskPlan> plans =
                PLANS.stream().filter(plan -> plan.task().id().equals(id)).toList();
        Task task = plans.get(0).task();
        List<Values> inputs = plans.stream()
                .flatMap(plan -> plan.groups().stream())
                .filter(group -> group.weight() > 0)
                .flatMap(group -> group.cases().stream())
                .map(Case::input)
                .toList();
        AtomicLong caseStart = new AtomicLong();
        runWatched(caseStart, () -> {
            for (Values input : inputs) {
                caseStart.set(cpuNanos(Thread.currentThread()));
                assertThat(task.rejection(input, solution.apply(input)))
                        .as(() -> input.plain().toString())
                        .isEmpty();
            }
        });
    }

    /** Only a mutant is ever stopped. Newer JDKs cannot stop a thread, which is why the profile needs JDK 17. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void runWatched(AtomicLong caseStart, Runnable cases)
            throws InterruptedException, ExecutionException {
        FutureTask<Void> run = new FutureTask<>(cases, null);
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        while (thread.isAlive()) {
            thread.join(50);
            if (cpuNanos(thread) - caseStart.get() > CPU_PER_CASE.toNanos()) {
                thread.stop();
                fail("a case did not finish");
            }
        }
        run.get();
    }

    private static long cpuNanos(Thread thread) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    }

    private static Values answer(Solution solution, String task, Values in) {
        Values out = Values.EMPTY;
        return switch (task) {
            case "gcd-euclid" -> out.with("gcd", solution.gcdEuclid(in.integer("a"), in.integer("b")));
            case "gcd-binary" -> out.with("gcd", solution.gcdBinary(in.integer("a"), in.integer("b")));
            case "xgcd-euclid" -> values(solution.xgcdEuclid(in.integer("a"), in.integer("b")));
            case "xgcd-binary" -> values(solution.xgcdBinary(in.integer("a"), in.integer("b")));
            case "mod-inverse" ->
                solution.modInverse(in.integer("a"), in.integer("m"))
                        .map(inverse -> out.with("inverse", inverse))
                        .orElse(out);
            case "linear-congruence" -> {
                Optional<Congruence> all = solution.linearCongruence(in.integer("a"), in.integer("b"), in.integer("m"));
                yield all.map(one -> out.with("x", one.x()).with("modulus", one.modulus()))
                        .orElse(out);
            }
            case "crt" -> out.with("x", solution.crt(in.vector("residues"), in.vector("moduli")));
            case "garner" -> {
                MixedRadix number = solution.garner(in.vector("residues"), in.vector("moduli"));
                yield out.with("x", number.x()).with("digits", number.digits());
            }
            case "gauss" -> {
                Optional<SolutionSet> all = solution.gauss(in.matrix("a"), in.vector("b"), in.integer("p"));
                yield all.map(set ->
                                out.with("particular", set.particular()).with("basis", new Value.Matrix(set.basis())))
                        .orElse(out)
                        .with("consistent", new Value.Flag(all.isPresent()));
            }
            case "poly-divide" -> {
                Division division = solution.polyDivide(in.vector("f"), in.vector("g"), in.integer("p"));
                yield out.with("quotient", division.quotient()).with("remainder", division.remainder());
            }
            case "poly-xgcd" -> {
                PolyBezout bezout = solution.polyXgcd(in.vector("f"), in.vector("g"), in.integer("p"));
                yield out.with("gcd", bezout.gcd()).with("u", bezout.u()).with("v", bezout.v());
            }
            case "poly-gcd-z" -> out.with("gcd", solution.polyGcdZ(in.vector("f"), in.vector("g")));
            default -> throw new IllegalArgumentException(task);
        };
    }

    private static Values values(Bezout bezout) {
        return Values.EMPTY.with("gcd", bezout.gcd()).with("x", bezout.x()).with("y", bezout.y());
    }
}
