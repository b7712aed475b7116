package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Library;
import org.bezout.call.Operation;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** The Chinese remainder theorem and Garner's algorithm. */
final class CrtForms extends Forms {
    private static final List<String> PROBES = List.of(
            "[2, 3, 2], [3, 5, 7]",
            "[4, 2, 9], [5, 7, 11]",
            "[1, 3, 2], [3, 5, 4]",
            "[5, 3], [7, 13]",
            "[6, 1, 4], [11, 3, 7]",
            "[7, 2], [9, 8]",
            "[1, 2, 3, 5], [2, 3, 5, 7]",
            "[10, 3, 1], [13, 4, 5]");
    /** For routines that take just two congruences, or just three. */
    private static final List<String> MORE_PROBES =
            List.of("[3, 9], [5, 11]", "[10, 4], [17, 7]", "[2, 11], [3, 19]", "[12, 5], [23, 6]");

    private static final List<String> ALGORITHM_PROBES =
            List.of("[3, 8, 5, 12], [7, 11, 13, 17]", "[9, 2, 15, 4], [13, 5, 19, 11]");

    private static final Slot X = Slot.of("x", Field.Type.INTEGER)
            .like((probe, value) -> congruent(value, probe.expected().integer("x"), product(probe.input())));
    private static final Slot DIGITS = Slot.of("digits", Field.Type.VECTOR)
            .inEitherOrder()
            .like((probe, value) -> value instanceof Value.Vector digits
                    && digits.items().size() == probe.input().vector("moduli").size()
                    && digits.items()
                            .get(0)
                            .equals(probe.input().vector("residues").get(0)));
    private static final List<Template> CRT = List.of(Template.of(Template.Use.IF_BEST, X));
    private static final List<Template> GARNER = List.of(
            Template.of(Template.Use.IF_FOUND, X, DIGITS.returnedOnly()),
            CRT.get(0),
            Template.of(Template.Use.IF_NOTHING_ELSE, DIGITS.returnedOnly()));

    private final boolean garner;
    private final List<Values> algorithmProbes;
    private final List<Values> moreProbes;

    CrtForms(Task task) {
        super(task, PROBES);
        garner = task.id().equals("garner");
        algorithmProbes = inputs(task, ALGORITHM_PROBES);
        moreProbes = inputs(task, MORE_PROBES);
    }

    @Override
    public List<Values> probes(Layout layout) {
        List<Values> fitting = layout.fixedLength() == 0
                ? List.of()
                : Stream.concat(probes().stream(), moreProbes.stream())
                        .filter(layout::fits)
                        .toList();
        return fitting.size() > 1 ? fitting : probes();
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
        if (!traced.stream().allMatch(CrtForms::usesEveryCofactor)) {
            return Algorithm.MIXED_RADIX;
        }
        // Garner's algorithm may check itself against the sum.
        return garner && traced.stream().allMatch(CrtForms::weighsThirdDigit)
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
                && product(probe.input()).mod(factor).signum() == 0;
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
        return garner
                && !reading.has("digits")
                && replies.stream()
                        .allMatch(probe -> Data.innermostLists(probe.reply().value())
                                .map(Data::numbers)
                                .anyMatch(list -> list.size()
                                                == probe.input()
                                                        .vector("moduli")
                                                        .size()
                                        && list.size()
                                                < Data.numbers(probe.reply().value())
                                                        .size()
                                        && IntStream.range(0, list.size())
                                                .allMatch(i -> list.get(i)
                                                                .compareTo(probe.input()
                                                                        .vector("moduli")
                                                                        .get(i))
                                                        < 0)));
    }

    private static boolean usesEveryCofactor(Probe probe) {
        Set<BigInteger> operands = probe.reply().operations().stream()
                .flatMap(operation -> Stream.of(operation.left(), operation.right()))
                .collect(Collectors.toSet());
        BigInteger product = product(probe.input());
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

    @Override
    public Set<Library> libraries() {
        return Set.of(Library.CRT);
    }

    @Override
    public Claim claim(Set<Word> words) {
        if (words.contains(Word.ASIDE) || !any(words, Word.CRT, Word.GARNER)) {
            return !only(words, Word.CONGRUENCE, Word.SYSTEM)
                    ? Claim.OTHER
                    : words.containsAll(Set.of(Word.CONGRUENCE, Word.SYSTEM)) ? Claim.FAMILY : Claim.SILENT;
        }
        return words.contains(Word.GARNER) == garner ? Claim.EXACT : Claim.OTHER;
    }

    @Override
    List<String> arguments() {
        return List.of(
                "residues, moduli",
                "pairs(residues, moduli)",
                "pairs(moduli, residues)",
                "dict(moduli, residues)",
                // For a solver of a·x ≡ b (mod m).
                "prefixed(1, pairs(residues, moduli))");
    }

    @Override
    List<List<String>> itemByItem() {
        List<List<String>> ways = new ArrayList<>();
        for (int count : List.of(3, 2)) {
            for (List<String> lists : List.of(List.of("residues", "moduli"), List.of("moduli", "residues"))) {
                ways.add(IntStream.range(0, count)
                        .mapToObj(i -> "%s[%d], %s[%d]".formatted(lists.get(0), i, lists.get(1), i))
                        .toList());
                ways.add(lists.stream()
                        .map(list -> IntStream.range(0, count)
                                .mapToObj(i -> list + "[" + i + "]")
                                .collect(Collectors.joining(", ")))
                        .toList());
            }
        }
        return ways;
    }

    @Override
    String fillers() {
        return "count(moduli), product(moduli), degree(moduli), ones(moduli)";
    }

    @Override
    List<String> typed() {
        List<String> ways = Stream.of("residues, moduli", "moduli, residues")
                .flatMap(lists -> {
                    String lines = "line(" + lists.replace(", ", "), line(") + ")";
                    return Stream.of(
                            lines,
                            "count(moduli), " + lines,
                            "count(moduli), " + lists,
                            "count(moduli), pairs(" + lists + ")",
                            "count(moduli), rows(pairs(" + lists + "))");
                })
                .collect(Collectors.toCollection(ArrayList::new));
        // For a solver of a·x ≡ b (mod m).
        ways.addAll(Stream.of(
                        "ones(moduli), residues, moduli",
                        "line(ones(moduli)), line(residues), line(moduli)",
                        "prefixed(1, pairs(residues, moduli))",
                        "rows(prefixed(1, pairs(residues, moduli)))")
                .map(way -> "count(moduli), " + way)
                .toList());
        return ways;
    }

    @Override
    List<Template> templates() {
        return garner ? GARNER : CRT;
    }

    @Override
    boolean mayLeaveOut(String slot) {
        return slot.equals("digits");
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        if (parts.has("x")) {
            return Optional.of(parts);
        }
        List<BigInteger> moduli = input.vector("moduli");
        if (!parts.has("digits") || parts.vector("digits").size() != moduli.size()) {
            return Optional.empty();
        }
        BigInteger x = BigInteger.ZERO;
        for (int i = moduli.size() - 1; i >= 0; i--) {
            x = x.multiply(moduli.get(i)).add(parts.vector("digits").get(i));
        }
        return Optional.of(Values.EMPTY.with("x", x).with("digits", parts.get("digits")));
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(Values.EMPTY.with("x", Value.NONE));
    }

    private static BigInteger product(Values input) {
        return input.vector("moduli").stream().reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
