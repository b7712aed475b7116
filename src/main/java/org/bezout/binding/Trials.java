package org.bezout.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.form.Claim;

/** Every trial that a search has made, and those among them that show an attempt at their task. */
final class Trials {
    private final List<Trial> all = new ArrayList<>();
    private final List<Trial> eligible = new ArrayList<>();

    void add(Trial trial) {
        all.add(trial);
        if (Eligibility.holds(trial)
                || (Eligibility.holdsByOperations(trial)
                        && (trial.target().takesIntegersOnly()
                                || !trial.member().isCalledByAFunction()))) {
            eligible.add(trial);
        }
    }

    int count() {
        return all.size();
    }

    List<Trial> eligible() {
        return Collections.unmodifiableList(eligible);
    }

    Stream<Trial> of(Target target) {
        return all.stream().filter(trial -> trial.target() == target);
    }

    Stream<Trial> of(Target target, Member member) {
        return of(target).filter(trial -> trial.member() == member);
    }

    Stream<Trial> of(Member member) {
        return all.stream().filter(trial -> trial.member() == member);
    }

    boolean isAnAttempt(Member member) {
        return eligible.stream().anyMatch(trial -> trial.member() == member);
    }

    /** Whether it is one more attempt at a task that is assigned, or only calls such an attempt. */
    boolean isExplained(Member member, Assignment assignment) {
        return eligible.stream()
                .anyMatch(trial -> assignment.has(trial.target())
                        && (trial.member() == member
                                ? trial.behaves() || trial.claim() != Claim.SILENT
                                : trial.behaves() && member.uses(trial.member())));
    }

    boolean ignoresPartOfTheInput(Member member) {
        List<Trial> traced = of(member)
                .filter(trial ->
                        trial.target().takesIntegersOnly() && !trial.traced().isEmpty())
                .toList();
        return !traced.isEmpty() && traced.stream().allMatch(Trial::ignoresPartOfTheInput);
    }

    /** Whether it stops halfway, and the routine that makes the answer from that is not right. */
    boolean isFinishedWrongly(Trial half) {
        return half.stopsHalfway()
                && of(half.target())
                        .anyMatch(whole -> whole.member().uses(half.member())
                                && (whole.worksOnTheTask() || whole.alike() > 0)
                                && whole.right() < 1
                                && !isAnAttempt(whole.member()));
    }
}
