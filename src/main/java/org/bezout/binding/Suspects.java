package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Word;

/** The routines that are not bound, and which of them could be an attempt at a task that has nothing bound. */
final class Suspects {
    private final Search search;
    private final Set<Member> bound;
    private final Alibis alibis;
    private final List<Member> unused;

    Suspects(Search search, List<Member> free, Set<Member> bound) {
        this.search = search;
        this.bound = bound;
        this.alibis = new Alibis(search, bound);
        this.unused = free.stream()
                .filter(member -> search.home().holds(member.file()) && !alibis.isAccountedFor(member))
                .filter(member -> search.trials().of(member).noneMatch(Trial::isOtherArithmetic))
                .filter(member -> !member.isSideline()
                        || bound.stream().allMatch(Member::isSideline)
                        || Forms.any(member.words(), Word.CRT, Word.GARNER, Word.GAUSS))
                .toList();
    }

    List<Member> all() {
        return unused;
    }

    private Stream<Member> unusedFor(Target target) {
        return unused.stream().filter(member -> mayServe(member, target)).sorted(fittestFirst(target));
    }

    /** A review should name the routine that takes the input and does the whole work, and not one of its steps. */
    private Comparator<Member> fittestFirst(Target target) {
        return Comparator.comparing(
                        (Member member) -> search.trials().of(target, member).noneMatch(Trial::takesItsArguments))
                .thenComparing(member -> member.isScript() && !member.routine().divides())
                .thenComparing(member -> -unused.stream().filter(member::uses).count());
    }

    private boolean mayServe(Member member, Target target) {
        return member.mayDo(target) && !alibis.doesAnotherTask(member, target);
    }

    /** A routine that by its name is the task or a test of it. */
    Optional<Member> namedAsATest(Target target) {
        return unusedFor(target)
                .filter(member -> member.mayOnlyCheck(target) && !alibis.onlyShowsOff(member))
                .findFirst();
    }

    /** A routine whose own name says nothing: by what it does, by its file's name, or for want of anything better. */
    Optional<Member> unnamed(Target target) {
        return likeliest(target, this::actsLikeIt)
                .or(() -> filedUnder(target))
                .or(() -> likeliest(target, this::cannotBeRuledOut))
                .or(() -> leftInItsFile(target))
                .or(() -> worksOnItsOwn(target));
    }

    /** A file that is named after a larger task is an attempt at it, even if only its gcd was recognised. */
    private Optional<Member> leftInItsFile(Target target) {
        return unusedFor(target)
                .filter(member -> !target.takesIntegersOnly() && member.isInFileOf(target))
                .filter(member -> unused.stream()
                        .noneMatch(
                                other -> other.file().equals(member.file()) && alibis.doesAnotherTask(other, target)))
                .filter(member -> search.assignment()
                        .trials()
                        .noneMatch(trial -> !trial.target().takesIntegersOnly()
                                && trial.member().file().equals(member.file())))
                .filter(member -> !member.isNamedAsHelper() && !search.trials().isAnAttempt(member))
                .max(Comparator.comparing(Member::isScript));
    }

    /** A program that divides does more than show off its gcd, as may one whose file speaks of the task. */
    private Optional<Member> worksOnItsOwn(Target target) {
        if (target.takesIntegersOnly()
                || search.assignment().chosen().keySet().stream().anyMatch(other -> !other.takesIntegersOnly())) {
            return Optional.empty();
        }
        return unused.stream()
                .filter(member -> member.routine().loops()
                        && !search.trials().isAnAttempt(member)
                        && !member.inReport()
                        && !member.isFiledElsewhere(target))
                .filter(member -> member.isScript() || member.isOpaque())
                .filter(member -> (member.routine().divides()
                                && alibis.onlyShowsOff(member)
                                && target.conduct().isLikeliestOnLists()
                                && !Forms.any(member.wordsOfFile(), Word.EUCLID, Word.GCD))
                        || (member.host().mentions(target)
                                && !member.isNamedAsHelper()
                                && (!member.isScript()
                                        || member.routine().readsInput()
                                        || member.routine().divides())))
                .findFirst();
    }

