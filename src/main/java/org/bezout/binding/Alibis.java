package org.bezout.binding;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Forms;
import org.bezout.form.Match;
import org.bezout.form.Word;

/** What explains a routine that is not bound, so that it puts no task in doubt. */
final class Alibis {
    private static final Pattern WANTS_LIST =
            Pattern.compile("'int' (?:has no len|object is not (?:subscriptable|iterable))");

    private static final Pattern OVER_INTEGERS = Pattern.compile("(?U)\\b(?:zx?|int|integers?|цел\\w+)\\b");

    private final Search search;
    private final Set<Member> bound;

    Alibis(Search search, Set<Member> bound) {
        this.search = search;
        this.bound = bound;
    }

    /** Whether it is bound, a copy of what is bound, its helper, or the script that it is a stretch of. */
    boolean isAccountedFor(Member member) {
        return bound.stream()
                .anyMatch(other -> other == member
                        || (other.uses(member)
                                && (!other.isScript() || isOneProgram(other))
                                && !search.isNamedAfterOpenTask(member))
                        || other.isStretchOf(member)
                        || (other.onlyFollows(member) && printsNothing(member))
                        || (member.isStretchOf(other) && isOneProgram(other))
                        || (member.inReport() && !other.inReport() && member.isScript())
                        || isCopy(member, other));
    }

    /** A name such as {@code solve} may stand for another task in each file, but not in a report that quotes it. */
    private boolean isCopy(Member member, Member original) {
        boolean nameTells = !member.isOpaque()
                || !Forms.only(member.words())
                || (member.inReport() && !original.inReport() && !member.isReplaced());
        return nameTells
                && !search.isFiledUnderOpenTask(member)
                && original.baseName().equals(member.baseName())
                && member.routine()
                        .name()
                        .replaceFirst("@.*", "")
                        .equals(original.routine().name());
    }

    private boolean printsNothing(Member cell) {
        return search.trials()
                .of(cell)
                .allMatch(trial -> trial.probes().get(0).reply().printed().isBlank());
    }

    /** Whether a bound script does a larger task with its functions' help, as opposed to showing each of them off. */
    private boolean isOneProgram(Member script) {
        return search.assignment()
                .trials()
                .anyMatch(trial -> trial.member() == script
                        && !trial.target().takesIntegersOnly()
                        && trial.layout().menuChoice().isEmpty());
    }

    /** Whether it lies apart from the work that is bound, and never divides, or never touches part of the input. */
    boolean isAnotherExercise(Trial trial) {
        Member member = trial.member();
        return !bound.isEmpty()
                && !isBesideBound(member)
                && ((!member.mayDivide() && trial.algorithm() != Algorithm.SUBTRACTION)
                        || (trial.target().takesIntegersOnly()
                                && search.trials().ignoresPartOfTheInput(member)));
    }

    /** Whether it is right on a task with another input, whatever its name says. */
    boolean doesAnotherTask(Member member, Target target) {
        return search.trials()
                .of(member)
                .anyMatch(trial -> (trial.isSound() || (trial.behaves() && isSilentOn(member, target)))
                        && !trial.target().takesIntegersOnly()
                        && !trial.target().hasSameInputAs(target));
    }

    private static boolean isSilentOn(Member member, Target target) {
        return !target.takesIntegersOnly()
                && !member.pointsTo(target)
                && !member.host().mentionsTheFamilyOf(target);
    }

    boolean onlyShowsOff(Member member) {
        return bound.stream().anyMatch(member::uses);
    }

    boolean usesASister(Member member, Target target) {
        return search.assignment()
                .trials()
                .anyMatch(trial -> trial.target().hasSameInputAs(target) && member.uses(trial.member()));
    }

    boolean isBesideBound(Member member) {
        return bound.stream().anyMatch(other -> other.file().equals(member.file()));
    }

