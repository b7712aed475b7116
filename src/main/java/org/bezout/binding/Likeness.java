package org.bezout.binding;

import java.util.List;
import java.util.Set;
import org.bezout.call.Outcome;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Endings;

/** Whether a trial that was not enough to bind a routine still shows that it may be an attempt at the task. */
final class Likeness {
    private final Search search;
    private final Alibis alibis;
    private final List<Member> unused;
    private final Set<Member> bound;

    Likeness(Search search, Alibis alibis, List<Member> unused, Set<Member> bound) {
        this.search = search;
        this.alibis = alibis;
        this.unused = unused;
        this.bound = bound;
    }

    boolean actsLikeIt(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        boolean plainChoice = target.conduct().isPlainChoice(trial.reading());
        if (isRightButUnread(trial) || announcesIt(trial)) {
            return true;
        }
        // A larger task's routine may well call the gcd that is bound.
        boolean showsOff =
                target.takesIntegersOnly() ? alibis.onlyShowsOff(member) : alibis.usesASister(member, target);
        if (showsOff
                || (trial.callsLibrary() && !member.isOpaque() && !member.pointsTo(target))
                || (member.isScript()
                        && member.isFiledElsewhere(target)
                        && !trial.reading().isLabelled())) {
            return false;
        }
        if (trial.worksOnTheTask()
                && target.conduct().isLikeliestOnLists()
                && trial.claim() != Claim.OTHER
                && !trial.behaves()) {
            return true;
        }
        // No list is a multiple of the answer by chance, wherever it is printed.
        if (target.takesPolynomials() && !trial.behaves() && trial.alike() >= 0.6 && !search.isExplained(member)) {
            return true;
        }
        boolean itsAlgorithm = trial.fit() == Algorithm.Fit.RIGHT;
        if (trial.looksLikeIt()
                && target.takesIntegersOnly()
                && itsAlgorithm
                && (member.isOpaque() || member.isNamedForASisterOf(target))) {
            return true;
        }
        // A `gcd` that is alone in extended_gcd.py is meant as more, whatever it gives.
        if (itsAlgorithm
                && member.isInFileOf(target)
                && member.isNamedForASisterOf(target)
                && member.routine().loops()
                && !member.isCalledByAFunction()
                && !alibis.isBesideBound(member)) {
            return true;
        }
        if (trial.claim() == Claim.OTHER) {
            return trial.isSound() && trial.reading().isReturned();
        }
        boolean copy = member.isScript() || member.inReport() || member.isReplaced() || !alibis.isBesideBound(member);
        boolean clearlyOther = trial.fit() == Algorithm.Fit.SISTERS
                || trial.fit() == Algorithm.Fit.WRONG
                || (trial.algorithm() == Algorithm.NO_WORK && !plainChoice);
        return trial.behaves()
                && ((itsAlgorithm && (member.routine().loops() || !member.isScript())) || !search.isExplained(member))
                && (!clearlyOther || (member.isOpaque() && !copy));
    }

    boolean cannotBeRuledOut(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        // A function with a loop around the extended gcd, and a list for input, is most likely CRT.
        if (target.conduct().isLikeliestOnLists()
                && member.isOpaque()
                && member.routine().loops()
                && !member.isScript()
                && trial.layout().size() > 0
                && alibis.isBesideBound(member)
                && alibis.onlyShowsOff(member)
                && !alibis.usesASister(member, target)
                && !trial.probes().get(0).reply().error().contains("'list'")) {
            return true;
        }
        if (trial.behaves()
                || trial.claim() != Claim.SILENT
                || alibis.onlyShowsOff(member)
                || search.isExplained(member)
                || alibis.takesOtherInput(member, target)
                || alibis.isAnotherExercise(trial)
                || (member.isFiledElsewhere(target) && (member.isScript() || !bound.isEmpty()))) {
            return false;
        }
        boolean lacksPackage =
                trial.probes().stream().anyMatch(probe -> probe.reply().outcome() == Outcome.MISSING_PACKAGE);
        // Whatever its name, a routine beside the lab's own that could not be run may be one of them.
        if (lacksPackage
                && member.routine().loops()
                && unused.stream()
                        .anyMatch(other -> other.file().equals(member.file()) && search.isNamedAfterOpenTask(other))) {
            return true;
        }
        if (isABrokenPeer(trial)) {
            return true;
        }
        if (!member.isOpaque() || trial.packsItsNumbers()) {
            return false;
        }
        // In a file of its own, `compute` does what the file's name says.
        if (!bound.isEmpty()
                && !member.isScript()
                && !alibis.isBesideBound(member)
                && !member.isInOpaqueFile()
                && !member.pointsTo(target)
                && !member.isAmongTasksLike(target)) {
            return false;
        }
        if (trial.algorithm() == Algorithm.DIVISION || trial.algorithm() == Algorithm.HALVING) {
            return trial.fit() == Algorithm.Fit.RIGHT && member.routine().loops();
        }
        // One who names the other tasks' functions after them would not call this one "main" or "solution".
        boolean inTheAuthorsStyle = bound.isEmpty()
                || bound.stream().anyMatch(other -> other.isOpaque() && other.isScript() == member.isScript())
                || (!member.isScript()
                        && !target.takesIntegersOnly()
                        && trial.probes().stream().anyMatch(probe -> Endings.finished(probe.reply())));
        return inTheAuthorsStyle && (lacksPackage || member.routine().loops());
    }

    private static boolean isRightButUnread(Trial trial) {
        return trial.right() == 1 && trial.reading().isReturned() && Eligibility.isDoubtful(trial);
    }

    /** Whether it does arithmetic of its own, and prints the name of a task that is more than a gcd. */
    private boolean announcesIt(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        return (!target.takesIntegersOnly()
                        || target.conduct().algorithmProbes().isEmpty())
                && member.routine().loops()
                && member.routine().divides()
                && !alibis.usesASister(member, target)
                && trial.printsNameOf(target.forms());
    }

    /** In a file of little else, a function beside the bound ones that gives nothing of use may be one of them. */
    private boolean isABrokenPeer(Trial trial) {
        Member member = trial.member();
        return !trial.target().conduct().algorithmProbes().isEmpty()
                && trial.target().takesIntegersOnly()
                && member.routine().loops()
                && !member.isScript()
                && !member.isCalledByAFunction()
                && trial.layout().isNatural(trial.target().task())
                && search.assignment()
                        .trials()
                        .anyMatch(peer -> peer.target().hasSameInputAs(trial.target())
                                && peer.member().file().equals(member.file()))
                && unused.stream()
                                .filter(other -> !other.isScript()
                                        && !other.isNamedAsHelper()
                                        && other.file().equals(member.file()))
                                .count()
                        <= bound.size()
                && trial.probes().stream().allMatch(Faults::givesNothingNew);
    }
}
