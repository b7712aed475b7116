package org.bezout.report;

import java.util.List;
import org.bezout.results.Finding;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;

/** What a student may see of a result. Every report that reaches a student is made from this and nothing else. */
final class Redaction {
    private Redaction() {}

    static SubmissionResult forStudent(SubmissionResult whole, Words words) {
        return new SubmissionResult(
                whole.id(),
                whole.name(),
                whole.studentId(),
                whole.status(),
                whole.score(),
                whole.maxScore(),
                whole.message(),
                List.of(),
                whole.override(),
                whole.tasks().stream()
                        .map(task -> task(task, whole.override() != null, words))
                        .toList());
    }

    /** Whether the instructor can see more than the student. */
    static boolean withholds(SubmissionResult whole) {
        return !whole.notes().isEmpty()
                || whole.tasks().stream()
                        .anyMatch(task -> !task.notes().isEmpty()
                                || task.findings().stream().anyMatch(Finding::hidden));
    }

    private static TaskResult task(TaskResult whole, boolean settled, Words words) {
        return new TaskResult(
                whole.task(),
                whole.verdict(),
                whole.score(),
                whole.maxScore(),
                whole.function(),
                whole.binding(),
                whole.message(),
                settled ? null : whole.mend(),
                whole.method(),
                whole.groups(),
                whole.findings().stream()
                        .map(finding -> finding.hidden() ? kindAndGroup(finding, words) : finding)
                        .distinct()
                        .toList(),
                whole.growth(),
                List.of());
    }

    private static Finding kindAndGroup(Finding hidden, Words words) {
        String message = words.say("finding.withheld");
        return new Finding(
                hidden.kind(),
                hidden.group(),
                null,
                0,
                null,
                null,
                null,
                null,
                null,
                null,
                message,
                null,
                null,
                null,
                true);
    }
}
