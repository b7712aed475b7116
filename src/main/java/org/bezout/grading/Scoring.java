package org.bezout.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.bezout.results.TaskResult;

/** Turns a task's tallies into points. */
final class Scoring {
    private static final int DECIMALS = 2;
    private static final java.math.MathContext EXACT_ENOUGH = java.math.MathContext.DECIMAL64;

    private final BigDecimal points;
    private final boolean partialCredit;
    private final List<GroupRun> runs;

    Scoring(BigDecimal points, boolean partialCredit, List<GroupRun> runs) {
        this.points = points;
        this.partialCredit = partialCredit;
        this.runs = runs;
    }

    List<TaskResult.GroupResult> groups() {
        return runs.stream()
                .map(run -> new TaskResult.GroupResult(
                        run.plan().group().id(),
                        run.passed(),
                        run.total(),
                        run.skipped(),
                        rounded(earned(run)),
                        rounded(worth(run))))
                .toList();
    }

    boolean isFull() {
        return runs.stream().allMatch(run -> run.plan().weight() == 0 || run.passed() == run.total());
    }

    /** The task's score after losing a share of it. Rounding never turns a lost point into full marks. */
    BigDecimal score(BigDecimal penalty) {
        if (isFull() && penalty.signum() == 0) {
            return points;
        }
        BigDecimal exact = runs.stream()
                .map(this::earned)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(BigDecimal.ONE.subtract(penalty));
        return rounded(exact)
                .min(points.subtract(BigDecimal.ONE.movePointLeft(DECIMALS)))
                .max(BigDecimal.ZERO);
    }

    private BigDecimal worth(GroupRun run) {
        int weights = runs.stream().mapToInt(each -> each.plan().weight()).sum();
        return share(points, run.plan().weight(), weights);
    }

    private BigDecimal earned(GroupRun run) {
        return share(worth(run), partialCredit || run.passed() == run.total() ? run.passed() : 0, run.total());
    }

    private static BigDecimal share(BigDecimal whole, int part, int of) {
        return part == 0
                ? BigDecimal.ZERO
                : whole.multiply(BigDecimal.valueOf(part)).divide(BigDecimal.valueOf(of), EXACT_ENOUGH);
    }

    private static BigDecimal rounded(BigDecimal score) {
        return score.setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
