package org.bezout.form;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;

/** How the answer that a reading picks stands in the text of one reply. */
public record PrintedAnswer(Reading reading, Reply reply) {
    private static final Source LAST_NUMBER = Source.parse("printed.numbers[-1]");

    /** Whether the first part is printed more than once outside a trace or a check, as by a script that runs several algorithms. */
    public boolean isRepeated() {
        Printout text = new Printout(reply.printed());
        Set<Integer> trace = new HashSet<>(text.traceLines());
        trace.addAll(text.crowdedLines());
        Datum answer = reading.lead().in(reply);
        return text.tokens().stream()
                        .filter(token -> token.value().equals(answer) && !trace.contains(token.line()))
                        .count()
                > 1;
    }

    /** The printed lines that hold the first part, outside a trace. */
    public List<String> lines() {
        Printout text = new Printout(reply.printed());
        Datum answer = reading.lead().in(reply);
        List<String> lines = text.text().lines().toList();
        Set<Integer> trace = text.traceLines();
        return text.tokens().stream()
                .filter(token -> token.value().equals(answer) && !trace.contains(token.line()))
                .map(token -> lines.get(token.line()))
                .toList();
    }

    public boolean isOnANamedLine(Forms forms) {
        return lines().stream().anyMatch(line -> forms.claim(Word.in(line)) == Claim.EXACT);
    }

    public boolean endsANamedLine(Forms forms) {
        return reading.size() == 1 && isEndOfNamedLine(forms, reading.lead(), reply);
    }

    static boolean isEndOfNamedLine(Forms forms, Source source, Reply reply) {
        if (!source.equals(LAST_NUMBER)) {
            return false;
        }
        Printout text = new Printout(reply.printed());
        return text.wording().matches(".*[=:]#\\.?")
                && forms.claim(Word.in(text.lastLine())).atLeast(Claim.FAMILY);
    }

    /** Whether the text ends in a line that holds a number for each part, and no other. */
    public boolean isBareLastLine() {
        // What comes before the last colon is a label, or a prompt.
        return Endings.textOf(reply)
                        .wording()
                        .replaceFirst(".*:(?=[#,;]+$)", "")
                        .chars()
                        .filter(c -> c == '#')
                        .count()
                == reading.size();
    }
}
