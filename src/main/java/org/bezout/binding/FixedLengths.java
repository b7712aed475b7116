package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bezout.form.Claim;
import org.bezout.form.Layouts;

/** Finds a routine that does a task on lists of one length only, such as CRT for two congruences. */
final class FixedLengths {
    private FixedLengths() {}

    static Optional<Trial> best(Prober prober, Target target, List<Member> members) {
        List<Trial> trials = members.stream()
                .filter(member -> member.pointsTo(target)
                        || (member.claim(target) == Claim.SILENT
                                && !member.isSideline()
                                && (member.isScript() || !member.isFiledElsewhere(target))))
                .flatMap(member ->
                        prober
                                .best(target, member, Layouts.itemByItem(target.forms(), member.routine()), null)
                                .stream())
                .filter(trial -> trial.behaves() && !Eligibility.isDoubtful(trial))
                .filter(trial -> trial.member().isSuggestedFor(target)
                        || target.conduct().isPlainChoice(trial.reading()))
                .toList();
        List<Member> others = members.stream()
                .filter(member -> trials.stream().noneMatch(trial -> trial.member() == member))
                .toList();
        return trials.stream()
                .filter(trial -> others.stream().noneMatch(other -> mayTakeAnyLength(other, trial)))
                .max(Comparator.comparingDouble(Weight::of));
    }

    /** Whether the other routine, though it could not be read, may be the one for lists of any length. */
    private static boolean mayTakeAnyLength(Member other, Trial step) {
        long required = other.routine().parameters().stream()
                .filter(parameter -> !parameter.optional())
                .count();
        boolean takesLists = required > 0 && required < 2L * step.layout().fixedLength();
        return other.uses(step.member())
                ? takesLists || other.routine().loops()
                : takesLists && other.claim(step.target()) == Claim.EXACT;
    }
}