    boolean servesAsAnInverse(Trial trial) {
        Member member = trial.member();
        if (trial.isPickedFromAList()) {
            // What feeds code that is right is no faulty answer.
            return search.assignment()
                    .trials()
                    .anyMatch(other -> other.right() == 1 && other.member().uses(member));
        }
        return trial.givesOnlyAPart()
                && (bound.stream()
                                .anyMatch(other ->
                                        other.uses(member) && other.file().equals(member.file()))
                        || (!member.isInFileOf(trial.target())
                                && (member.isCalledByAFunction()
                                        || bound.stream().anyMatch(other -> other.uses(member)))));
    }

    /** Whether, in work that has been understood elsewhere, it treats a task's numbers as lists. */
    boolean takesOtherInput(Member member, Target target) {
        return !bound.isEmpty()
                && target.takesIntegersOnly()
                && search.trials()
                        .of(target, member)
                        .anyMatch(trial -> trial.probes().stream()
                                .allMatch(probe -> WANTS_LIST
                                        .matcher(probe.reply().error())
                                        .find()));
    }

    /** Polynomials over GF(p) and over Z go by the same names, and only the modulus tells their routines apart. */
    boolean servesTheOtherRing(Member member, Target target) {
        boolean otherIsBound = target.takesPolynomials()
                && search.assignment().chosen().keySet().stream()
                        .anyMatch(other -> other.takesPolynomials() && !other.hasSameInputAs(target));
        return otherIsBound
                && !OVER_INTEGERS.matcher(Word.spaced(member.baseName())).find()
                && (search.trials()
                                .of(target, member)
                                .allMatch(trial -> Faults.isCalledWrongly(
                                        trial.probes().get(0).reply()))
                        || (onlyShowsOff(member) && !member.routine().divides()));
    }

    /** Whether other code calls it for one division or one coefficient, though it has the task's name. */
    boolean isAStepOfOtherCode(Member member, Target target) {
        boolean takesMore = target.takesIntegersOnly()
                && target.task().answerFields().size() == 1
                && member.routine().parameters().size()
                        > target.task().inputFields().size()
                && search.trials().of(target, member).findAny().isEmpty();
        if (takesMore && member.isCalledByAFunction()) {
            return true;
        }
        return (member.isCalledByAFunction() || bound.stream().anyMatch(other -> other.uses(member)))
                && search.trials()
                        .of(target, member)
                        .anyMatch(trial -> trial.isOneStep()
                                || servesAsAnInverse(trial)
                                || ((trial.isPartOfMore()
                                                || (target.takesIntegersOnly()
                                                        && trial.takesExtras()
                                                        && member.isCalledByAFunction()))
                                        && trial.right() < Match.TELLING));
    }

    /** Whether it is one of several extended gcds, by an author whose names do not tell those from the plain one. */
    boolean isOneMoreOfTheLarger(Member member, Target target) {
        List<Trial> larger = search.assignment()
                .trials()
                .filter(trial -> trial.target().covers(target) && !target.covers(trial.target()))
                .toList();
        return !larger.isEmpty()
                && larger.stream().noneMatch(trial -> trial.member().words().contains(Word.EXTENDED))
                && search.trials().of(target, member).anyMatch(Trial::isPartOfMore);
    }

    /** Whether it is a demo, a setter or the like, which only borrows the task's name. */
    boolean isGlue(Member member, Target target) {
        Routine routine = member.routine();
        if (routine.parameters().isEmpty() && onlyShowsOff(member)) {
            return !routine.loops() || usesASister(member, target);
        }
        return routine.name().matches(".*\\.set\\p{Lu}.*") && !routine.loops();
    }

    /** Whether its probes show it to be some other task, or mere glue around a library or another routine. */
    boolean isClearlyOther(Target target, Member member) {
        return search.trials()
                .of(target, member)
                .anyMatch(trial -> trial.fit() == Algorithm.Fit.SISTERS
                        || trial.isPartOfMore()
                        || (trial.right() == 1
                                && trial.fit() != Algorithm.Fit.RIGHT
                                && !(trial.algorithm() == Algorithm.OTHER_DIVISION
                                        && target.conduct().isPlainChoice(trial.reading()))
                                && !trial.reading().isLabelled()
                                && !Eligibility.isDoubtful(trial)));
    }
}
