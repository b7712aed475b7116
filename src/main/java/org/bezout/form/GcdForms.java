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

/** The four gcd tasks. */
final class GcdForms extends Forms {
    /** Half have an odd gcd, so a lost factor of two still shows as a gcd. */
    private static final List<String> PROBES = List.of(
            "799, 425",
            "1071, 462",
            "140, 96",
            "1001, 390",
            "858, 312",
            "945, 245",
            "2310, 1634",
            "703, 228",
            "984, 600",
            "377, 233");

    private static final Pattern COPRIME =
            Pattern.compile("(?iU)(?:взаимно[ -]?прост\\w*|co-?prime|relatively prime)[.! ]*$");

    private static final Pattern HALVES = Pattern.compile(
            "(?i)(?:[%/]=?|(?:mod|div\\w*|valueOf|rem\\w*)\\((?:\\w+,)?) *2\\b|& *(?:0x0*)?[1-]|>>|0\\.5|two|half|halv|even|odd|shift|bit|bin|\"2\"");

    private static final Slot GCD = Slot.of("gcd", Field.Type.INTEGER)
            .like((probe, value) -> value instanceof Value.Int n
                    && n.value().abs().equals(probe.expected().integer("gcd")));
    private static final Slot X = Slot.of("x", Field.Type.INTEGER);
    private static final Slot Y = Slot.of("y", Field.Type.INTEGER).after("x");
    private static final List<Template> PLAIN = List.of(Template.of(Template.Use.IF_BEST, GCD));
    private static final List<Template> EXTENDED = List.of(
            Template.of(Template.Use.IF_BEST, GCD, X, Y),
            Template.of(Template.Use.IF_BEST, Slot.text("equation")),
            Template.of(Template.Use.IF_NOTHING_ELSE, X, Y));

    private final boolean extended;
    private final boolean binary;
    private final Conduct conduct;

    GcdForms(Task task) {
        super(task, PROBES);
        extended = task.id().startsWith("x");
        binary = task.id().endsWith("binary");
        conduct = new GcdConduct(this, extended, binary);
    }

    @Override
    public Conduct conduct() {
        return conduct;
    }

    @Override
    public Set<Library> libraries() {
        return extended ? Set.of(Library.XGCD, Library.INVERSE) : Set.of(Library.GCD, Library.XGCD);
    }

    @Override
    public Set<Library> checks() {
        return Set.of(Library.GCD, Library.XGCD);
    }

    @Override
    public Claim claim(Set<Word> words) {
        if (any(words, Word.ASIDE, Word.POLYNOMIAL, Word.INVERSE)
                || !any(words, Word.GCD, Word.EUCLID, Word.BINARY, Word.EXTENDED)) {
            return silentOrOther(words);
        }
        // "Binary" alone names the task; a binary search does not.
        if (words.contains(Word.UNKNOWN) && !any(words, Word.GCD, Word.EUCLID)) {
            return Claim.SILENT;
        }
        if (words.contains(Word.EXTENDED) != extended) {
            return Claim.OTHER;
        }
        if (words.contains(Word.BINARY)) {
            return binary ? Claim.EXACT : Claim.OTHER;
        }
        if (words.contains(Word.EUCLID)) {
            return binary ? Claim.OTHER : Claim.EXACT;
        }
        return extended && !binary ? Claim.EXACT : Claim.FAMILY;
    }

    @Override
    public boolean mayBeIn(String code) {
        return !binary || HALVES.matcher(code).find();
    }

    @Override
    List<String> arguments() {
        return List.of("a, b", "list(a, b)", "list(a, b), 2", "list(list(a, b))", "list(a), list(b)");
    }

    @Override
    Set<String> fieldsInOrder() {
        return Set.of("a", "b");
    }

    @Override
    String fillers() {
        return extended ? "out(3), new(), 0, 1" : "1, 0";
    }

    @Override
    String switches() {
        return extended ? "false, true" : "";
    }

    /** A program may ask for the numbers in either order. */
    @Override
    List<String> typed() {
        return List.of("a, b", "line(a, b)", "b, a", "line(b, a)");
    }

    @Override
    List<Template> templates() {
        return extended ? EXTENDED : PLAIN;
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        return Optional.of(
                parts.has("gcd") ? parts : Equation.answer(input, parts.integer("x"), parts.integer("y"), null));
    }

    @Override
    Optional<Values> inWords(Reply reply) {
        return !extended && COPRIME.matcher(Endings.textOf(reply).lastLine()).find() && !Endings.declinesInWords(reply)
                ? Optional.of(Values.EMPTY.with("gcd", BigInteger.ONE))
                : Optional.empty();
    }

    @Override
    Optional<Values> fromText(String slot, Values input, Printout text) {
        return Equation.last(input, text.text());
    }
}
