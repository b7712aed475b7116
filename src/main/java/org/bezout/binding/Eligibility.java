package org.bezout.binding;

import java.util.Set;
import org.bezout.call.Outcome;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Conduct;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Match;
import org.bezout.form.PrintedAnswer;
import org.bezout.form.Reading;
import org.bezout.form.Word;

/** Decides whether a trial shows, beyond doubt, that its routine is an attempt at the task. */
final class Eligibility {
    /** Right on more probes than chance would give. */
    private static final double SOMETIMES = 0.15;

    private Eligibility() {}

    static boolean holds(Trial trial) {
        Member member = trial.member();
        Conduct conduct = trial.target().conduct();
        if (trial.isOneStep() || trial.isOtherArithmetic() || isDoubtful(trial) || trial.isPartOfMore()) {
            return false;
        }
        if (member.isSuggestedFor(trial.target())
                && trial.fit() == Algorithm.Fit.RIGHT
                && member.isScript()
                && member.routine().loops()
                && member.missingPackage().isEmpty()
                && conduct.keepsBackTheRest(trial.traced())) {
            return true;
        }
        boolean answers = trial.behaves() || trial.right() >= SOMETIMES;
        boolean sisters = trial.fit() == Algorithm.Fit.SISTERS;
        boolean mayCompute = trial.target().takesIntegersOnly()
                || member.routine().loops()
                || member.mayDivide()
                || !member.routine().uses().isEmpty()
                || trial.right() == 1;
        boolean ownWork = trial.algorithm() != Algorithm.NO_WORK
                && mayCompute
                && !(member.isScript() && trial.algorithm() == Algorithm.UNFAMILIAR);
        boolean suggested = member.isSuggestedFor(trial.target());
        if (trial.returnsEveryPart()
                && !sisters
                && (member.isNamedForASisterOf(trial.target()) || suggested)
                && (trial.fit() == Algorithm.Fit.RIGHT || conduct.isPlainChoice(trial.reading()))) {
            return true;
        }
        if (announcesAWrongAnswer(trial)) {
            return true;
        }
        // A second try at the plain task is no attempt at its sister.
        if (trial.claim() != Claim.EXACT
                && !suggested
                && trial.fit() != Algorithm.Fit.RIGHT
                && !conduct.isPlainChoice(trial.reading())) {
            return false;
        }
        return switch (trial.claim()) {
            case EXACT ->
                answers
                        || leavesWrongPartsBehind(trial)
                        || Faults.areItsOwn(trial)
                        || Faults.keepsTheRestToItself(trial);
            case FAMILY ->
                (answers && (!sisters || suggested))
                        || ((trial.fit() == Algorithm.Fit.RIGHT || (!sisters && takesJustTheInput(trial)))
                                && Faults.areItsOwn(trial));
            case SILENT ->
                trial.behaves()
                        && !sisters
                        && !mayBeChance(trial)
                        && (ownWork
                                || (suggested && !member.isScript())
                                || (trial.callsLibrary() && (suggested || isNumberedUnderItsName(trial))));
            case OTHER ->
                (member.isNamedForASisterOf(trial.target())
                                ? trial.right() >= Match.TELLING
                                : trial.right() == 1
                                        && (!trial.takesExtras()
                                                || trial.reading().isLeftInArguments()))
                        && !member.words().contains(Word.ASIDE)
                        && conduct.outweighsName(trial.algorithm(), trial.reading());
        };
    }

    /** Whether a faulty routine that is not named after the task shows by its operations that it attempts it. */
    static boolean holdsByOperations(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        boolean meant = target.takesIntegersOnly()
                ? trial.fit() == Algorithm.Fit.RIGHT
                        && ((member.isOpaque() && (!trial.takesExtras() || trial.alike() > 0))
                                || member.pointsTo(target)
                                || member.isNamedForASisterOf(target))
                : member.isSuggestedFor(target)
                        || (member.isOpaque()
                                && !member.isScript()
                                && (target.conduct().isPlainChoice(trial.reading()) || isASecondWay(trial)));
        return meant
                && (member.routine().loops() || member.isNamedForASisterOf(target))
                && trial.worksOnTheTask()
                && !trial.isOtherArithmetic()
                && !trial.isPartOfMore()
                && !isDoubtful(trial)
                && (Faults.areItsOwn(trial)
                        || (trial.alike() == 1 && (!trial.reading().inText() || trial.endsWithBareParts())));
    }

    /** Whether it goes one modulus at a time, and some of its answers or its file's words show that it is no mere step. */
    private static boolean isASecondWay(Trial trial) {
        return trial.algorithm() == Algorithm.MIXED_RADIX
                && trial.member().routine().divides()
                && trial.reading().isReturnedPlainly()
                && (trial.right() >= SOMETIMES || trial.member().host().mentions(trial.target()));
    }

