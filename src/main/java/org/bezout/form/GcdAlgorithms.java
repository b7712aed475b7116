package org.bezout.form;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezout.call.Operation;
import org.bezout.call.Reply;

/** Tells the gcd algorithms apart by their operations, counted for each step that Euclid's algorithm would take. */
final class GcdAlgorithms {
    private static final int LONG_AFTER = 12;

    private int euclidSteps;
    private int divisions;
    private int divisionsOfRemainders;
    private int halvings;
    private int shifts;
    private int subtractions;
    private int remaindersMet;

    private GcdAlgorithms() {}

    static Algorithm behind(List<Probe> traced) {
        if (traced.stream()
                .anyMatch(probe -> Searches.triesDivisors(probe.reply().operations()))) {
            return Algorithm.SEARCH;
        }
        GcdAlgorithms counts = new GcdAlgorithms();
        traced.forEach(counts::add);
        return counts.algorithm();
    }

    /** Whether the larger number is divided or reduced again, long after that was first done. */
    static boolean startsOver(Probe probe) {
        List<Operation> operations = probe.reply().operations();
        IntSummaryStatistics places = IntStream.range(0, operations.size())
                .filter(i -> operations.get(i).left().equals(probe.input().integer("a")))
                .filter(i -> operations.get(i).operator() != Operation.Operator.MULTIPLY)
                .summaryStatistics();
        return operations.size() == Reply.TRACE_LIMIT
                || (places.getCount() > 1 && places.getMax() - places.getMin() > LONG_AFTER);
    }

    private void add(Probe probe) {
        Set<BigInteger> remainders =
                remainders(probe.input().integer("a"), probe.input().integer("b"));
        euclidSteps += remainders.size() - 1;
        Set<BigInteger> unmet = new HashSet<>(remainders);
        for (Operation operation : probe.reply().operations()) {
            remaindersMet += unmet.remove(operation.left().abs()) ? 1 : 0;
            BigInteger right = operation.right().abs();
            switch (operation.operator()) {
                case DIVIDE, REMAINDER -> {
                    if (right.bitCount() == 1) {
                        halvings++;
                        shifts += operation.operator() == Operation.Operator.DIVIDE ? 1 : 0;
                    } else {
                        divisions++;
                        divisionsOfRemainders += remainders.contains(right)
                                        && (remainders.contains(operation.left().abs())
                                                || (right.signum() > 0
                                                        && operation
                                                                        .left()
                                                                        .mod(right)
                                                                        .signum()
                                                                == 0))
                                ? 1
                                : 0;
                    }
                }
                case SHIFT_RIGHT -> {
                    halvings++;
                    shifts++;
                }
                case BIT_TEST -> halvings++;
                case SUBTRACT -> subtractions++;
                default -> {}
            }
        }
    }

    private Algorithm algorithm() {
        boolean divides = divisions >= 0.5 * euclidSteps;
        boolean halves = halvings >= 0.7 * euclidSteps;
        if (divides) {
            // Least-remainder Euclid halves the divisor at each step, but never as often as the binary algorithm
            // halves.
            if (halvings >= 1.3 * euclidSteps) {
                return Algorithm.UNFAMILIAR;
            }
            return divisionsOfRemainders >= 0.9 * divisions ? Algorithm.DIVISION : Algorithm.OTHER_DIVISION;
        }
        if (divisions >= 0.25 * euclidSteps) {
            return Algorithm.UNFAMILIAR;
        }
        if (halves) {
            return shifts >= euclidSteps && remaindersMet >= 0.9 * euclidSteps
                    ? Algorithm.OWN_DIVISION
                    : Algorithm.HALVING;
        }
        if (halvings >= 0.3 * euclidSteps) {
            return Algorithm.UNFAMILIAR;
        }
        return subtractions >= euclidSteps ? Algorithm.SUBTRACTION : Algorithm.NO_WORK;
    }

    private static Set<BigInteger> remainders(BigInteger a, BigInteger b) {
        Set<BigInteger> remainders = new HashSet<>(List.of(a));
        for (BigInteger[] pair = {a, b};
                pair[1].signum() != 0;
                pair = new BigInteger[] {pair[1], pair[0].mod(pair[1])}) {
            remainders.add(pair[1]);
        }
        return remainders;
    }
}
