package org.bezout.report;

import java.io.File;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.jspecify.annotations.Nullable;

/** One student's feedback as plain text: for the terminal, and inside the formats of course CI. */
public final class Feedback {
    /** A longer command would not get through some shells, and would bury the rest. */
    private static final int LONGEST_REPLAY = 8000;

    private final Results results;
    private final Words words;
    private final Room room;
    private final @Nullable String replayPrefix;

    Feedback(Results results, @Nullable String replayPrefix) {
        this.results = results;
        this.words = Words.of(results);
        this.room = Room.terminal(words);
        this.replayPrefix = replayPrefix;
    }

    /**
     * Prints what the student may see.
     *
     * @param replayPrefix a command, already quoted, to which {@code --task} and {@code --input} are added; null for none
     */
    public static void print(
            Results results, SubmissionResult submission, @Nullable String replayPrefix, PrintWriter out) {
        Feedback feedback = new Feedback(results, replayPrefix);
        Inert.terminal(feedback.whole(Redaction.forStudent(submission, feedback.words)))
                .lines()
                .forEach(out::println);
        out.flush();
    }

    /** Quotes a word of a command for the user's shell, if it needs it. */
    public static String quote(String word) {
        if (word.matches("[\\p{L}\\d_./:=+-]+")) {
            return word;
        }
        return File.separatorChar == '\\'
                ? '"' + word.replace("\"", "\\\"") + '"'
                : "'" + word.replace("'", "'\\''") + "'";
    }

    private String whole(SubmissionResult submission) {
        List<String> blocks = new ArrayList<>();
        blocks.add(words.say("feedback.title", results.lab(), Words.name(submission)));
        if (submission.message() != null) {
            blocks.add(words.status(submission) + ":\n" + indent(message(submission)));
        }
        // With no code to run, the one message says all there is to say.
        if (submission.message() == null
                || submission.tasks().stream().anyMatch(task -> task.verdict() != TaskResult.Verdict.MISSING)) {
            blocks.addAll(tasks(submission));
            losses(submission).ifPresent(blocks::add);
        }
        blocks.add(String.join("\n", words.total(results, submission)));
        return String.join("\n\n", blocks);
    }

    private List<String> tasks(SubmissionResult submission) {
        List<String> blocks = new ArrayList<>();
        String previous = "";
        for (TaskResult task : submission.tasks()) {
            TaskView view = view(task);
            String doubt = task.verdict() == TaskResult.Verdict.REVIEW ? task.message() + "\n" + task.mend() : "";
            String body = !doubt.isEmpty() && doubt.equals(previous) ? words.say("feedback.same") : body(view);
            blocks.add((heading(view) + "\n" + indent(body)).stripTrailing());
            previous = doubt;
        }
        return blocks;
    }

    /** The findings have scrolled away by the time the total is printed, so those that cost points are named again. */
    private Optional<String> losses(SubmissionResult submission) {
        List<FindingView.Fact> losses = new ArrayList<>();
        for (TaskResult task : submission.tasks()) {
            if (task.verdict() == TaskResult.Verdict.FAIL || task.verdict() == TaskResult.Verdict.MISSING) {
                String mistakes = ClassFigures.costly(task).stream()
                        .map(words::mistake)
                        .distinct()
                        .collect(Collectors.joining("; "));
                String points = Scores.plain(task.score().subtract(task.maxScore()));
                losses.add(new FindingView.Fact(
                        task.task(), points + " (" + (mistakes.isEmpty() ? words.verdict(task) : mistakes) + ")"));
            }
        }
        return losses.isEmpty()
                ? Optional.empty()
                : Optional.of(words.say("feedback.lost") + "\n" + indent(String.join("\n", aligned(losses))));
    }

    /** Why a submission is empty, does not compile or needs review; empty if it was simply graded. */
    String message(SubmissionResult submission) {
        return Room.page(words).fit(Objects.requireNonNullElse(submission.message(), ""));
    }

    static String heading(TaskView task) {
        return task.mark() + " " + task.task() + ": " + task.verdict() + ", " + task.score();
    }

    TaskView view(TaskResult task) {
        return TaskView.of(results, task, room);
    }

    String body(TaskView task) {
        List<String> lines = new ArrayList<>();
        if (task.message() != null) {
            lines.add(task.message());
        }
        if (task.mend() != null) {
            lines.add(words.say("task.mend") + "\n" + indent(task.mend()));
        }
        List<FindingView.Fact> details = new ArrayList<>(task.details());
        if (!task.groups().isEmpty()) {
            String groups = task.groups().stream()
                    .map(group -> group.mark() + " " + group.group() + " " + group.cases())
                    .collect(Collectors.joining("  "));
            details.add(new FindingView.Fact(words.say("task.groups"), groups));
        }
        lines.addAll(aligned(details));
        for (FindingView finding : task.findings()) {
            lines.add("\n" + finding(task.task(), finding));
        }
        return String.join("\n", lines);
    }

    String finding(String task, FindingView finding) {
        List<String> lines = new ArrayList<>(aligned(finding.facts()));
        lines.add(finding.message());
        if (finding.hint() != null) {
            lines.add(words.say("finding.hint") + ": " + finding.hint());
        }
        if (finding.place() != null) {
            lines.add(words.say("finding.at", Inert.line(finding.place())));
        }
        if (!finding.advice()) {
            lines.addAll(code(finding.code()));
            if (finding.working() != null) {
                lines.add(words.say("finding.working") + ":\n" + indent(TableFormats.text(finding.working())));
            }
        }
        if (replayPrefix != null && finding.replay() != null) {
            lines.add(
                    finding.replay().length() > LONGEST_REPLAY
                            ? words.say("finding.replay-too-long")
                            : words.say("finding.replay") + ":\n"
                                    + indent(replayPrefix + " --task " + task + " --input " + quote(finding.replay())));
        }
        String scope = finding.scope().isEmpty() ? "" : " (" + finding.scope() + ")";
        return finding.title() + scope + "\n" + indent(String.join("\n", lines));
    }

    private static List<String> code(List<FindingView.CodeLine> code) {
        int width = code.isEmpty()
                ? 0
                : String.valueOf(code.get(code.size() - 1).number()).length();
        return code.stream()
                .map(line -> (line.marked() ? "> " : "  ")
                        + " ".repeat(width - String.valueOf(line.number()).length())
                        + line.number() + " | " + line.text())
                .toList();
    }

    private static List<String> aligned(List<FindingView.Fact> facts) {
        int width = facts.stream().mapToInt(fact -> fact.label().length()).max().orElse(0);
        return facts.stream()
                .map(fact ->
                        fact.label() + ":" + " ".repeat(width - fact.label().length() + 1) + fact.value())
                .toList();
    }

    static String indent(String text) {
        return Inert.text(text)
                .lines()
                .map(line -> line.isBlank() ? "" : "  " + line)
                .collect(Collectors.joining("\n"));
    }
}
