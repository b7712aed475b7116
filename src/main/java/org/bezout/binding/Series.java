package org.bezout.binding;

import java.util.List;
import java.util.Optional;
import org.bezout.form.Algorithm;

/** When f1, f2 and f3 do three tasks of four, f4 is the fourth, however little of it works. */
final class Series {
    private static final int ENOUGH_PEERS = 3;

    private Series() {}

    /** The one trial on a task that is still open whose routine ends such a series. */
    static Optional<Trial> last(List<Trial> open, Assignment assignment) {
        List<Trial> last = open.stream()
                .filter(trial -> isNumbered(trial.member())
                        && !assignment.involves(trial.member())
                        && peers(trial, assignment) >= ENOUGH_PEERS)
                .toList();
        return last.stream()
                .filter(trial -> last.size() == 1
                        && !trial.member().isScript()
                        && trial.fit() != Algorithm.Fit.SISTERS
                        && Faults.areItsOwn(trial))
                .findFirst();
    }

    private static boolean isNumbered(Member member) {
        return (member.isOpaque() || member.baseName().matches(".*\\d")) && !member.isReplaced();
    }

    private static long peers(Trial trial, Assignment assignment) {
        return assignment
                .trials()
                .filter(peer -> peer.target().hasSameInputAs(trial.target())
                        && stem(peer.member()).equals(stem(trial.member())))
                .count();
    }

    /** Its place and name without their digits, which {@code f1} shares with {@code f2}, and {@code 1.py} with {@code 2.py}. */
    private static String stem(Member member) {
        return member.spelling().replaceAll("\\d", "");
    }
}
