package org.bezout.binding;

import java.util.List;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Forms;
import org.bezout.form.Match;
import org.bezout.form.Word;

/** Strikes out the eligible trials that must not stand in for another routine, or for a task that is missing. */
final class Shortlist {
    private Shortlist() {}

    static List<Trial> of(List<Trial> eligible) {
        List<Trial> own = eligible.stream()
                .filter(trial -> !isANaiveTool(trial))
                .filter(trial -> eligible.stream()
                        .noneMatch(other -> isBeside(trial, other) || isOnlyAttemptAtMore(trial, other, eligible)))
                .toList();
        return own.stream()
                .filter(trial ->
                        own.stream().noneMatch(other -> other.target() == trial.target() && yields(trial, other)))
                .toList();
    }

    /** A gcd by trial that other code calls, in a file about something else, is no attempt at Euclid's algorithm. */
    private static boolean isANaiveTool(Trial trial) {
        Member member = trial.member();
        return trial.algorithm() == Algorithm.SEARCH
                && trial.target().takesIntegersOnly()
                && trial.claim() != Claim.EXACT
                && member.isCalledByAFunction()
                && trial.target().forms().claim(member.wordsOfFile()) == Claim.OTHER
                && !Forms.any(member.wordsOfFile(), Word.GCD, Word.EUCLID);
    }

    /** Whether the routine only serves the other, only shows it off, or does the larger task of the two. */
    private static boolean isBeside(Trial trial, Trial other) {
        Member member = trial.member();
        if (trial.givesOnlyAPart()
                && !other.target().hasSameInputAs(trial.target())
                && (other.member() == member || other.member().uses(member))) {
            return true;
        }
        if (trial.function().equals(other.function())) {
            return other.right() >= Match.TELLING
                    && other.target().covers(trial.target())
                    && !trial.target().covers(other.target());
        }
        if (onlyStarts(trial, other) || isPrintedLater(trial, other)) {
            return true;
        }
        boolean unnamed = !trial.claim().atLeast(Claim.FAMILY);
        boolean helper = other.member().uses(member)
                && !other.member().isScript()
                && (member.isNamedAsHelper()
                        || (unnamed && trial.right() < Match.TELLING && !trial.returnsEveryPart())
                        || (trial.fit() != Algorithm.Fit.RIGHT
                                && (unnamed || !mayBeFaultyEuclid(trial))
                                && trial.claim() != Claim.EXACT
                                && other.target() != trial.target()));
        if (!unnamed
                || !member.uses(other.member())
                || !other.target().covers(trial.target())
                || finishes(trial, other)) {
            return helper;
        }
        boolean finishesIt = trial.behaves() && !other.behaves() && other.claim() == Claim.SILENT;
        boolean prints = (!trial.reading().isReturned() || (member.isScript() && trial.match() == null))
                && !finishesIt
                && (member.isScript() || other.claim().atLeast(Claim.FAMILY));
        boolean passesOn = trial.algorithm() == other.algorithm()
                && other.target() != trial.target()
                && trial.target().covers(other.target())
                && other.right() >= trial.right();
        return helper || prints || passesOn;
    }

    private static boolean mayBeFaultyEuclid(Trial trial) {
        return trial.algorithm() == Algorithm.OTHER_DIVISION
                || (trial.fit() == Algorithm.Fit.UNCLEAR
                        && !trial.behaves()
                        && trial.member().routine().loops());
    }

    /** Whether it is a script that just starts the other routine, and is read for a second task in what that prints. */
    private static boolean onlyStarts(Trial script, Trial other) {
        boolean readByChance = script.member().uses(other.member())
                && script.right() < 1
                && !script.reading().isLabelled()
                && !script.member().pointsTo(script.target());
        return script.member().isScript()
                && !other.member().isScript()
                && !script.target().hasSameInputAs(other.target())
                && !script.member().routine().divides()
                && (script.member().callsNothingBut(other.member()) || readByChance)
                && script.reading().inText()
                && other.behaves();
    }

