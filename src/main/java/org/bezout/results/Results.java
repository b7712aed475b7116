package org.bezout.results;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run.
 *
 * @param sandbox {@code bwrap} or {@code none}
 * @param version Bezout's
 * @param passMark a percentage
 * @param fingerprint of the plan, the settings and the build: equal in runs whose grades can be merged
 * @param submissions in order of id
 */
public record Results(
        int format,
        String lab,
        String seed,
        String sandbox,
        String lang,
        String version,
        BigDecimal passMark,
        String fingerprint,
        @Nullable Shard shard,
        List<TaskInfo> tasks,
        List<SubmissionResult> submissions) {

    public static final int FORMAT = 1;

    /** Whether this is one student's check, and neither a class nor a share of one. */
    public boolean ofOneStudent() {
        return submissions.size() == 1 && shard == null;
    }

    /** Whether a submission's score reaches the pass mark. */
    public boolean passes(SubmissionResult submission) {
        return submission.score().movePointRight(2).compareTo(passMark.multiply(submission.maxScore())) >= 0;
    }

    /**
     * A task as the lab set it.
     *
     * @param domain in words
     */
    public record TaskInfo(String task, BigDecimal points, String statement, String domain) {}

    /**
     * The share of a class that a run graded.
     *
     * @param index from 1
     * @param roster a fingerprint of the whole class's ids
     */
    public record Shard(int index, int count, String roster) {}
}
