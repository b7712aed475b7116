package org.bezout.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/** What the terminal and index.html say of a class as a whole. Scores under review are left out: they are not final. */
final class ClassFigures {
    static final int BANDS = 10;

    /**
     * A mistake that cost points.
     *
     * @param example one of its findings
     */
    record Mistake(Finding example, Set<String> students, Set<String> tasks) {}

    /** A reason to look at a submission, and the line of bezout.yaml that would settle it. */
    record Doubt(String reason, @Nullable String mend) {}

    private final Results results;
    private final List<SubmissionResult> settled;

    ClassFigures(Results results) {
        this.results = results;
        this.settled = results.submissions().stream()
                .filter(submission -> !submission.provisional())
                .sorted(Comparator.comparing(SubmissionResult::score))
                .toList();
    }

    List<SubmissionResult> underReview() {
        return results.submissions().stream()
                .filter(SubmissionResult::provisional)
                .toList();
    }

    /** Tasks in doubt for the same reason share one entry. */
    static List<Doubt> doubts(SubmissionResult submission) {
        Map<String, List<TaskResult>> byReason = new LinkedHashMap<>();
        for (TaskResult task : submission.tasks()) {
            if (task.verdict() == TaskResult.Verdict.REVIEW) {
                String reason = Objects.requireNonNullElse(task.message(), Objects.toString(submission.message(), ""));
                byReason.computeIfAbsent(reason, unused -> new ArrayList<>()).add(task);
            }
        }
        List<Doubt> doubts = new ArrayList<>();
        if (submission.message() != null && !byReason.containsKey(submission.message())) {
            doubts.add(new Doubt(submission.message(), null));
        }
        byReason.forEach((reason, tasks) -> {
            String names = tasks.stream().map(TaskResult::task).collect(Collectors.joining(", "));
            String mends = tasks.stream()
                    .map(TaskResult::mend)
                    .filter(Objects::nonNull)
                    .distinct()
                    .collect(Collectors.joining("\n"))
                    // A key may stand only once in a YAML file.
                    .replace("}\nfunctions: {", ", ");
            boolean all = tasks.size() > 1 && tasks.size() == submission.tasks().size();
            doubts.add(new Doubt(all ? reason : names + ": " + reason, mends.isEmpty() ? null : mends));
        });
        return doubts;
    }

    int settled() {
        return settled.size();
    }

    long passing() {
        return settled.stream().filter(results::passes).count();
    }

    long with(SubmissionResult.Status status) {
        return settled.stream()
                .filter(submission -> submission.status() == status)
                .count();
    }

    String mean() {
        return mean(settled);
    }

    String median() {
        return mean(settled.isEmpty() ? settled : settled.subList((settled.size() - 1) / 2, settled.size() / 2 + 1));
    }

    private static String mean(List<SubmissionResult> some) {
        BigDecimal sum = some.stream().map(SubmissionResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        return some.isEmpty()
                ? "–"
                : Scores.plain(sum.divide(BigDecimal.valueOf(some.size()), 2, RoundingMode.HALF_UP));
    }

    /** How many scores lie in each tenth of the maximum; the last entry counts the full marks. */
    int[] distribution() {
        int[] counts = new int[BANDS + 1];
        for (SubmissionResult submission : settled) {
            int band = submission.score().compareTo(submission.maxScore()) >= 0
                    ? BANDS
                    : submission
                            .score()
                            .multiply(BigDecimal.valueOf(BANDS))
                            .divide(submission.maxScore(), 0, RoundingMode.DOWN)
                            .intValue();
            counts[Math.max(0, band)]++;
        }
        return counts;
    }

    long count(String task, TaskResult.Verdict verdict) {
        return results.submissions().stream()
                .flatMap(submission -> submission.tasks().stream())
                .filter(result -> result.verdict() == verdict && result.task().equals(task))
                .count();
    }

    /** The most widespread first. */
    List<Mistake> mistakes() {
        Map<String, Mistake> mistakes = new TreeMap<>();
        for (SubmissionResult submission : results.submissions()) {
            for (TaskResult task : submission.tasks()) {
                for (Finding finding : costly(task)) {
                    Mistake mistake = mistakes.computeIfAbsent(
                            key(finding), unused -> new Mistake(finding, new HashSet<>(), new TreeSet<>()));
                    mistake.students().add(submission.id());
                    mistake.tasks().add(task.task());
                }
            }
        }
        return mistakes.values().stream()
                .sorted(Comparator.comparing(mistake -> -mistake.students().size()))
                .toList();
    }

    static List<Finding> costly(TaskResult task) {
        return task.findings().stream()
                .filter(finding -> !FindingView.isAdvice(finding))
                .toList();
    }

    /** The id of a finding's cause, or of its kind when the cause is unknown. */
    static String key(Finding finding) {
        return Objects.requireNonNullElse(finding.cause(), Ids.of(finding.kind()));
    }

    /** In a few words, why a submission has the score it has. */
    static String remark(SubmissionResult submission, Words words) {
        if (submission.override() != null || submission.status() != SubmissionResult.Status.GRADED) {
            return words.status(submission);
        }
        Set<String> reasons = new LinkedHashSet<>();
        submission.tasks().forEach(task -> costly(task).forEach(finding -> reasons.add(words.mistake(finding))));
        long missing = submission.tasks().stream()
                .filter(task -> task.verdict() == TaskResult.Verdict.MISSING)
                .count();
        if (missing > 0) {
            reasons.add(words.say("class.missing", missing));
        }
        return String.join("; ", reasons);
    }
}