    /** Whether it is a cell that only leaves variables, from which the next cell makes the answer. */
    private static boolean isPrintedLater(Trial cell, Trial other) {
        boolean printsLess = cell.target() != other.target() && cell.target().covers(other.target());
        return other.member().onlyFollows(cell.member())
                && !printsLess
                && !cell.reading().inText()
                && !cell.reading().isReturned()
                && other.reading().inText()
                && other.right() == 1;
    }

    /** Whether the routine is right where the other, which it calls, leaves something undone. */
    private static boolean finishes(Trial caller, Trial other) {
        return caller.target() == other.target()
                && caller.right() == 1
                && other.needsFinishing()
                && !caller.needsFinishing();
    }

    /** A lone function that is named as extended is a failed attempt at that, however well it finds the gcd. */
    private static boolean isOnlyAttemptAtMore(Trial trial, Trial other, List<Trial> all) {
        return trial.member() == other.member()
                && other.claim() == Claim.EXACT
                && trial.claim() == Claim.OTHER
                && !trial.target().covers(other.target())
                && other.target().covers(trial.target())
                && all.stream()
                        .noneMatch(rival -> rival.target() == other.target()
                                && rival.member() != other.member()
                                && !rival.member().uses(other.member()));
    }

    /** Whether the other routine is the student's answer to the task, even if this one does better. */
    private static boolean yields(Trial trial, Trial other) {
        Member member = trial.member();
        Member rival = other.member();
        if (member == rival || other.fit() == Algorithm.Fit.SISTERS) {
            return false;
        }
        boolean step = member.isNested()
                && !rival.isScript()
                && (rival.uses(member) || (!rival.isNested() && other.claim().atLeast(Claim.FAMILY)));
        if (step || (rival.uses(member) && finishes(other, trial))) {
            return true;
        }
        boolean wrapped = rival.uses(member)
                && !(other.takesExtras() && !trial.takesExtras() && other.right() < Match.TELLING)
                && ((other.claim().atLeast(Claim.FAMILY) && other.claim().atLeast(trial.claim()))
                        || (trial.stopsHalfway()
                                && other.behaves()
                                && (!rival.isScript() || other.right() < 1 || member.takesInputFromVariables())));
        boolean replaced = member.isReplaced()
                && !rival.isReplaced()
                && rival.file().equals(member.file())
                && rival.baseName().equals(member.baseName());
        boolean quoted = member.inReport()
                && !rival.inReport()
                && other.claim().atLeast(Claim.SILENT)
                && (other.claim().atLeast(trial.claim()) || other.fit() == Algorithm.Fit.RIGHT);
        boolean misnamed = trial.fit() == Algorithm.Fit.SISTERS
                && other.fit() == Algorithm.Fit.RIGHT
                && other.claim() == Claim.OTHER;
        // A naive gcd kept for comparison does not hide the faults of the one that is named for the task.
        boolean compared = trial.fit() == Algorithm.Fit.WRONG
                && trial.claim() != Claim.EXACT
                && other.claim().atLeast(Claim.FAMILY)
                && other.fit() != Algorithm.Fit.WRONG;
        boolean outdated = member.isADraft()
                && !rival.isADraft()
                && !rival.inReport()
                && other.claim().atLeast(trial.claim());
        return wrapped || outdated || replaced || quoted || misnamed || compared;
    }

    /** Whether a helper of some other task's routine would hide the faults of the routine named for this task. */
    static boolean hidesNamed(Trial trial, List<Trial> all) {
        return trial.claim() != Claim.EXACT
                && all.stream()
                        .anyMatch(other -> other.target() != trial.target()
                                && !other.member().isScript()
                                && other.member().uses(trial.member()))
                && all.stream().anyMatch(other -> other.target() == trial.target() && other.claim() == Claim.EXACT);
    }
}
