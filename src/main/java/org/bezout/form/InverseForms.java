package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.call.Library;
import org.bezout.call.Reply;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** The modular inverse. */
final class InverseForms extends Forms {
    private static final List<String> PROBES = List.of(
            "7, 31", "17, 43", "5, 72", "10, 27", "23, 101", "14, 45", "31, 97", "9, 26", "6, 15", "14, 35", "12, 44");
    private static final List<Template> TEMPLATES = List.of(Template.of(
            Template.Use.IF_BEST,
            Slot.of("inverse", Field.Type.INTEGER)
                    .like((probe, value) -> congruent(
                            value,
                            probe.expected().integer("inverse"),
                            probe.input().integer("m")))));

    private static final Pattern BARE_TRIPLE = Pattern.compile("(?:.*:)?\\(?#[,;]?#[,;]?#\\)?");

    InverseForms(Task task) {
        super(task, PROBES);
    }

    @Override
    public Set<Library> libraries() {
        return Set.of(Library.INVERSE, Library.XGCD);
    }

    @Override
    public Claim claim(Set<Word> words) {
        return words.contains(Word.INVERSE) && !any(words, Word.ASIDE, Word.POLYNOMIAL, Word.GAUSS, Word.INVERSE_MATRIX)
                ? Claim.EXACT
                : words.contains(Word.EXTENDED) && only(words, Word.EXTENDED, Word.EUCLID, Word.GCD)
                        ? Claim.SILENT
                        : silentOrOther(words);
    }

    /** The x of an extended gcd is congruent to the inverse. */
    @Override
    public boolean isPartOfMore(List<Probe> replies, Set<Word> words, boolean script) {
        return !words.contains(Word.INVERSE)
                && !replies.stream().allMatch(InverseForms::callsItAnInverse)
                && ((any(words, Word.GCD, Word.EXTENDED)
                                && replies.stream().anyMatch(InverseForms::givesNoResidue)
                                && !declinesWhereThereIsNone(replies))
                        || replies.stream().anyMatch(probe -> givesCoefficients(probe, script)));
    }

    private static boolean callsItAnInverse(Probe probe) {
        return !probe.expected().has("inverse")
                || (Data.numbers(probe.reply().value()).isEmpty()
                        && Word.in(Endings.textOf(probe.reply()).lastLine()).contains(Word.INVERSE));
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

    @Override
    List<String> typed() {
        return List.of("a, m", "line(a, m)", "m, a", "line(m, a)");
    }

    @Override
    List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(Values.EMPTY.with("inverse", Value.NONE));
    }
}
