package org.bezout.form;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.text.Ids;
import org.bezout.wire.Datum;

/**
 * Where in a reply one part of an answer stands, such as {@code result[0]} or {@code printed.after.x}.
 *
 * @param steps field names and indexes; a negative index counts from the end
 * @param reversed whether the list found there is in the opposite order
 */
record Source(Root root, List<Object> steps, boolean reversed) {
    /** The step to all the lists of numbers inside a value, however they are nested. */
    static final String VECTORS = "all-lists";

    /** The step to the columns of a matrix. */
    static final String COLUMNS = "by-columns";

    private static final Pattern STEP = Pattern.compile("\\.([^.\\[\\s]+)|\\[(-?\\d{1,4})]");
    private static final Pattern SPELLING = Pattern.compile("(\\w+)(.*)");
    private static final Set<Object> TEXT_VIEWS = Set.of("numbers", "after", "lists", "tuples", "lines", "polynomials");

    /** The parts of a reply, from the likeliest place for an answer to the least. */
    enum Root {
        RESULT,
        ARGUMENT,
        PRINTED,
        FIELD
    }

    static Source of(Root root) {
        return new Source(root, List.of(), false);
    }

    /** Throws IllegalArgumentException on what is no source. */
    static Source parse(String spelling) {
        String text = spelling.strip();
        if (text.startsWith("reversed(") && text.endsWith(")")) {
            return parse(text.substring("reversed(".length(), text.length() - 1))
                    .backwards();
        }
        Matcher whole = SPELLING.matcher(text);
        if (!whole.matches() || !STEP.matcher(whole.group(2)).replaceAll("").isEmpty()) {
            throw new IllegalArgumentException(spelling);
        }
        Root root = Ids.find(Root.class, whole.group(1)).orElseThrow(() -> new IllegalArgumentException(spelling));
        return new Source(
                root,
                STEP.matcher(whole.group(2))
                        .results()
                        .<Object>map(
                                step -> step.group(1) != null ? step.group(1) : (Object) Integer.valueOf(step.group(2)))
                        .toList(),
                false);
    }

    Source then(Object step) {
        return new Source(root, Stream.concat(steps.stream(), Stream.of(step)).toList(), reversed);
    }

    Source backwards() {
        return new Source(root, steps, !reversed);
    }

    /** The field name or label it ends in; empty if it ends in an index. */
    String name() {
        return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof String name
                ? name.toLowerCase(Locale.ROOT)
                : "";
    }

    /** Whether one of the two places lies inside the other. */
    boolean overlaps(Source other) {
        int shared = Math.min(steps.size(), other.steps.size());
        return root == other.root && steps.subList(0, shared).equals(other.steps.subList(0, shared));
    }

    boolean inText() {
        return root == Root.PRINTED || steps.stream().anyMatch(TEXT_VIEWS::contains);
    }

    /** What stands there; null when nothing does. */
    Datum in(Reply reply) {
        return in(reply, enclosing -> enclosing.in(reply));
    }

    /** The same, given a way to find what stands at the place that this one is taken from. */
    Datum in(Reply reply, Function<Source, Datum> lookUp) {
        if (reversed) {
            Datum forwards = lookUp.apply(backwards());
            return forwards instanceof Datum.Seq seq ? new Datum.Seq(Data.reversed(seq.items())) : forwards;
        }
        if (!steps.isEmpty()) {
            int last = steps.size() - 1;
            return follow(lookUp.apply(new Source(root, steps.subList(0, last), false)), steps.get(last));
        }
        return switch (root) {
            case RESULT -> reply.value();
            case ARGUMENT -> new Datum.Seq(reply.arguments());
            case PRINTED -> Datum.of(reply.printed());
            case FIELD -> reply.state();
        };
    }

    private static Datum follow(Datum datum, Object step) {
        if (step.equals(VECTORS)) {
            return new Datum.Seq(Data.innermostLists(datum).toList());
        } else if (step.equals(COLUMNS)) {
            return Data.transposed(datum);
        } else if (step instanceof Integer index && datum instanceof Datum.Seq seq) {
            int position = index < 0 ? seq.items().size() + index : index;
            return position >= 0 && position < seq.items().size() ? seq.items().get(position) : Datum.NULL;
        } else if (step instanceof String name && datum instanceof Datum.Struct struct) {
            return struct.get(name);
        } else if (step instanceof String
                && datum instanceof Datum.Seq seq
                && (seq.items().isEmpty() || Data.firstObject(seq).isPresent())) {
            return new Datum.Seq(
                    seq.items().stream().map(item -> follow(item, step)).toList());
        }
        if (step.equals("numbers") && datum instanceof Datum.Int) {
            return new Datum.Seq(List.of(datum));
        }
        return step instanceof String view && datum instanceof Datum.Str text
                ? new Printout(text.value()).view(view)
                : Datum.NULL;
    }

    @Override
    public String toString() {
        String path = Ids.of(root)
                + steps.stream()
                        .map(step -> step instanceof Integer ? "[" + step + "]" : "." + step)
                        .collect(Collectors.joining());
        return reversed ? "reversed(" + path + ")" : path;
    }
}
