package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.catalog.Tasks;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** What replies and operations show about work on one of the four gcd tasks. */
final class GcdConduct extends Conduct {
    private static final List<String> COPRIME_PROBES =
            List.of("799, 426", "1071, 464", "141, 95", "1001, 393", "859, 312", "377, 233");

    /** 28-bit pairs: long enough to show a pattern, and their coefficients fit an int. */
    private static final List<String> ALGORITHM_PROBES =
            List.of("267914291, 165580133", "214358883, 98415774", "190392490, 135301853");

    private final Forms forms;
    private final boolean extended;
    private final boolean binary;
    private final List<Values> algorithmProbes;
    private final List<Values> coprimeProbes;
    private final @Nullable Forms larger;

    GcdConduct(Forms forms, boolean extended, boolean binary) {
        this.forms = forms;
        this.extended = extended;
        this.binary = binary;
        algorithmProbes = Forms.inputs(forms.task(), ALGORITHM_PROBES);
        coprimeProbes = Forms.inputs(forms.task(), COPRIME_PROBES);
        larger = extended
                ? null
                : new GcdForms(Tasks.find("x" + forms.task().id()).orElseThrow());
    }

    /** An extended gcd that was written for inverses may work only on coprime numbers. */
    @Override
    public List<Values> narrowerProbes(List<Probe> replies) {
        Probe first = replies.get(0);
        return extended
                        && !first.reply()
                                .value()
                                .equals(Datum.of(first.expected().integer("gcd")))
                ? coprimeProbes
                : List.of();
    }

    @Override
    public boolean turnsDownTheRest(List<Probe> replies) {
        return replies.stream()
                .allMatch(probe -> probe.expected().integer("gcd").equals(BigInteger.ONE)
                        != (probe.reply().outcome() == Outcome.THREW
                                ? Endings.declines(probe.reply())
                                : Endings.declinesInWords(probe.reply())));
    }

    @Override
    public List<Values> algorithmProbes() {
        return algorithmProbes;
    }

    @Override
    public Algorithm algorithm(List<Probe> traced) {
        return GcdAlgorithms.behind(traced);
    }

    @Override
    public Algorithm.Fit fit(Algorithm algorithm) {
        return switch (algorithm) {
            case DIVISION -> binary ? Algorithm.Fit.SISTERS : Algorithm.Fit.RIGHT;
            case HALVING -> binary ? Algorithm.Fit.RIGHT : Algorithm.Fit.SISTERS;
            case SUBTRACTION, SEARCH -> Algorithm.Fit.WRONG;
            default -> Algorithm.Fit.UNCLEAR;
        };
    }

    @Override
    public boolean isPlainChoice(Reading reading) {
        return !binary;
    }

    @Override
    public boolean isPartOfMore(List<Probe> replies, Set<Word> words, boolean script) {
        if (larger == null) {
            return false;
        }
        return (words.contains(Word.EXTENDED) && !replies.stream().allMatch(GcdConduct::returnsBareNumber))
                || givesAnInverse(replies)
                || ReadingSearch.best(larger, replies, script)
                        .filter(match -> match.right() >= 0.5
                                || (match.alike() >= 0.5
                                        && ((match.reading().isReturned() && !Endings.returnTables(replies))
                                                || (match.reading().inText()
                                                        && match.reading().isLabelled()))
                                        && match.reading().has("gcd")
                                        && forms.claim(words) != Claim.EXACT))
                        .isPresent();
    }

    @Override
    public boolean answersSomethingElse(List<Probe> replies) {
        return Arithmetic.explains(replies);
    }

    @Override
    public boolean givesOnlyAPart(List<Probe> replies) {
        return extended && givesAnInverse(replies);
    }

