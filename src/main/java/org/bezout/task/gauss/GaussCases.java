package org.bezout.task.gauss;

import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;

/**
 * Linear systems, each built from a chosen rank and a chosen solution.
 *
 * @param most the most equations, and the most unknowns
 * @param signed whether entries may be negative
 */
record GaussCases(int most, boolean signed) {
    private enum Trait {
        SQUARE,
        FULL_RANK,
        /** Rows are mixed little and then shuffled, so that zeros stand where pivots are first looked for. */
        SPARSE,
        HOMOGENEOUS,
        INCONSISTENT
    }

    static List<Values> simplest() {
        List<Values> simplest = new ArrayList<>();
        addAll(simplest, 1, 1, 2);
        addAll(simplest, 1, 1, 3);
        // Square and with one solution, so that it shows a missing search for a pivot and nothing else.
        simplest.add(LinearSystem.ofAugmented(2, new long[] {0, 1, 0}, new long[] {1, 0, 0})
                .values());
        addAll(simplest, 1, 2, 2);
        addAll(simplest, 2, 1, 2);
        simplest.add(LinearSystem.ofAugmented(3, new long[] {1, 1, 0}).values());
        simplest.add(LinearSystem.ofAugmented(5, new long[] {2, 1}).values());
        addAll(simplest, 2, 2, 2);
        return simplest;
    }

    private static void addAll(List<Values> systems, int equations, int unknowns, long p) {
        for (List<BigInteger> entries : Numbers.allBelow(Collections.nCopies(equations * (unknowns + 1), big(p)))) {
            systems.add(LinearSystem.ofEntries(entries, unknowns, big(p)).values());
        }
    }

    static List<Values> landmarks() {
        return Stream.of(17, 31, 33, 55, 65)
                .map(Primes::widest)
                .flatMap(p -> Stream.of(
                        LinearSystem.ofEntries(bigs(3, -2), 1, p).modulo(p),
                        LinearSystem.ofEntries(bigs(-3, -5, -2, -7, -2, -11), 2, p)
                                .modulo(p)))
                .map(LinearSystem::values)
                .toList();
    }

    Corpus small(List<Values> smallest) {
        return new Corpus(
                smallest,
                List.of(
                        recipe(Trait.SQUARE, Trait.FULL_RANK),
                        recipe(Trait.FULL_RANK),
                        recipe(),
                        recipe(Trait.SQUARE)));
    }

    Corpus corner() {
        List<Values> fixed = Stream.of(
                        LinearSystem.ofAugmented(5, new long[] {0, 0, 0}, new long[] {0, 0, 0}),
                        LinearSystem.ofAugmented(5, new long[] {0, 0, 0}, new long[] {0, 0, 3}),
                        LinearSystem.ofAugmented(
                                7, new long[] {0, 0, 3, 1}, new long[] {0, 2, 0, 4}, new long[] {5, 0, 0, 6}),
                        LinearSystem.ofAugmented(
                                7, new long[] {1, 2, 3, 1}, new long[] {2, 4, 1, 3}, new long[] {1, 3, 5, 2}),
                        LinearSystem.ofAugmented(5, new long[] {2, 1, 1, 3, 1}, new long[] {4, 2, 3, 0, 4}),
                        LinearSystem.ofAugmented(7, new long[] {0, 3, 2, 5}),
                        LinearSystem.ofAugmented(5, new long[] {1, 2, 3}, new long[] {3, 1, 4}),
                        LinearSystem.ofAugmented(5, new long[] {1, 2, 3}, new long[] {3, 1, 2}),
                        LinearSystem.ofAugmented(7, new long[] {2, 3}, new long[] {4, 6}, new long[] {6, 1}),
                        LinearSystem.ofAugmented(
                                7, new long[] {0, 0, 0}, new long[] {0, 0, 0}, new long[] {3, 5, 1}, new long[] {2, 4, 6
                                }))
                .map(LinearSystem::values)
                .toList();
        return new Corpus(
                fixed,
                List.of(
                        recipe(Trait.SQUARE, Trait.FULL_RANK, Trait.SPARSE),
                        recipe(Trait.INCONSISTENT),
                        recipe(Trait.SPARSE),
                        recipe(Trait.HOMOGENEOUS),
                        recipe(Trait.INCONSISTENT, Trait.SPARSE),
                        recipe()));
    }

