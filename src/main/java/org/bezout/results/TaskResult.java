package org.bezout.results;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One task's grade.
 *
 * @param function the name of what was bound
 * @param message why the task is missing or needs review
 * @param mend the line of {@code bezout.yaml} that would settle a review
 * @param method the algorithm seen, in words
 * @param growth steps by input size
 * @param notes for the instructor alone
 */
public record TaskResult(
        String task,
        Verdict verdict,
        BigDecimal score,
        BigDecimal maxScore,
        @Nullable String function,
        @Nullable Bound binding,
        @Nullable String message,
        @Nullable String mend,
        @Nullable String method,
        List<GroupResult> groups,
        List<Finding> findings,
        List<Growth> growth,
        List<String> notes) {

    /** PASS is full points; REVIEW is code with no sure way to call it. */
    public enum Verdict {
        PASS,
        FAIL,
        MISSING,
        REVIEW
    }

    /**
     * Where the function is and how it was read.
     *
     * @param arguments the layout, as {@code bezout.yaml} spells it
     * @param answer likewise
     */
    public record Bound(String file, @Nullable Integer cell, int line, String arguments, String answer) {}

    /**
     * A group's tally.
     *
     * @param skipped cases not run, because the group kept hitting limits
     * @param score before any penalty
     */
    public record GroupResult(
            String group, int passed, int total, int skipped, BigDecimal score, BigDecimal maxScore) {}

    /**
     * The steps taken on one input.
     *
     * @param size the input's length in bits
     */
    public record Growth(int size, long steps, long referenceSteps) {}
}
