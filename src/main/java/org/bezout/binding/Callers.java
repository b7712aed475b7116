package org.bezout.binding;

import java.util.List;
import java.util.Optional;

/** Finds the program that deals with signs, zeros or the order of its numbers before it calls a function. */
final class Callers {
    private Callers() {}

    /** The trial of a caller that is right on the small cases, where the function itself is not. */
    static Optional<Trial> thatGuards(Prober prober, Trial function, List<Member> members) {
        Member member = function.member();
        List<Member> callers = members.stream()
                .filter(caller -> !caller.inReport() && caller.routine().readsInput() && caller.callsNothingBut(member))
                .toList();
        if (callers.isEmpty()
                || member.isScript()
                || !function.isSound()
                || prober.holdsOnSmallCases(prober.reread(function))) {
            return Optional.empty();
        }
        return callers.stream()
                .flatMap(caller -> prober.trials(function.target(), caller).stream())
                .filter(trial -> trial.right() == 1 && prober.holdsOnSmallCases(trial))
                .map(prober::traced)
                .filter(trial -> trial.algorithm() == function.algorithm() && !Eligibility.isDoubtful(trial))
                .findFirst();
    }
}