    /** Whether a program that is filed under the task works on all of the input, and ends by naming what it found. */
    private static boolean announcesAWrongAnswer(Trial trial) {
        Member member = trial.member();
        return member.isScript()
                && member.isSuggestedFor(trial.target())
                && member.routine().loops()
                && trial.target().takesIntegersOnly()
                && trial.fit() != Algorithm.Fit.SISTERS
                && trial.match() != null
                && trial.probes().stream().allMatch(probe -> probe.reply().outcome() == Outcome.RETURNED)
                && trial.endsWithItsName()
                && trial.traced().stream()
                        .noneMatch(probe -> probe.reply().operations().isEmpty())
                && !trial.ignoresPartOfTheInput();
    }

    /** Whether it is a function such as {@code f1} in a file such as {@code gcd.py}. */
    private static boolean isNumberedUnderItsName(Trial trial) {
        Member member = trial.member();
        return !member.isScript()
                && member.isOpaque()
                && trial.target().forms().claim(member.wordsOfFile()).atLeast(Claim.FAMILY);
    }

    /** Whether it returns the right first part by the right algorithm, and fills an out-array with the rest. */
    private static boolean leavesWrongPartsBehind(Trial trial) {
        return trial.alike() == 1
                && trial.fit() == Algorithm.Fit.RIGHT
                && trial.algorithm() != Algorithm.NOT_CHECKED
                && trial.reading().isLeftInArguments();
    }

    private static boolean takesJustTheInput(Trial trial) {
        return trial.target().answersWithAnInteger()
                && trial.member().routine().parameters().size()
                        == trial.target().task().inputFields().size();
    }

    /** Whether a routine that is named after something else may give the task's answers only along the way. */
    private static boolean mayBeChance(Trial trial) {
        Member member = trial.member();
        if (member.isScript()) {
            return trial.reading().inText() && !trial.reading().isLabelled() && member.isFiledElsewhere(trial.target());
        }
        if (member.isFiledElsewhere(trial.target()) && trial.takesExtras()) {
            return true;
        }
        if (trial.callsLibrary()
                && member.words().contains(Word.UNKNOWN)
                && !member.isOpaque()
                && !member.pointsTo(trial.target())
                && trial.reading().inText()) {
            return true;
        }
        // A continued fraction has the gcd beside its quotients.
        if (member.words().contains(Word.UNKNOWN)
                && !member.isOpaque()
                && member.isCalledByAFunction()
                && trial.target().takesIntegersOnly()
                && Endings.returnTables(trial.probes())) {
            return true;
        }
        boolean knownAlgorithm = member.routine().loops()
                && Set.of(Algorithm.DIVISION, Algorithm.HALVING, Algorithm.CRT_SUM)
                        .contains(trial.algorithm());
        return member.words().contains(Word.UNKNOWN)
                && !member.isOpaque()
                && !member.isAbout(trial.target())
                && trial.algorithm() != Algorithm.NOT_CHECKED
                && !knownAlgorithm
                && !(trial.right() == 1 && !trial.takesExtras());
    }

    /** Whether it prints the answer under a sister task's name. Any gcd may be labelled "Euclid", if that is its only label. */
    private static boolean sharesItsAnswer(Trial trial) {
        Target target = trial.target();
        return trial.reading().inText()
                && trial.layout().menuChoice().isEmpty()
                && target.forms().claim(Word.in(trial.reading().label())) != Claim.EXACT
                && (!target.takesIntegersOnly() || trial.printsNameOf(target.forms()))
                && trial.probes().stream()
                        .allMatch(probe -> new PrintedAnswer(trial.reading(), probe.reply())
                                .lines().stream()
                                        .map(Word::in)
                                        .anyMatch(words -> target.forms().claim(words) == Claim.OTHER
                                                && Forms.all().stream()
                                                        .anyMatch(forms -> forms.isSisterOf(target.forms())
                                                                && forms.claim(words) == Claim.EXACT)));
    }

    /** Whether the routine may well be right, with its answer read unfairly. */
    static boolean isDoubtful(Trial trial) {
        Reading reading = trial.reading();
        Target target = trial.target();
        return trial.match() != null
                && (sharesItsAnswer(trial)
                        || (trial.packsItsNumbers() && trial.layout().size() > 1 && trial.right() < Match.TELLING)
                        || trial.isPickedFromAList()
                        || (reading.reachesIntoATable() && trial.right() < 1)
                        || (!reading.isLabelled()
                                && trial.probes().stream().allMatch(probe -> reading.ignoresResult(probe.reply())))
                        || target.conduct()
                                .leavesUnread(
                                        reading, trial.probes(), trial.member().wordsOfNeighbours()));
    }
}
