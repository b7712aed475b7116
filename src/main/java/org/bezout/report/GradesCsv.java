package org.bezout.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/** grades.csv: a row for each submission. In Russian it has semicolons and decimal commas, as Excel there expects. */
final class GradesCsv {
    static final String FILE = "grades.csv";

    private GradesCsv() {}

    static void write(Results results, Format.Destination to) throws IOException {
        Words words = Words.of(results);
        List<List<String>> rows = new ArrayList<>();
        List<String> header = new ArrayList<>(List.of(words.say("csv.columns").split(",", -1)));
        results.tasks().forEach(task -> header.add(task.task()));
        header.add(words.say("csv.override"));
        rows.add(header);
        results.submissions().forEach(submission -> rows.add(row(results, submission, words)));
        Csv.write(to.folder().resolve(FILE), rows, words.say("csv.separator").charAt(0));
    }

    private static List<String> row(Results results, SubmissionResult submission, Words words) {
        String point = words.say("csv.decimal-sign");
        Function<BigDecimal, String> number = score -> Scores.plain(score).replace(".", point);
        List<String> row = new ArrayList<>(List.of(
                text(submission.id()),
                text(submission.name()),
                text(submission.studentId()),
                words.say("csv.status." + Ids.of(submission.status())),
                submission.provisional() ? "" : number.apply(submission.score()),
                number.apply(submission.maxScore())));
        for (Results.TaskInfo info : results.tasks()) {
            row.add(submission.tasks().stream()
                    .filter(task -> task.task().equals(info.task()) && task.verdict() != TaskResult.Verdict.REVIEW)
                    .map(task -> number.apply(task.score()))
                    .findFirst()
                    .orElse(""));
        }
        row.add(submission.override() == null ? "" : text(submission.override().reason()));
        return row;
    }

    private static String text(@Nullable String text) {
        return text == null ? "" : Inert.cell(Inert.line(text));
    }
}
