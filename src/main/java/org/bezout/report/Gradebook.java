package org.bezout.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Fills the grades into a copy of the teacher's own Moodle worksheet or Canvas gradebook. */
public final class Gradebook {
    public static final String FILE = "gradebook.csv";

    /** A comment that an earlier run wrote, and that would contradict a new grade. */
    private static final Pattern OWN_COMMENT =
            Pattern.compile("[\\p{L} ]{1,40}: [\\d.]+ / [\\d.]+(?: \\([-a-z:\\d./, ]+\\))?");

    private final Path file;
    private final Worksheet sheet;

    private Gradebook(Path file, Worksheet sheet) {
        this.file = file;
        this.sheet = sheet;
    }

    /**
     * Reads the file, so that a wrong one is refused before any grading.
     *
     * @param column the title of the column to fill; null when the file has only one
     */
    public static Gradebook open(Path file, @Nullable String column) {
        return new Gradebook(file, Worksheet.read(file, column));
    }

    /** Writes the copy into the output folder, and gives what the teacher should be told. */
    public List<Text> fill(Results results, Path out) throws IOException {
        Map<String, List<String>> remarks = new TreeMap<>();
        BiConsumer<String, String> remark = (key, who) ->
                remarks.computeIfAbsent(key, unused -> new ArrayList<>()).add(Inert.terminal(Inert.line(who)));
        Map<Worksheet.Student, List<SubmissionResult>> claims = claims(results, id -> remark.accept("no-row", id));
        List<List<String>> rows = sheet.rows().stream().map(this::padded).toList();
        int filled = 0;
        for (Worksheet.Student student : sheet.students()) {
            List<String> row = rows.get(student.row());
            String who = (student.name() + (student.id().isEmpty() ? "" : " (" + student.id() + ")")).strip();
            List<SubmissionResult> own = claims.getOrDefault(student, List.of());
            if (own.size() != 1) {
                remark.accept(own.isEmpty() ? "no-submission" : "several", who);
            } else if (own.get(0).provisional()) {
                remark.accept(row.get(sheet.grade()).isBlank() ? "review" : "review-kept", who);
            } else {
                enter(own.get(0), student, row, Words.of(results));
                filled++;
            }
            sheet.names().forEach(column -> row.set(column, Inert.cell(row.get(column))));
        }
        Path copy = out.resolve(FILE);
        if (Files.exists(copy) && Files.isSameFile(copy, file)) {
            copy = out.resolve("gradebook-filled.csv");
        }
        Csv.write(copy, rows, sheet.separator());
        List<Text> messages = new ArrayList<>(List.of(
                Text.of("gradebook.filled", copy, filled, sheet.students().size())));
        if (sheet.students().stream().anyMatch(student -> student.maximum().isEmpty())) {
            messages.add(Text.of("gradebook.unscaled"));
        }
        remarks.forEach((key, names) ->
                messages.add(Text.of("gradebook." + key, names.size(), Feedback.indent(String.join("\n", names)))));
        return messages;
    }

    private Map<Worksheet.Student, List<SubmissionResult>> claims(Results results, Consumer<String> unmatched) {
        Roster roster = new Roster(sheet.students());
        Map<Worksheet.Student, List<SubmissionResult>> claims = new HashMap<>();
        for (SubmissionResult submission : results.submissions()) {
            List<Worksheet.Student> students = roster.rowsOf(submission);
            if (students.isEmpty()) {
                unmatched.accept(submission.id());
            }
            students.forEach(student ->
                    claims.computeIfAbsent(student, unused -> new ArrayList<>()).add(submission));
        }
        return claims;
    }

    private List<String> padded(List<String> row) {
        return IntStream.range(0, sheet.rows().get(0).size())
                .mapToObj(column -> column < row.size() ? row.get(column) : "")
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void enter(SubmissionResult submission, Worksheet.Student student, List<String> row, Words words) {
        BigDecimal grade = submission.score();
        if (!student.maximum().isEmpty() && submission.maxScore().signum() > 0) {
            BigDecimal maximum = new BigDecimal(student.maximum().replace(',', '.'));
            // Moodle skips a grade above the maximum.
            grade = grade.multiply(maximum)
                    .divide(submission.maxScore(), 2, RoundingMode.HALF_UP)
                    .min(maximum);
        }
        row.set(
                sheet.grade(),
                Scores.plain(grade).replace('.', student.maximum().contains(",") ? ',' : '.'));
        if (sheet.feedback() >= 0
                && (row.get(sheet.feedback()).isBlank()
                        || OWN_COMMENT.matcher(row.get(sheet.feedback())).matches())) {
            row.set(sheet.feedback(), comment(submission, words));
        }
    }

    /** Moodle shows a comment as HTML, so it holds nothing that a student wrote. */
    private static String comment(SubmissionResult submission, Words words) {
        String total = words.status(submission) + ": " + Words.outOf(submission.score(), submission.maxScore());
        if (submission.override() != null) {
            return total;
        }
        String tasks = submission.tasks().stream()
                .map(task -> task.task() + ": " + Words.outOf(task.score(), task.maxScore()))
                .collect(Collectors.joining(", "));
        return total + " (" + tasks + ")";
    }
}
