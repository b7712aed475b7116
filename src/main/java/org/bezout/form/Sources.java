package org.bezout.form;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

    /** Each source with its position in reading order. Two ways to name one place share a position. */
    private final Map<Source, Integer> positions = new LinkedHashMap<>();

    private final int answerLines;
    private int next;

    private Sources(int answerLines) {
        this.answerLines = answerLines;
    }

    /** The sources under the roots. Rows of a trace are left out, unless they are among the last {@code answerLines}. */
    static Map<Source, Integer> in(List<Reply> replies, List<Source.Root> roots, int answerLines) {
        Sources sources = new Sources(answerLines);
        // Only a long trace shows which lines belong to it, so text is taken from the longest one.
        List<Reply> longest = replies.stream()
                .max(Comparator.comparingInt(reply -> reply.printed().length()))
                .stream()
                .toList();
        for (Source.Root root : roots) {
            Source whole = Source.of(root);
            for (Reply reply : root == Source.Root.PRINTED ? longest : replies) {
                sources.walk(whole, whole.in(reply));
            }
        }
        return sources.positions;
    }

    private void walk(Source source, Datum datum) {
        positions.putIfAbsent(source, next++);
        if (datum instanceof Datum.Str text) {
            walkText(source, new Printout(text.value()));
        } else if (source.steps().size() < MAX_DEPTH && datum instanceof Datum.Seq seq) {
            for (int i = 0; i < Math.min(seq.items().size(), MAX_ITEMS); i++) {
                walk(source.then(i), seq.items().get(i));
            }
        } else if (source.steps().size() < MAX_DEPTH && datum instanceof Datum.Struct struct) {
            struct.fields().entrySet().stream()
                    .limit(MAX_FIELDS)
                    .forEach(field -> walk(source.then(field.getKey()), field.getValue()));
        }
    }

    private void walkText(Source source, Printout text) {
        List<Printout.Token> tokens = text.tokens();
        Set<Integer> trace = new HashSet<>(text.traceLines());
        Data.reversed(tokens).stream()
                .map(Printout.Token::line)
                .distinct()
                .limit(answerLines)
                .forEach(trace::remove);
        List<Integer> outsideTrace = IntStream.range(0, tokens.size())
                .filter(i -> !trace.contains(tokens.get(i).line()))
                .boxed()
                .toList();
        List<Integer> last = outsideTrace.subList(Math.max(0, outsideTrace.size() - LAST_NUMBERS), outsideTrace.size());
        int first = next;
        for (int i : Data.reversed(last)) {
            if (!tokens.get(i).label().isEmpty()) {
                positions.putIfAbsent(source.then("after").then(tokens.get(i).label()), first + i);
            }
        }
        Data.reversed(last)
                .forEach(i -> positions.putIfAbsent(source.then("numbers").then(i - tokens.size()), first + i));
        outsideTrace.stream()
                .limit(MAX_ITEMS)
                .forEach(i -> positions.putIfAbsent(source.then("numbers").then(i), first + i));
        next += tokens.size();
        for (String view : List.of("lists", "polynomials", "lines")) {
            int count = text.view(view) instanceof Datum.Seq seq
                    ? Math.min(seq.items().size(), MAX_ITEMS)
                    : 0;
            for (int fromEnd = 1; fromEnd <= count; fromEnd++) {
                positions.putIfAbsent(source.then(view).then(-fromEnd), next + count - fromEnd);
            }
            next += count;
        }
    }
}
