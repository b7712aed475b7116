package org.bezout.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bezout.io.AtomicFiles;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;
import org.bezout.results.Table;

/** The Markdown summary of a GitHub Actions step: one student's feedback, or a class's scores. */
final class StepSummary {
    /** GitHub drops a summary of over 1 MiB whole. */
    private static final int MOST_BYTES = 1_000_000;

    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private StepSummary() {}

    static void write(Results results, Format.Destination to) throws IOException {
        Words words = Words.of(results);
        List<String> parts = results.ofOneStudent()
                ? student(results, Redaction.forStudent(results.submissions().get(0), words), words)
                : wholeClass(results, words);
        AtomicFiles.write(to.folder().resolve("github").resolve("summary.md"), within(MOST_BYTES, parts, words));
        String name = to.environment().getOrDefault("GITHUB_STEP_SUMMARY", "");
        if (!name.isEmpty()) {
            Path file = Path.of(name);
            long used = Files.exists(file) ? Files.size(file) : 0;
            Files.writeString(
                    file,
                    (used > 0 ? "\n" : "") + within(MOST_BYTES - used, parts, words),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    private static String within(long bytes, List<String> parts, Words words) {
        StringBuilder text = new StringBuilder();
        long left = bytes;
        for (String part : parts) {
            left -= part.getBytes(StandardCharsets.UTF_8).length;
            if (left < 0) {
                return text + "\n" + words.say("summary.cut") + "\n";
            }
            text.append(part);
        }
        return text.toString();
    }

    private static List<String> student(Results results, SubmissionResult submission, Words words) {
        Feedback feedback = new Feedback(results, null);
        List<TaskView> tasks = submission.tasks().stream().map(feedback::view).toList();
        List<String> parts = new ArrayList<>();
        parts.add("## " + Inert.markdown(Inert.line(results.lab())) + ": "
                + Words.outOf(submission.score(), submission.maxScore()) + "\n\n");
        words.standing(results, submission).forEach(line -> parts.add(Inert.markdown(line) + "\n\n"));
        if (submission.message() != null) {
            parts.add(words.status(submission) + ":\n\n" + fenced(feedback.message(submission)));
        }
        parts.add(TableFormats.markdown(new Table(
                        List.of(words.say("class.task"), words.say("class.verdict"), words.say("class.score")),
                        tasks.stream()
                                .map(task -> List.of(task.task(), task.mark() + " " + task.verdict(), task.score()))
                                .toList(),
                        List.of()))
                + "\n");
        for (TaskView task : tasks) {
            if (!task.findings().isEmpty() || task.message() != null) {
                parts.add("### " + Inert.markdown(Feedback.heading(task)) + "\n\n" + fenced(feedback.body(task)));
            }
        }
        return parts;
    }

    private static List<String> wholeClass(Results results, Words words) {
        List<List<String>> rows = results.submissions().stream()
                .map(submission -> Redaction.forStudent(submission, words))
                .map(submission -> List.of(
                        Words.name(submission),
                        submission.provisional() ? "?" : Words.outOf(submission.score(), submission.maxScore()),
                        ClassFigures.remark(submission, words)))
                .toList();
        List<String> columns = List.of(words.say("class.student"), words.say("class.score"), words.say("class.remark"));
        String text = "## " + Inert.markdown(Inert.line(results.lab())) + "\n\n"
                + TableFormats.markdown(new Table(columns, rows, List.of()));
        return text.lines().map(line -> line + "\n").toList();
    }

    /** The fence is longer than any run of backticks inside it. */
    private static String fenced(String text) {
        int longest = BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "text\n" + Inert.terminal(text).strip() + "\n" + fence + "\n\n";
    }
}