    Corpus large() {
        return new Corpus(
                landmarks(),
                List.of(
                        recipe(Trait.SQUARE, Trait.FULL_RANK),
                        recipe(),
                        recipe(Trait.INCONSISTENT),
                        recipe(Trait.SPARSE, Trait.FULL_RANK),
                        (dice, bits) -> draw(dice, Primes.draw(dice, Math.min(bits, 4)), most, most, Set.of())));
    }

    static Corpus beyond() {
        return new Corpus(
                Stream.of(
                                LinearSystem.ofAugmented(7, new long[] {-2, 3, -1}, new long[] {1, -4, 2}),
                                LinearSystem.ofAugmented(5, new long[] {7, 13, 11}, new long[] {6, 8, 9}),
                                LinearSystem.ofAugmented(5, new long[] {5, 1, 2}, new long[] {1, 10, 3}),
                                LinearSystem.ofAugmented(3, new long[] {3, 6}))
                        .map(LinearSystem::values)
                        .toList(),
                List.of());
    }

    private Corpus.Recipe recipe(Trait... chosen) {
        Set<Trait> traits = Set.of(chosen);
        return (dice, bits) -> {
            int equations = dice.between(Math.min(2, most), most);
            int unknowns = traits.contains(Trait.SQUARE) ? equations : dice.between(Math.min(2, most), most);
            return draw(dice, Primes.draw(dice, bits), equations, unknowns, traits);
        };
    }

    private Values draw(Dice dice, BigInteger p, int equations, int unknowns, Set<Trait> traits) {
        int full = Math.min(equations, unknowns);
        int rank = traits.contains(Trait.FULL_RANK) ? full : dice.between(full / 2, full - 1);
        List<List<BigInteger>> a =
                mixed(dice, echelon(dice, p, rank, unknowns), equations, unknowns, p, traits.contains(Trait.SPARSE));
        List<BigInteger> b = Collections.nCopies(equations, ZERO);
        if (!traits.contains(Trait.HOMOGENEOUS)) {
            b = new LinearSystem(a, b, p).times(dice.listBelow(p, unknowns));
        }
        if (traits.contains(Trait.INCONSISTENT) && rank < equations) {
            int dependent = dice.between(rank, equations - 1);
            b = Lists.with(
                    b, dependent, b.get(dependent).add(dice.nonZeroBelow(p)).mod(p));
        }
        List<List<BigInteger>> rows = dice.shuffled(new LinearSystem(a, b, p).augmented());
        if (signed && dice.oneIn(4)) {
            rows.replaceAll(row -> row.stream()
                    .map(entry -> entry.signum() > 0 && dice.oneIn(2) ? entry.subtract(p) : entry)
                    .toList());
        }
        return LinearSystem.ofAugmented(rows, p).values();
    }

    /** Independent rows, whose pivots are in columns chosen at random. */
    private static List<List<BigInteger>> echelon(Dice dice, BigInteger p, int rank, int unknowns) {
        List<List<BigInteger>> rows = new ArrayList<>();
        for (int pivot :
                dice.shuffled(IntStream.range(0, unknowns).boxed().toList()).subList(0, rank)) {
            List<BigInteger> row = new ArrayList<>(Collections.nCopies(pivot, ZERO));
            row.add(dice.nonZeroBelow(p));
            row.addAll(dice.listBelow(p, unknowns - pivot - 1));
            rows.add(row);
        }
        return rows;
    }

    /** Each row gets multiples of those before it. So the first rows stay independent, and the rest depend on them. */
    private static List<List<BigInteger>> mixed(
            Dice dice, List<List<BigInteger>> independent, int equations, int unknowns, BigInteger p, boolean sparse) {
        List<List<BigInteger>> rows = new ArrayList<>();
        for (int i = 0; i < equations; i++) {
            List<BigInteger> row =
                    new ArrayList<>(i < independent.size() ? independent.get(i) : Collections.nCopies(unknowns, ZERO));
            for (List<BigInteger> earlier : rows) {
                BigInteger factor = sparse && !dice.oneIn(4) ? ZERO : dice.below(p);
                for (int j = 0; j < unknowns; j++) {
                    row.set(j, row.get(j).add(factor.multiply(earlier.get(j))));
                }
            }
            rows.add(Numbers.mod(row, p));
        }
        return rows;
    }
}
