package org.bezout.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.Table;
import org.bezout.results.TaskResult;

/** What {@code grade} prints for the instructor: about a screen, whatever the size of the class. */
public final class ClassSummary {
    private static final int MOST_ROWS = 60;
    private static final int MOST_REVIEWS = 10;
    private static final int MOST_MISTAKES = 8;
    private static final int BAR_WIDTH = 40;
    private static final int LONGEST_ID = 40;
    private static final int LONGEST_REMARK = 40;

    private final Results results;
    private final Words words;
    private final ClassFigures figures;

    private ClassSummary(Results results) {
        this.results = results;
        this.words = Words.of(results);
        this.figures = new ClassFigures(results);
    }

    public static void print(Results results, PrintWriter out) {
        Inert.terminal(new ClassSummary(results).text()).lines().forEach(out::println);
        out.flush();
    }

    private String text() {
        boolean small = results.submissions().size() <= MOST_ROWS;
        return Stream.of(reviews(), small ? students() : distribution(), small ? "" : tasks(), mistakes(), totals())
                .filter(block -> !block.isEmpty())
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n\n"));
    }

    private String reviews() {
        List<SubmissionResult> waiting = figures.underReview();
        if (waiting.isEmpty()) {
            return "";
        }
        Room room = Room.listing(words);
        List<String> lines = new ArrayList<>();
        for (SubmissionResult submission : waiting.subList(0, Math.min(waiting.size(), MOST_REVIEWS))) {
            lines.add(Inert.line(submission.id()));
            for (ClassFigures.Doubt doubt : ClassFigures.doubts(submission)) {
                lines.add(Feedback.indent(room.fit(doubt.reason())));
                if (doubt.mend() != null) {
                    lines.add(Feedback.indent(words.say("class.mend") + "\n" + Feedback.indent(doubt.mend())));
                }
            }
        }
        if (waiting.size() > MOST_REVIEWS) {
            lines.add(words.say("class.more", waiting.size() - MOST_REVIEWS));
        }
        return words.say("class.review") + " (" + waiting.size() + ")\n" + Feedback.indent(String.join("\n", lines));
    }

    private String students() {
        List<List<String>> rows = results.submissions().stream()
                .map(submission -> List.of(
                        Room.clip(Words.name(submission), LONGEST_ID),
                        submission.provisional() ? "?" : Scores.plain(submission.score()),
                        submission.tasks().stream()
                                .map(task -> TaskView.mark(task.verdict()))
                                .collect(Collectors.joining(" ")),
                        Room.clip(ClassFigures.remark(submission, words), LONGEST_REMARK)))
                .toList();
        String order = results.tasks().stream().map(Results.TaskInfo::task).collect(Collectors.joining(", "));
        List<String> legend = List.of("", words.say("class.order", order), words.say("class.legend"));
        return table(List.of("class.student", "class.score", "class.tasks", "class.remark"), rows, legend);
    }

    private String distribution() {
        int[] counts = figures.distribution();
        int most = Math.max(1, Arrays.stream(counts).max().orElse(0));
        List<List<String>> rows = new ArrayList<>();
        for (int band = counts.length - 1; band >= 0; band--) {
            String bar = "#".repeat((counts[band] * BAR_WIDTH + most - 1) / most);
            rows.add(List.of(band(band), String.valueOf(counts[band]), bar));
        }
        return TableFormats.text(
                new Table(List.of(words.say("class.score"), words.say("class.students"), ""), rows, List.of()));
    }

    static String band(int band) {
        int from = band * 100 / ClassFigures.BANDS;
        return band == ClassFigures.BANDS ? "100%" : from + "–" + (from + 100 / ClassFigures.BANDS - 1) + "%";
    }

    private String tasks() {
        List<List<String>> rows = new ArrayList<>();
        for (Results.TaskInfo task : results.tasks()) {
            List<String> row = new ArrayList<>(List.of(task.task()));
            for (TaskResult.Verdict verdict : TaskResult.Verdict.values()) {
                row.add(String.valueOf(figures.count(task.task(), verdict)));
            }
            rows.add(row);
        }
        return table(
                List.of("class.task", "verdict.pass", "verdict.fail", "verdict.missing", "verdict.review"),
                rows,
                List.of());
    }

    private String mistakes() {
        List<List<String>> rows = figures.mistakes().stream()
                .limit(MOST_MISTAKES)
                .map(mistake -> List.of(
                        words.mistake(mistake.example()),
                        String.valueOf(mistake.students().size()),
                        Room.clip(String.join(", ", mistake.tasks()), LONGEST_REMARK)))
                .toList();
        return table(List.of("class.mistakes", "class.students", "class.tasks"), rows, List.of());
    }

    private String totals() {
        return words.say(
                        "class.counts",
                        results.lab(),
                        results.submissions().size(),
                        figures.underReview().size(),
                        figures.with(SubmissionResult.Status.COMPILE_ERROR),
                        figures.with(SubmissionResult.Status.EMPTY))
                + "\n"
                + words.say(
                        "class.averages",
                        figures.mean(),
                        figures.median(),
                        maxScore(results),
                        Scores.plain(results.passMark()),
                        figures.passing());
    }

    static String maxScore(Results results) {
        return Scores.plain(
                results.tasks().stream().map(Results.TaskInfo::points).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private String table(List<String> keys, List<List<String>> rows, List<String> conclusion) {
        return rows.isEmpty()
                ? ""
                : TableFormats.text(new Table(keys.stream().map(words::say).toList(), rows, conclusion));
    }
}
