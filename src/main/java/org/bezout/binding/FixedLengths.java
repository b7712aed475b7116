package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bezout.call.Routine;
import org.bezout.form.Claim;
import org.bezout.form.Layouts;

/** Finds a routine that does a task on lists of one length only, such as CRT for two congruences. */
final class FixedLengths {
    private FixedLengths() {}

    static Optional<Trial> best(Prober prober, Target target, List<Member> members) {
        return members.stream()
                .filter(member -> member.pointsTo(target)
                        || (member.claim(target) == Claim.SILENT
                                && !member.isSideline()
                                && (member.isScript() || !member.isFiledElsewhere(target))))
                .filter(member -> members.stream().noneMatch(other -> repeats(other, member) && other.pointsTo(target)))
                .flatMap(member ->
                        prober
                                .best(target, member, Layouts.itemByItem(target.forms(), member.routine()), null)
                                .stream())
                .filter(trial -> trial.behaves() && !Eligibility.isDoubtful(trial))
                .filter(trial ->
                        trial.member().isSuggestedFor(target) || target.forms().isPlainChoice(trial.reading()))
                .max(Comparator.comparingDouble(Weight::of));
    }

    /** Whether the caller may use it as one step for a list of any length. */
    private static boolean repeats(Member caller, Member step) {
        Routine routine = caller.routine();
        return caller.uses(step)
                && routine.loops()
                && !caller.isScript()
                && !routine.readsInput()
                && !routine.parameters().isEmpty();
    }
}
