package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bezout.call.Parameter;
import org.bezout.form.Claim;
import org.bezout.form.Forms;
import org.bezout.form.Word;

/** The routines that are not bound, and which of them could be an attempt at a task that has nothing bound. */
final class Suspects {
    private final Search search;
    private final Set<Member> bound;
    private final Alibis alibis;
    private final List<Member> unused;
    private final Likeness likeness;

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
        this.likeness = new Likeness(search, alibis, unused, bound);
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
        return likeliest(target, likeness::actsLikeIt)
                .or(() -> filedUnder(target))
                .or(() -> likeliest(target, likeness::cannotBeRuledOut))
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
