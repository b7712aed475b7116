package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.call.Reply;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** Tells work on the modular inverse from an extended gcd. */
final class InverseConduct extends Conduct {
    private static final Pattern BARE_TRIPLE = Pattern.compile("(?:.*:)?\\(?#[,;]?#[,;]?#\\)?");

    /** The x of an extended gcd is congruent to the inverse. */
    @Override
    public boolean isPartOfMore(List<Probe> replies, Set<Word> words, boolean script) {
        return !words.contains(Word.INVERSE)
                && !replies.stream().allMatch(InverseConduct::callsItAnInverse)
                && ((Forms.any(words, Word.GCD, Word.EXTENDED)
                                && replies.stream().anyMatch(InverseConduct::givesNoResidue)
                                && !declinesWhereThereIsNone(replies))
                        || replies.stream().anyMatch(probe -> givesCoefficients(probe, script)));
    }

    private static boolean callsItAnInverse(Probe probe) {
        return !probe.expected().has("inverse")
                || (Data.numbers(probe.reply().value()).isEmpty()
                        && Word.in(Endings.textOf(probe.reply()).lastLineWithANumber())
                                .contains(Word.INVERSE));
    }

    private static boolean declinesWhereThereIsNone(List<Probe> replies) {
        return replies.stream()
                        .allMatch(probe -> probe.expected().has("inverse")
                                ? probe.reply().value() instanceof Datum.Int
                                : Endings.declines(probe.reply()))
                && replies.stream().anyMatch(probe -> !probe.expected().has("inverse"));
    }

    private static boolean givesNoResidue(Probe probe) {
        return !(probe.reply().value() instanceof Datum.Int n && n.value().signum() >= 0)
                && probe.expected().has("inverse");
    }

    private static boolean givesCoefficients(Probe probe, boolean script) {
        Reply reply = probe.reply();
        Values pair = Values.EMPTY
                .with("a", probe.input().get("a"))
                .with("b", probe.input().get("m"));
        List<BigInteger> returned = Data.numbers(reply.value());
        boolean leavesThemInFields = !script
                && returned.equals(List.of(BigInteger.ONE))
                && Data.numbers(reply.state()).size() > 1;
        return returned.size() > 1
                || leavesThemInFields
                || endsWithBoth(pair, reply)
                || BARE_TRIPLE.matcher(Endings.textOf(reply).wording()).matches()
                || Equation.last(pair, reply.printed()).isPresent();
    }

    /** Whether the last line gives x and y, by those names. */
    private static boolean endsWithBoth(Values pair, Reply reply) {
        Printout line = new Printout(Endings.textOf(reply).lastLine());
        return line.view("after") instanceof Datum.Struct labelled
                && labelled.get("x") instanceof Datum.Int x
                && labelled.get("y") instanceof Datum.Int y
                && pair.integer("a")
                        .multiply(x.value())
                        .add(pair.integer("b").multiply(y.value()))
                        .equals(BigInteger.ONE);
    }
}
