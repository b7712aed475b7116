package org.bezout.task.gauss;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.api.SolutionSet;
import org.bezout.reference.GaussJordan;
import org.bezout.task.Diagnosis;
import org.bezout.task.Values;
import org.bezout.task.common.Inquiry;

/** The ways in which Gaussian elimination goes wrong. Most show when the same system, made easier in one way, passes. */
final class GaussMistakes {
    private static final Values IDENTITY = probe(new long[] {1, 0, 3}, new long[] {0, 1, 5});
    private static final Values DIAGONAL = probe(new long[] {3, 0, 1}, new long[] {0, 2, 5});
    private static final Values TRIANGULAR = probe(new long[] {1, 2, 3}, new long[] {0, 1, 5});
    private static final Values REGULAR = probe(new long[] {2, 3, 1}, new long[] {4, 1, 5});
    private static final Values SINGULAR = probe(new long[] {1, 2, 3}, new long[] {2, 4, 6});

    private static final Values WIDE = probe(new long[] {1, 0, 2, 3}, new long[] {0, 1, 4, 5});
    private static final Values TALL = probe(new long[] {1, 0, 3}, new long[] {0, 1, 5}, new long[] {1, 1, 1});
    private static final Values CONTRADICTION = probe(new long[] {1, 0, 3}, new long[] {0, 0, 5});
    private static final Values LAST_IS_FREE = probe(new long[] {1, 2, 3}, new long[] {0, 0, 0});
    private static final Values NEEDS_A_SWAP = probe(new long[] {0, 1, 3}, new long[] {1, 0, 5});
    private static final Values EQUAL_RIGHT_SIDES = probe(new long[] {0, 1, 3}, new long[] {1, 0, 3});

    private final Inquiry inquiry;
    private final LinearSystem system;
    private final List<GaussJordan.Step> steps = new ArrayList<>();
    private final Optional<SolutionSet> solutions;

    GaussMistakes(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.system = LinearSystem.of(inquiry.input());
        this.solutions = GaussJordan.solve(system.a(), system.b(), system.p(), steps::add);
    }

    Optional<Diagnosis> find() {
        return inquiry.gentle() ? byEasierSystem().or(this::byAnswer).or(this::byProbes) : byAnswer();
    }

    private Optional<Diagnosis> byEasierSystem() {
        LinearSystem reduced = system.modulo(system.p());
        if (!reduced.equals(system) && inquiry.passes(reduced.values())) {
            return inquiry.blame("unreduced-input", "field");
        }
        LinearSystem ordered = withPivotsInPlace();
        if (!ordered.equals(system) && inquiry.passes(ordered.values())) {
            return inquiry.passes(EQUAL_RIGHT_SIDES) && !inquiry.passes(NEEDS_A_SWAP)
                    ? inquiry.blame("half-swapped-rows", "gauss")
                    : inquiry.blame("no-pivot-search", "gauss");
        }
        if (system.equations() != system.unknowns()
                && inquiry.passes(madeSquare().values())
                && !inquiry.passes(WIDE, TALL)) {
            return inquiry.blame("assumed-square", "gauss");
        }
        return Optional.empty();
    }

    private Optional<Diagnosis> byAnswer() {
        Optional<Values> claimed = inquiry.answer().filter(answer -> answer.flag("consistent"));
        if (claimed.isEmpty()) {
            return Optional.empty();
        }
        if (solutions.isEmpty()) {
            return inquiry.gentle() && isNoFaultOfElimination(CONTRADICTION)
                    ? inquiry.blame("missed-inconsistency", "gauss")
                    : Optional.empty();
        }
        Values answer = claimed.get();
        if (!answer.has("particular") || !system.isSolvedBy(answer.vector("particular"))) {
            return Optional.empty();
        }
        List<List<BigInteger>> basis = GaussTask.basis(answer);
        if (basis.stream().allMatch(system.homogeneous()::isSolvedBy)) {
            return isNoFaultOfElimination(LAST_IS_FREE)
                    ? inquiry.blame("incomplete-solution-set", "gauss")
                    : Optional.empty();
        }
        return basis.stream().allMatch(this::solvesWithPivotsNegated) && isNoFaultOfElimination(LAST_IS_FREE)
                ? inquiry.blame("wrong-sign", "gauss")
                : Optional.empty();
    }

    /** Broken elimination gives answers of every kind, so it must work, or a system that needs none must fail. */
    private boolean isNoFaultOfElimination(Values alreadyReduced) {
        return inquiry.passes(REGULAR) || (inquiry.passes(IDENTITY) && !inquiry.passes(alreadyReduced));
    }

    private Optional<Diagnosis> byProbes() {
        boolean scales = steps.stream()
                .anyMatch(step -> step instanceof GaussJordan.Scale scale
                        && !scale.factor().equals(ONE));
        if (scales && inquiry.passes(IDENTITY) && !inquiry.passes(DIAGONAL)) {
            return inquiry.blame("missing-inverse", "gauss");
        }
        boolean clearsAbove = steps.stream()
                .anyMatch(step -> step instanceof GaussJordan.Subtract subtract
                        && subtract.row() < subtract.pivotRow()
                        && subtract.factor().signum() != 0);
        if (clearsAbove
                && inquiry.passes(DIAGONAL)
                && inquiry.answers(
                        TRIANGULAR, answer -> answer.get("particular").equals(TRIANGULAR.get("b")))) {
            return inquiry.blame("no-back-substitution", "gauss");
        }
        boolean gaveUp =
                inquiry.answer().filter(answer -> answer.flag("consistent")).isEmpty();
        if (gaveUp
                && solutions.filter(set -> !set.basis().isEmpty()).isPresent()
                && inquiry.passes(REGULAR)
                && !inquiry.passes(SINGULAR)) {
            return inquiry.blame("incomplete-solution-set", "singular");
        }
        return Optional.empty();
    }

    /** The equations in an order that needs no exchange of rows. */
    private LinearSystem withPivotsInPlace() {
        List<List<BigInteger>> rows = new ArrayList<>(system.augmented());
        for (GaussJordan.Step step : steps) {
            if (step instanceof GaussJordan.Swap swap) {
                Collections.swap(rows, swap.row(), swap.other());
            }
        }
        return LinearSystem.ofAugmented(rows, system.p());
    }

    /** With rows or columns of zeros added. */
    private LinearSystem madeSquare() {
        int size = Math.max(system.equations(), system.unknowns());
        List<List<BigInteger>> a = new ArrayList<>(system.a());
        a.addAll(Collections.nCopies(size - a.size(), List.of()));
        return new LinearSystem(
                a.stream().map(row -> padded(row, size)).toList(), padded(system.b(), size), system.p());
    }

    private static List<BigInteger> padded(List<BigInteger> items, int size) {
        return Stream.concat(items.stream(), Stream.generate(() -> ZERO))
                .limit(size)
                .toList();
    }

    private boolean solvesWithPivotsNegated(List<BigInteger> vector) {
        List<Integer> free = GaussWorking.freeUnknowns(solutions.orElseThrow());
        return system.homogeneous()
                .isSolvedBy(IntStream.range(0, vector.size())
                        .mapToObj(j ->
                                free.contains(j) ? vector.get(j) : vector.get(j).negate())
                        .toList());
    }

    private static Values probe(long[]... rows) {
        return LinearSystem.ofAugmented(7, rows).values();
    }
}
