package org.bezout.results;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One submission's grade.
 *
 * @param score the sum over the tasks, or the instructor's; provisional under review
 * @param message why it is empty, does not compile or needs review
 * @param notes for the instructor alone
 */
public record SubmissionResult(
        String id,
        @Nullable String name,
        @Nullable String studentId,
        Status status,
        BigDecimal score,
        BigDecimal maxScore,
        @Nullable String message,
        List<String> notes,
        @Nullable ScoreOverride override,
        List<TaskResult> tasks) {

    /** Whether the score still waits for the instructor. An override settles it. */
    public boolean provisional() {
        return status == Status.REVIEW && override == null;
    }

    /** How far grading got. */
    public enum Status {
        GRADED,
        REVIEW,
        COMPILE_ERROR,
        EMPTY
    }

    /**
     * The instructor set the score.
     *
     * @param computed what the tasks add up to
     */
    public record ScoreOverride(BigDecimal computed, String reason) {}
}
