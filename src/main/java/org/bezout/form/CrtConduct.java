package org.bezout.form;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Operation;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** What replies and operations show about work on the Chinese remainder theorem or Garner's algorithm. */
final class CrtConduct extends Conduct {
    private static final List<String> ALGORITHM_PROBES =
            List.of("[3, 8, 5, 12], [7, 11, 13, 17]", "[9, 2, 15, 4], [13, 5, 19, 11]");

    private final boolean garner;
    private final List<Values> algorithmProbes;

    CrtConduct(Task task, boolean garner) {
        this.garner = garner;
        algorithmProbes = Forms.inputs(task, ALGORITHM_PROBES);
    }

    @Override
    public List<Values> algorithmProbes() {
        return algorithmProbes;
    }

    /** Only the plain sum works with M/mᵢ for every i: Garner's products stop short of the later moduli. */
    @Override
    public Algorithm algorithm(List<Probe> traced) {
        if (traced.stream()
                .anyMatch(probe -> Searches.triesDividends(probe.reply().operations()))) {
            return Algorithm.SEARCH;
        }
        if (traced.stream()
                .allMatch(probe -> probe.reply().operations().size()
                        < probe.input().vector("moduli").size())) {
            return Algorithm.NO_WORK;
        }
        if (!traced.stream().allMatch(CrtConduct::usesEveryCofactor)) {
            return Algorithm.MIXED_RADIX;
        }
        // Garner's algorithm may check itself against the sum.
        return garner && traced.stream().allMatch(CrtConduct::weighsThirdDigit)
                ? Algorithm.UNFAMILIAR
                : Algorithm.CRT_SUM;
    }

    /** With the lists exchanged, it would multiply and divide by residues. */
    @Override
    public boolean isAttemptedIn(List<Probe> traced) {
        return traced.stream().allMatch(probe -> {
            List<BigInteger> moduli = probe.input().vector("moduli");
            Set<BigInteger> divisors = new HashSet<>();
            boolean multipliesThem = false;
            for (Operation operation : probe.reply().operations()) {
                switch (operation.operator()) {
                    case DIVIDE, REMAINDER -> divisors.add(operation.right());
                    case MULTIPLY ->
                        multipliesThem |= dividesProduct(operation.left(), probe)
                                && dividesProduct(operation.right(), probe)
                                && dividesProduct(operation.left().multiply(operation.right()), probe);
                    default -> {}
                }
            }
            return multipliesThem || moduli.stream().filter(divisors::contains).count() >= moduli.size() - 1;
        });
    }

    private static boolean dividesProduct(BigInteger factor, Probe probe) {
        return factor.compareTo(BigInteger.ONE) > 0
                && CrtForms.product(probe.input()).mod(factor).signum() == 0;
    }

    /** Whether it forms q₃m₁m₂, or by Horner's rule (q₃ + q₄m₃)m₂. */
    private static boolean weighsThirdDigit(Probe probe) {
        List<BigInteger> m = probe.input().vector("moduli");
        BigInteger place = m.get(0).multiply(m.get(1));
        BigInteger upper = probe.expected().integer("x").divide(place);
        List<BigInteger> products = List.of(upper.mod(m.get(2)).multiply(place), upper.multiply(m.get(1)));
        return probe.reply().operations().stream()
                .anyMatch(operation -> operation.operator() == Operation.Operator.MULTIPLY
                        && products.contains(operation.left().multiply(operation.right())));
    }

    /** A second list of the digits' length is wrong digits, or something else that the student chose to return. */
    @Override
    public boolean leavesUnread(Reading reading, List<Probe> replies, Set<Word> namesNearby) {
        return garner && !reading.has("digits") && replies.stream().allMatch(CrtConduct::returnsDigitsBesideMore);
    }

    private static boolean returnsDigitsBesideMore(Probe probe) {
        List<BigInteger> moduli = probe.input().vector("moduli");
        Datum value = probe.reply().value();
        return Data.numbers(value).size() > moduli.size()
                && Data.innermostLists(value)
                        .map(Data::numbers)
                        .anyMatch(list -> list.size() == moduli.size()
                                && IntStream.range(0, list.size())
                                        .allMatch(i -> list.get(i).compareTo(moduli.get(i)) < 0));
    }

    private static boolean usesEveryCofactor(Probe probe) {
        Set<BigInteger> operands = probe.reply().operations().stream()
                .flatMap(operation -> Stream.of(operation.left(), operation.right()))
                .collect(Collectors.toCollection(HashSet::new));
        BigInteger product = CrtForms.product(probe.input());
        // A cofactor that is found by float division is no operand of a later operation on integers.
        probe.reply().operations().stream()
                .filter(operation -> operation.operator() == Operation.Operator.DIVIDE
                        && operation.left().equals(product)
                        && operation.right().signum() > 0)
                .forEach(operation -> operands.add(product.divide(operation.right())));
        return probe.input().vector("moduli").stream().map(product::divide).allMatch(operands::contains);
    }

    /** Merging congruences one at a time is a fair way to do {@code crt}, and its operations are Garner's. */
    @Override
    public Algorithm.Fit fit(Algorithm algorithm) {
        return switch (algorithm) {
            case CRT_SUM -> garner ? Algorithm.Fit.SISTERS : Algorithm.Fit.RIGHT;
            case MIXED_RADIX -> Algorithm.Fit.RIGHT;
            case SEARCH -> Algorithm.Fit.WRONG;
            default -> Algorithm.Fit.UNCLEAR;
        };
    }

    @Override
    public boolean isPlainChoice(Reading reading) {
        return garner == reading.has("digits");
    }

    @Override
    public boolean isLikeliestOnLists() {
        return !garner;
    }

    @Override
    public boolean outweighsName(Algorithm algorithm, Reading reading) {
        return garner ? reading.has("digits") : algorithm == Algorithm.CRT_SUM;
    }
}
