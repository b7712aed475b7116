package org.bezout.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bezout.io.Json;
import org.bezout.results.Finding;
import org.bezout.results.Table;
import org.bezout.task.Group;
import org.jspecify.annotations.Nullable;

/**
 * A finding put into words, once for all formats.
 *
 * @param advice whether it lies outside the lab's domain, and costs nothing
 * @param scope its group and how many cases it fails
 * @param facts the input and the two answers
 * @param replay the input as JSON
 */
record FindingView(
        String title,
        String scope,
        boolean advice,
        List<Fact> facts,
        String message,
        @Nullable String hint,
        @Nullable String place,
        List<CodeLine> code,
        @Nullable Table working,
        @Nullable String replay) {

    private static final int LONGEST_CODE_LINE = 200;

    /** An input that does not fit the parameters is an error, but no exception. */
    private static final Set<String> NOT_THROWN = Set.of("overflow", "fixed-count");

    record Fact(String label, String value) {}

    record CodeLine(int number, String text, boolean marked) {}

    static boolean isAdvice(Finding finding) {
        return Group.BEYOND.id().equals(finding.group());
    }

    static FindingView of(Finding finding, Room room) {
        Words words = room.words();

        return new FindingView(
                title(finding, words),
                scope(finding, words),
                isAdvice(finding),
                facts(finding, room),
                room.forProse().fit(finding.message()),
                finding.hint() == null ? null : room.fit(finding.hint()),
                finding.file() == null ? null : words.place(finding.file(), finding.cell(), finding.line()),
                code(finding),
                finding.working(),
                finding.input() == null ? null : Json.write(finding.input()));
    }

    private static String title(Finding finding, Words words) {
        String kind = words.kind(finding);
        String cause = finding.cause() == null ? null : CauseTitles.of(finding.cause(), words.lang());
        if (isAdvice(finding)) {
            return words.say("finding.advice", cause == null ? kind.toLowerCase(Locale.ROOT) : cause);
        }
        if (cause == null) {
            return kind;
        }
        return finding.kind() == Finding.Kind.ERROR && NOT_THROWN.contains(finding.cause())
                ? words.mistake(finding)
                : kind + ": " + cause;
    }

    private static String scope(Finding finding, Words words) {
        List<String> parts = new ArrayList<>();
        if (isAdvice(finding)) {
            parts.add(words.say("finding.beyond"));
        } else if (finding.group() != null) {
            String group = words.group(finding.group());
            parts.add(
                    finding.cases() > 1
                            ? words.say("finding.cases", finding.cases(), group)
                            : words.say("finding.group", group));
        }
        if (finding.hidden()) {
            parts.add(words.say("finding.hidden"));
        }
        return String.join("; ", parts);
    }

    private static List<Fact> facts(Finding finding, Room room) {
        Words words = room.words();
        List<Fact> facts = new ArrayList<>();
        if (finding.input() != null) {
            facts.add(new Fact(words.say("finding.input"), room.fit(fields(finding.input(), words))));
        }
        String expected = finding.expected() == null ? null : fields(finding.expected(), words);
        String actual = finding.actual() == null ? null : fields(finding.actual(), words);
        // Two answers that differ only in their middle digits must not look the same.
        boolean alike = expected != null && actual != null && room.fit(expected).equals(room.fit(actual));
        Room answers = alike ? Room.page(words) : room;
        if (expected != null) {
            facts.add(new Fact(words.say("finding.expected"), answers.fit(expected)));
        }
        if (actual != null) {
            facts.add(new Fact(words.say("finding.actual"), answers.fit(actual)));
        }
        return facts;
    }

    private static String fields(Map<String, @Nullable Object> values, Words words) {
        List<String> fields = new ArrayList<>();
        values.forEach((name, value) -> {
            if (value instanceof Boolean flag) {
                fields.add(name + " = " + words.say(flag ? "yes" : "no"));
            } else if (value != null) {
                fields.add(name + " = " + value);
            }
        });
        return fields.isEmpty() ? words.say("no-solution") : String.join(", ", fields);
    }

    private static List<CodeLine> code(Finding finding) {
        Finding.Excerpt excerpt = finding.code();
        if (excerpt == null) {
            return List.of();
        }
        List<CodeLine> lines = new ArrayList<>();
        for (String line : excerpt.lines()) {
            int number = excerpt.firstLine() + lines.size();
            String text = Room.clip(line.replace("\t", "    "), LONGEST_CODE_LINE);
            lines.add(new CodeLine(number, Inert.line(text), Objects.equals(finding.line(), number)));
        }
        return lines;
    }
}
