package org.bezout.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;

/** Lists the places in some replies where a part of an answer could stand, the likeliest first. */
final class Sources {
    private static final int MAX_DEPTH = 3;
    private static final int MAX_ITEMS = 8;
    private static final int MAX_FIELDS = 24;
    private static final int LAST_NUMBERS = 16;

    /** In a list of varying length, such as a table of remainders, only the ends are fixed places. */
    private static final List<Integer> ENDS = List.of(0, -2, -1);

    /** Each source with its position in reading order. Two ways to name one place share a position. */
    private final Map<Source, Integer> positions = new LinkedHashMap<>();

    private final List<Reply> replies;
    private final int answerLines;
    private int next;

    private Sources(List<Reply> replies, int answerLines) {
        this.replies = replies;
        this.answerLines = answerLines;
    }

    /** The sources under the roots. Rows of a trace are left out, unless they are among the last {@code answerLines}. */
    static Map<Source, Integer> in(List<Reply> replies, List<Source.Root> roots, int answerLines) {
        Sources sources = new Sources(replies, answerLines);
        roots.forEach(root -> sources.walk(Source.of(root)));
        return sources.positions;
    }

    private void walk(Source source) {
        // A number that was passed in cannot have been changed.
        if (source.root() == Source.Root.ARGUMENT
                && replies.stream().allMatch(reply -> source.in(reply) instanceof Datum.Int)
                && source.steps().size() == 1) {
            return;
        }
        positions.put(source, next++);
        List<Integer> lengths = new ArrayList<>();
        Set<String> fields = new LinkedHashSet<>();
        String longest = "";
        for (Reply reply : replies) {
            Datum datum = source.in(reply);
            if (datum instanceof Datum.Seq seq) {
                lengths.add(seq.items().size());
                Data.firstObject(seq)
                        .ifPresent(item -> fields.addAll(item.fields().keySet()));
            } else if (datum instanceof Datum.Struct struct) {
                fields.addAll(struct.fields().keySet());
            } else if (datum instanceof Datum.Str text && digitsIn(text.value()) > digitsIn(longest)) {
                longest = text.value();
            }
        }
        if (source.steps().size() < MAX_DEPTH) {
            indexes(lengths).forEach(index -> walk(source.then(index)));
            fields.stream().limit(MAX_FIELDS).forEach(field -> walk(source.then(field)));
        }
        if (source.root() == Source.Root.RESULT
                && source.steps().size() < 2
                && replies.stream().anyMatch(reply -> Data.transposed(source.in(reply)) instanceof Datum.Seq)) {
            positions.put(source.then(Source.COLUMNS), next++);
        }
        if (source.equals(Source.of(Source.Root.RESULT))) {
            positions.put(source.then(Source.VECTORS), next++);
        }
        // Only a long trace shows which lines belong to it.
        if (!longest.isEmpty()) {
            walkText(source, new Printout(longest));
        }
    }

    private static long digitsIn(String text) {
        return text.chars().filter(Character::isDigit).count();
    }

    private static List<Integer> indexes(List<Integer> lengths) {
        return lengths.stream()
                .filter(length -> 5 * Collections.frequency(lengths, length) >= 4 * lengths.size())
                .findFirst()
                .map(length ->
                        IntStream.range(0, Math.min(length, MAX_ITEMS)).boxed().toList())
                .orElse(lengths.isEmpty() ? List.of() : ENDS);
    }

    private void walkText(Source source, Printout text) {
        List<Printout.Token> tokens = text.tokens();
        Set<Integer> rows = text.traceLines();
        Set<Integer> trace = new HashSet<>(rows);
        Data.reversed(tokens).stream()
                .map(Printout.Token::line)
                .distinct()
                .limit(answerLines)
                .forEach(trace::remove);
        List<Integer> outsideTrace = IntStream.range(0, tokens.size())
                .filter(i -> !trace.contains(tokens.get(i).line()))
                .boxed()
                .toList();
        List<Integer> last =
                Data.reversed(outsideTrace).stream().limit(LAST_NUMBERS).toList();
        int first = next;
        for (int i : last) {
            if (!tokens.get(i).label().isEmpty()
                    && !tokens.get(i).inFormula()
                    && !rows.contains(tokens.get(i).line())) {
                positions.putIfAbsent(source.then("after").then(tokens.get(i).label()), first + i);
            }
        }
        last.forEach(i -> positions.put(source.then("numbers").then(i - tokens.size()), first + i));
        outsideTrace.stream()
                .limit(MAX_ITEMS)
                .forEach(i -> positions.put(source.then("numbers").then(i), first + i));
        next += tokens.size();
        positions.put(source.then("lists"), next++);
        positions.put(source.then("tuples"), next++);
        for (String view : List.of("lists", "tuples", "polynomials", "lines")) {
            int count = text.view(view) instanceof Datum.Seq seq
                    ? Math.min(seq.items().size(), MAX_ITEMS)
                    : 0;
            for (int fromEnd = 1; fromEnd <= count; fromEnd++) {
                positions.put(source.then(view).then(-fromEnd), next + count - fromEnd);
            }
            next += count;
        }
    }
}
