package org.bezout.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.TaskResult;
import org.bezout.task.Group;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * A task's result put into words, once for all formats.
 *
 * @param state the verdict's id
 * @param details what was bound, how it was read, the algorithm seen, the penalty and the domain
 * @param findings those that cost points, then the advice
 */
record TaskView(
        String task,
        String state,
        String mark,
        String verdict,
        String score,
        @Nullable String statement,
        List<FindingView.Fact> details,
        @Nullable String message,
        @Nullable String mend,
        List<Tally> groups,
        List<FindingView> findings) {

    record Tally(String group, String state, String mark, String cases, String points) {}

    static TaskView of(Results results, TaskResult task, Room room) {
        Words words = room.words();
        Optional<Results.TaskInfo> info = results.tasks().stream()
                .filter(set -> set.task().equals(task.task()))
                .findFirst();
        return new TaskView(
                task.task(),
                Ids.of(task.verdict()),
                mark(task.verdict()),
                words.verdict(task),
                task.verdict() == TaskResult.Verdict.REVIEW
                        ? "? / " + Scores.plain(task.maxScore())
                        : Words.outOf(task.score(), task.maxScore()),
                info.map(Results.TaskInfo::statement).orElse(null),
                details(task, info.map(Results.TaskInfo::domain).orElse(""), room),
                task.message() == null ? null : room.fit(task.message()),
                task.mend(),
                wasRun(task)
                        ? task.groups().stream()
                                .map(group -> tally(group, words))
                                .toList()
                        : List.of(),
                task.findings().stream()
                        .sorted(Comparator.comparing(FindingView::isAdvice))
                        .map(finding -> FindingView.of(finding, room))
                        .toList());
    }

    static boolean wasRun(TaskResult task) {
        return task.verdict() == TaskResult.Verdict.PASS || task.verdict() == TaskResult.Verdict.FAIL;
    }

    /** A sign for each verdict, so that nothing rests on colour. */
    static String mark(TaskResult.Verdict verdict) {
        return switch (verdict) {
            case PASS -> "✓";
            case FAIL -> "✗";
            case MISSING -> "–";
            case REVIEW -> "?";
        };
    }

    private static List<FindingView.Fact> details(TaskResult task, String domain, Room room) {
        Words words = room.words();
        List<FindingView.Fact> details = new ArrayList<>();
        BiConsumer<String, String> add = (label, value) ->
                details.add(new FindingView.Fact(words.say("task." + label), Inert.line(room.fit(value))));
        TaskResult.Bound bound = task.binding();
        if (task.function() != null) {
            String place = bound == null || bound.file().isEmpty()
                    ? ""
                    : " (" + words.place(bound.file(), bound.cell(), bound.line()) + ")";
            add.accept("function", task.function() + place);
        }
        if (bound != null) {
            add.accept("layout", words.say("task.layout-of", bound.arguments(), bound.answer()));
        }
        if (task.method() != null) {
            add.accept("method", task.method());
        }
        if (!domain.isEmpty() && task.verdict() != TaskResult.Verdict.PASS) {
            add.accept("domain", domain);
        }
        BigDecimal earned =
                task.groups().stream().map(TaskResult.GroupResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (task.findings().stream().anyMatch(TaskView::isPenalty) && earned.compareTo(task.score()) > 0) {
            add.accept(
                    "penalty",
                    words.say("task.penalty-of", Scores.plain(earned.subtract(task.score())), Scores.plain(earned)));
        }
        return details;
    }

    static boolean isPenalty(Finding finding) {
        return finding.kind() == Finding.Kind.FORBIDDEN || finding.kind() == Finding.Kind.WRONG_METHOD;
    }

    private static Tally tally(TaskResult.GroupResult group, Words words) {
        String cases = group.passed() + "/" + group.total();
        if (group.skipped() > 0) {
            cases = words.say("task.cut-short", cases, group.skipped());
        }
        String name = words.group(group.group());
        if (group.group().equals(Group.BEYOND.id())) {
            return new Tally(name, "missing", "·", cases, words.say("task.not-scored"));
        }
        TaskResult.Verdict verdict =
                group.passed() == group.total() ? TaskResult.Verdict.PASS : TaskResult.Verdict.FAIL;
        return new Tally(name, Ids.of(verdict), mark(verdict), cases, Words.outOf(group.score(), group.maxScore()));
    }
}