    /** Coefficients go below zero, and a routine that has worked them out gives more than the gcd, if it ends at all. */
    @Override
    public boolean isAttemptedIn(List<Probe> traced) {
        if (extended) {
            return traced.stream()
                    .allMatch(probe ->
                            (worksBelowZero(probe) && !givesOnlyTheGcd(probe)) || returnsFractionsBesideTheGcd(probe));
        }
        // Fast powering halves too, but it subtracts nothing except 1.
        return fit(algorithm(traced)) == Algorithm.Fit.RIGHT
                && (!binary
                        || traced.stream()
                                .allMatch(probe -> probe.reply().operations().stream()
                                                .filter(operation -> operation.operator() == Operation.Operator.SUBTRACT
                                                        && !operation.right().equals(BigInteger.ONE))
                                                .count()
                                        > 3));
    }

    @Override
    public boolean keepsBackTheRest(List<Probe> traced) {
        return extended
                && !traced.isEmpty()
                && traced.stream().allMatch(probe -> worksBelowZero(probe) && givesOnlyTheGcd(probe));
    }

    @Override
    public boolean startsOver(List<Probe> traced) {
        return traced.stream().anyMatch(GcdAlgorithms::startsOver);
    }

    @Override
    public boolean isPartOfAttempt(List<Probe> traced, Set<Word> words) {
        return larger != null
                && (larger.conduct().isAttemptedIn(traced)
                        || (words.contains(Word.EXTENDED) && traced.stream().anyMatch(GcdConduct::worksBelowZero)));
    }

    private static boolean returnsFractionsBesideTheGcd(Probe probe) {
        List<Datum> parts = Data.leaves(probe.reply().value()).toList();
        return parts.size() == 3
                && parts.contains(Datum.of(probe.expected().integer("gcd")))
                && parts.stream().filter(Datum.Real.class::isInstance).count() == 2;
    }

    /** Knuth's binary gcd and least remainders have negative numbers too, but theirs only shrink. */
    private static boolean worksBelowZero(Probe probe) {
        List<BigInteger> negatives = probe.reply().operations().stream()
                .flatMap(operation -> Stream.of(operation.left(), operation.right()))
                .filter(n -> n.signum() < 0)
                .distinct()
                .toList();
        long growths = IntStream.range(1, negatives.size())
                .filter(i -> negatives.get(i).compareTo(negatives.get(i - 1)) < 0)
                .count();
        return growths >= 3 && 4 * growths >= negatives.size();
    }

    /** A count of steps or a menu's item is far smaller than a coefficient for these pairs. */
    private static boolean givesOnlyTheGcd(Probe probe) {
        Reply reply = probe.reply();
        Datum given = Data.numbers(reply.value()).isEmpty()
                ? Endings.textOf(reply).view("numbers")
                : new Datum.Seq(List.of(reply.value(), new Datum.Seq(reply.arguments())));
        return Endings.finished(reply)
                && !Data.numbers(given).isEmpty()
                && Data.numbers(given).stream()
                        .allMatch(n -> n.bitLength() < 12
                                || n.equals(probe.input().integer("a"))
                                || n.equals(probe.input().integer("b")));
    }

    /** Whether it returns one coefficient alone, as a function that finds inverses by Euclid's algorithm does. */
    private static boolean givesAnInverse(List<Probe> replies) {
        List<Probe> coprime = replies.stream()
                .filter(probe -> probe.expected().integer("gcd").equals(BigInteger.ONE))
                .toList();
        return !coprime.isEmpty()
                && coprime.stream().allMatch(probe -> {
                    BigInteger a = probe.input().integer("a");
                    BigInteger b = probe.input().integer("b");
                    return probe.reply().value() instanceof Datum.Int n
                            && !Set.of(a, b).contains(n.value())
                            && (Forms.congruent(new Value.Int(a.multiply(n.value())), BigInteger.ONE, b)
                                    || Forms.congruent(new Value.Int(b.multiply(n.value())), BigInteger.ONE, a));
                });
    }

    private static boolean returnsBareNumber(Probe probe) {
        return probe.reply().value() instanceof Datum.Int
                && probe.reply().printed().isBlank()
                && probe.reply().arguments().size() == 2;
    }
}
