package org.bezout.grading;

import java.util.Comparator;
import org.bezout.call.Outcome;
import org.bezout.task.Diagnosis;
import org.bezout.task.Group;
import org.jspecify.annotations.Nullable;

/**
 * One mistake, on the smallest input found.
 *
 * @param group the first that it fails
 * @param cases how many it fails
 */
record Mistake(
        Group group, int cases, Attempt example, @Nullable Diagnosis diagnosis) {
    @Nullable
    String cause() {
        return diagnosis == null ? null : diagnosis.cause();
    }

    /** Equal for the same mistake, however it shows. */
    String identity() {
        return (group == Group.BEYOND) + (diagnosis == null ? example.symptom() : diagnosis.cause());
    }

    Mistake and(Mistake later) {
        // An input too wide for the parameters says less than the first one that overflows.
        Comparator<Attempt> telling = Comparator.<Attempt, Boolean>comparing(
                        attempt -> attempt.reply().outcome() == Outcome.TOO_WIDE)
                .thenComparingInt(Attempt::size);
        Mistake simpler = telling.compare(later.example, example) < 0 ? later : this;
        return new Mistake(group, cases + later.cases, simpler.example, simpler.diagnosis);
    }
}
