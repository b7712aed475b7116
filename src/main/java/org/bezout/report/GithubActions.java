package org.bezout.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.jspecify.annotations.Nullable;

/** On GitHub Actions: annotations on the student's lines, and the step summary. */
final class GithubActions {
    private static final int MOST_OF_A_KIND = 10;
    private static final int LONGEST_MESSAGE = 3500;

    private final Results results;
    private final Format.Destination to;
    private final Words words;
    private final Map<String, Integer> printed = new HashMap<>();

    private GithubActions(Results results, Format.Destination to) {
        this.results = results;
        this.to = to;
        this.words = Words.of(results);
    }

    static void write(Results results, Format.Destination to) throws IOException {
        StepSummary.write(results, to);
        if (results.ofOneStudent()) {
            GithubActions log = new GithubActions(results, to);
            log.annotate(Redaction.forStudent(results.submissions().get(0), log.words));
        }
    }

    private void annotate(SubmissionResult submission) {
        Feedback feedback = new Feedback(results, null);
        command("notice", results.lab(), "", String.join("\n", words.total(results, submission)));
        if (submission.message() != null) {
            command(
                    submission.provisional() ? "warning" : "error",
                    words.status(submission),
                    "",
                    feedback.message(submission));
        }
        for (TaskResult task : submission.tasks()) {
            if (!TaskView.wasRun(task) && submission.message() == null) {
                TaskView view = feedback.view(task);
                command("warning", Feedback.heading(view), "", view.verdict() + "\n" + feedback.body(view));
            }
            for (Finding finding : task.findings()) {
                FindingView view = FindingView.of(finding, Room.terminal(words));
                command(
                        view.advice() ? "notice" : "error",
                        task.task() + ": " + view.title(),
                        location(task, finding),
                        feedback.finding(task.task(), view));
            }
        }
        to.log().flush();
    }

    /** A finding with no line of its own goes on its function. A notebook's lines are not the lines of its file. */
    private String location(TaskResult task, Finding finding) {
        TaskResult.Bound bound = task.binding();
        if (finding.file() != null) {
            return location(finding.file(), finding.cell(), finding.line());
        }
        return bound == null || bound.file().isEmpty() ? "" : location(bound.file(), bound.cell(), bound.line());
    }

    private String location(String file, @Nullable Integer cell, @Nullable Integer line) {
        boolean onALine = line != null && line > 0 && (cell == null || cell == 0);
        return "file=" + property(folder() + file) + (onALine ? ",line=" + line : "") + ",";
    }

    /** The checked submission's folder, from the repository's root and ending in a slash; empty if it is the root. */
    private String folder() {
        Path root = Path.of(to.environment().getOrDefault("GITHUB_WORKSPACE", ""))
                .toAbsolutePath()
                .normalize();
        Path checked =
                to.checked() == null ? root : to.checked().toAbsolutePath().normalize();
        Path folder = Files.isRegularFile(checked) ? checked.getParent() : checked;
        return folder == null || folder.equals(root) || !folder.startsWith(root)
                ? ""
                : root.relativize(folder).toString().replace(File.separatorChar, '/') + "/";
    }

    private void command(String level, String title, String location, String message) {
        if (printed.merge(level, 1, Integer::sum) <= MOST_OF_A_KIND) {
            String text = escape(Inert.terminal(message));
            // Cutting may split an escape, which would then show as it is.
            String fitted = Room.clip(text, LONGEST_MESSAGE).replaceFirst("%.?…$", "…");
            to.log().println("::" + level + " " + location + "title=" + property(title) + "::" + fitted);
        }
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\n", "%0A");
    }

    private static String property(String text) {
        return escape(Inert.terminal(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