    private Optional<Member> likeliest(Target target, Predicate<Trial> test) {
        return search.trials()
                .of(target)
                .filter(trial -> unused.contains(trial.member())
                        && mayServe(trial.member(), target)
                        && !trial.isPartOfMore()
                        && !alibis.servesAsAnInverse(trial)
                        && test.test(trial))
                .max(Comparator.comparingDouble(Weight::of))
                .map(Trial::member);
    }

    private boolean actsLikeIt(Trial trial) {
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

    private Optional<Member> filedUnder(Target target) {
        return unusedFor(target)
                .filter(member ->
                        member.isSuggestedFor(target) || (member.isAbout(target) && !target.takesIntegersOnly()))
                .filter(member -> member.routine().loops()
                        || (member.isScript() && member.routine().divides() && !alibis.onlyShowsOff(member)))
                .filter(member -> !alibis.isBesideBound(member))
                .filter(member -> !search.isExplained(member)
                        && !alibis.takesOtherInput(member, target)
                        && !alibis.servesTheOtherRing(member, target)
                        && !alibis.isClearlyOther(target, member))
                .findFirst();
    }

    private boolean cannotBeRuledOut(Trial trial) {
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

    /** A routine has the task's name, but its answers cannot be read. */
    Optional<Member> named(Target target) {
        return unusedFor(target)
                .filter(member ->
                        !member.isScript() && !alibis.isGlue(member, target) && !alibis.takesOtherInput(member, target))
                .filter(member -> !alibis.isOneMoreOfTheLarger(member, target)
                        && !(target.takesIntegersOnly() && member.isAmongPolynomials() && !bound.isEmpty()))
                .filter(member -> !alibis.isAStepOfOtherCode(member, target) && !isTheBodyOfAScript(member))
                .filter(member -> (!member.isReplaced() || member.routine().loops())
                        && !alibis.servesTheOtherRing(member, target))
                .filter(member -> member.claim(target) == Claim.EXACT
                        || fitsNoLayout(member, target)
                        || (member.claim(target) == Claim.FAMILY
                                && !alibis.isClearlyOther(target, member)
                                && !search.isExplained(member)))
                .filter(member -> !(member.claim(target) == Claim.FAMILY
                        && member.routine().parameters().size() != 2
                        && !(target.conduct().isLikeliestOnLists() && member.mayDivide())
                        && !wantsAnObject(member, target)
                        && !bound.isEmpty()))
                .max(Comparator.comparing(member -> member.claim(target)));
    }

    /** On two arrays and one to fill, a bare {@code div} or {@code gcd} is one of polynomials. */
    private boolean fitsNoLayout(Member member, Target target) {
        return target.takesPolynomials()
                && member.claim(target) == Claim.SILENT
                && Forms.any(member.words(), Word.DIVISION, Word.GCD, Word.EUCLID)
                && member.routine().loops()
                && !member.isCalledByAFunction()
                && member.routine().parameters().stream()
                                .filter(parameter -> parameter.shape() == Parameter.Shape.LIST)
                                .count()
                        > 2
                && search.trials().of(target, member).findAny().isEmpty();
    }

    /** Whether it looks for the input in the fields of its one argument, as a command's handler does. */
    private boolean wantsAnObject(Member member, Target target) {
        return member.routine().loops()
                && search.trials()
                        .of(target, member)
                        .anyMatch(trial -> target.conduct().isPlainChoice(trial.reading())
                                && trial.probes().get(0).reply().error().startsWith("AttributeError: 'list'"));
    }

    /** Whether a script that is bound does its work through this function alone. */
    private boolean isTheBodyOfAScript(Member member) {
        return member.routine().loops()
                && bound.stream().anyMatch(other -> other.isScript() && other.uses(member))
                && unused.stream()
                        .noneMatch(other -> other != member
                                && !other.isScript()
                                && other.routine().loops()
                                && other.file().equals(member.file()));
    }
}
