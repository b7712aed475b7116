package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bezout.call.Outcome;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Match;
import org.bezout.form.Reading;
import org.bezout.form.Word;

/** The routines that are not bound, and which of them could be an attempt at a task that has nothing bound. */
final class Suspects {
    private static final Pattern WANTS_LIST =
            Pattern.compile("'int' (?:has no len|object is not (?:subscriptable|iterable))");

    private static final Pattern OVER_INTEGERS = Pattern.compile("(?U)\\b(?:zx?|int|integers?|цел\\w+)\\b");

    private final Search search;
    private final Set<Member> bound;
    private final List<Member> unused;

    Suspects(Search search, List<Member> free, Set<Member> bound) {
        this.search = search;
        this.bound = bound;
        this.unused = free.stream()
                .filter(member -> search.home().holds(member.file()) && !isAccountedFor(member))
                .filter(member -> !member.isSideline()
                        || bound.stream().allMatch(Member::isSideline)
                        || Forms.any(member.words(), Word.CRT, Word.GARNER, Word.GAUSS))
                .toList();
    }

    List<Member> all() {
        return unused;
    }

    /** A routine that by its name is the task or a test of it. */
    Optional<Member> namedAsATest(Target target) {
        return unused.stream()
                .filter(member -> member.mayOnlyCheck(target) && !onlyShowsOff(member))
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
        return unused.stream()
                .filter(member -> !target.takesIntegersOnly() && member.isInFileOf(target))
                .filter(member -> search.assignment().chosen().values().stream()
                        .noneMatch(trial -> !trial.target().takesIntegersOnly()
                                && trial.member().file().equals(member.file())))
                .filter(member -> !member.isNamedAsHelper() && !search.isAnotherAttempt(member))
                .max(Comparator.comparing(Member::isScript));
    }

    /** A program with arithmetic of its own does more than show off the gcd that it calls, as may one in a file that speaks of the task. */
    private Optional<Member> worksOnItsOwn(Target target) {
        if (target.takesIntegersOnly()
                || search.assignment().chosen().keySet().stream().anyMatch(other -> !other.takesIntegersOnly())) {
            return Optional.empty();
        }
        return unused.stream()
                .filter(member -> member.routine().loops()
                        && !search.isAnotherAttempt(member)
                        && !member.inReport()
                        && !member.isFiledElsewhere(target))
                .filter(member -> member.isScript() || member.isOpaque())
                .filter(member -> (member.routine().divides()
                                && onlyShowsOff(member)
                                && target.answersWithAnInteger()
                                && !member.wordsOfFile().contains(Word.EUCLID)
                                && target.forms().isPlainChoice(Reading.natural(target.forms())))
                        || (member.isInFileThatMentions(target)
                                && !member.isNamedAsHelper()
                                && (!member.isScript()
                                        || member.routine().readsInput()
                                        || member.routine().divides())))
                .findFirst();
    }

    private Optional<Member> likeliest(Target target, Predicate<Trial> test) {
        return search.tried(target).stream()
                .filter(trial -> unused.contains(trial.member())
                        && !trial.isPartOfMore()
                        && !servesAsAnInverse(trial)
                        && test.test(trial))
                .max(Comparator.comparingDouble(Weight::of))
                .map(Trial::member);
    }

    private boolean servesAsAnInverse(Trial trial) {
        Member member = trial.member();
        return trial.givesOnlyAPart()
                && (bound.stream()
                                .anyMatch(other ->
                                        other.uses(member) && other.file().equals(member.file()))
                        || (!member.isInFileOf(trial.target())
                                && (member.isCalledByAFunction()
                                        || bound.stream().anyMatch(other -> other.uses(member)))));
    }

    private boolean actsLikeIt(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        boolean plainChoice = target.forms().isPlainChoice(trial.reading());
        // A larger task's routine may well call the gcd that is bound.
        boolean showsOff = target.takesIntegersOnly() ? onlyShowsOff(member) : usesASister(member, target);
        if (showsOff
                || (trial.callsLibrary() && !member.isOpaque() && !member.pointsTo(target))
                || (member.isScript()
                        && member.isFiledElsewhere(target)
                        && !trial.reading().isLabelled())) {
            return false;
        }
        if (trial.worksOnTheTask()
                && !target.takesIntegersOnly()
                && trial.claim() != Claim.OTHER
                && plainChoice
                && !trial.reading().has("digits")
                && !trial.behaves()) {
            return true;
        }
        boolean itsAlgorithm = trial.fit() == Algorithm.Fit.RIGHT;
        if (trial.looksLikeIt()
                && target.takesIntegersOnly()
                && itsAlgorithm
                && (member.isOpaque() || member.isNamedForASisterOf(target))) {
            return true;
        }
        if (trial.claim() == Claim.OTHER) {
            return trial.isSound() && trial.reading().isReturned();
        }
        boolean copy = member.isScript() || member.inReport() || member.isReplaced() || !isBesideBound(member);
        boolean clearlyOther = trial.fit() == Algorithm.Fit.SISTERS
                || trial.fit() == Algorithm.Fit.WRONG
                || (trial.algorithm() == Algorithm.NO_WORK && !plainChoice);
        return trial.behaves()
                && (itsAlgorithm || !search.isExplained(member))
                && (!clearlyOther || (member.isOpaque() && !copy));
    }

    private Optional<Member> filedUnder(Target target) {
        return unused.stream()
                .filter(member ->
                        member.isSuggestedFor(target) || (member.isAbout(target) && !target.takesIntegersOnly()))
                .filter(member -> member.routine().loops() && !isBesideBound(member))
                .filter(member -> !search.isExplained(member)
                        && !takesOtherInput(member, target)
                        && !servesTheOtherRing(member, target)
                        && !isClearlyOther(target, member))
                .findFirst();
    }

    private boolean cannotBeRuledOut(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        // A function with a loop around the extended gcd, and a list for input, is most likely CRT.
        if (!target.takesIntegersOnly()
                && target.answersWithAnInteger()
                && target.forms().isPlainChoice(trial.reading())
                && !trial.reading().has("digits")
                && member.isOpaque()
                && member.routine().loops()
                && !member.isScript()
                && trial.layout().size() > 0
                && isBesideBound(member)
                && onlyShowsOff(member)
                && !usesASister(member, target)
                && !trial.probes().get(0).reply().error().contains("'list'")) {
            return true;
        }
        if (trial.behaves()
                || trial.claim() != Claim.SILENT
                || onlyShowsOff(member)
                || search.isExplained(member)
                || takesOtherInput(member, target)
                || (!bound.isEmpty() && !member.mayDivide() && trial.algorithm() != Algorithm.SUBTRACTION)
                || (!bound.isEmpty() && target.takesIntegersOnly() && search.ignoresPartOfTheInput(member))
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
        // A list in place of two numbers is too long a guess to rest a doubt on.
        if (!member.isOpaque() || trial.layout().toString().startsWith("list(")) {
            return false;
        }
        // In a file of its own, `compute` does what the file's name says.
        if (!bound.isEmpty()
                && !member.isScript()
                && !isBesideBound(member)
                && !member.isInOpaqueFile()
                && !member.pointsTo(target)
                && !member.isAmongTasks()) {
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

    private boolean usesASister(Member member, Target target) {
        return search.assignment().chosen().values().stream()
                .anyMatch(trial -> trial.target().hasSameInputAs(target) && member.uses(trial.member()));
    }

    private boolean isBesideBound(Member member) {
        return bound.stream().anyMatch(other -> other.file().equals(member.file()));
    }

    /** A routine has the task's name, but its answers cannot be read. */
    Optional<Member> named(Target target) {
        return unused.stream()
                .filter(member -> !member.isScript() && !isGlue(member, target) && !takesOtherInput(member, target))
                .filter(member -> !isOneMoreOfTheLarger(member, target)
                        && !(target.takesIntegersOnly() && member.isAmongPolynomials() && !bound.isEmpty()))
                .filter(member -> !isAStepOfOtherCode(member, target) && !isTheBodyOfAScript(member))
                .filter(member ->
                        (!member.isReplaced() || member.routine().loops()) && !servesTheOtherRing(member, target))
                .filter(member -> member.claim(target) == Claim.EXACT
                        || (member.claim(target) == Claim.FAMILY
                                && !isClearlyOther(target, member)
                                && !search.isExplained(member)))
                .filter(member -> !(member.claim(target) == Claim.FAMILY
                        && member.routine().parameters().size() != 2
                        && !bound.isEmpty()))
                .max(Comparator.comparing(member -> member.claim(target)));
    }

    /** Whether it is bound, a copy of what is bound, or its helper. */
    private boolean isAccountedFor(Member member) {
        return bound.stream()
                .anyMatch(other -> other == member
                        || (other.uses(member)
                                && (!other.isScript() || isOneProgram(other))
                                && !search.isNamedAfterOpenTask(member))
                        || (member.inReport() && !other.inReport() && member.isScript())
                        || (!member.isOpaque()
                                && other.baseName().equals(member.baseName())
                                && member.routine()
                                        .name()
                                        .replaceFirst("@.*", "")
                                        .equals(other.routine().name())));
    }

    /** Whether a bound script does a larger task with its functions' help, as opposed to showing each of them off. */
    private boolean isOneProgram(Member script) {
        return search.assignment().chosen().values().stream()
                .anyMatch(trial -> trial.member() == script
                        && !trial.target().takesIntegersOnly()
                        && trial.layout().menuChoice().isEmpty());
    }

    private boolean onlyShowsOff(Member member) {
        return bound.stream().anyMatch(member::uses);
    }

    /** Whether, in work that has been understood elsewhere, it treats a task's numbers as lists. */
    private boolean takesOtherInput(Member member, Target target) {
        return !bound.isEmpty()
                && target.takesIntegersOnly()
                && search.tried(target, member)
                        .anyMatch(trial -> trial.probes().stream()
                                .allMatch(probe -> WANTS_LIST
                                        .matcher(probe.reply().error())
                                        .find()));
    }

    /** Polynomials over GF(p) and over Z go by the same names, and only the modulus tells their routines apart. */
    private boolean servesTheOtherRing(Member member, Target target) {
        boolean otherIsBound = target.takesPolynomials()
                && search.assignment().chosen().keySet().stream()
                        .anyMatch(other -> other.takesPolynomials() && !other.hasSameInputAs(target));
        return otherIsBound
                && !OVER_INTEGERS.matcher(Word.spaced(member.baseName())).find()
                && search.tried(target, member)
                        .allMatch(trial ->
                                Faults.isCalledWrongly(trial.probes().get(0).reply()));
    }

    /** Whether other code calls it for one division or one coefficient, though it has the task's name. */
    private boolean isAStepOfOtherCode(Member member, Target target) {
        return (member.isCalledByAFunction() || bound.stream().anyMatch(other -> other.uses(member)))
                && search.tried(target, member)
                        .anyMatch(trial -> trial.isOneStep()
                                || servesAsAnInverse(trial)
                                || (trial.isPartOfMore() && trial.right() < Match.TELLING));
    }

    /** Whether it is one of several extended gcds, by an author whose names do not tell those from the plain one. */
    private boolean isOneMoreOfTheLarger(Member member, Target target) {
        List<Trial> larger = search.assignment().chosen().values().stream()
                .filter(trial -> trial.target().covers(target) && !target.covers(trial.target()))
                .toList();
        return !larger.isEmpty()
                && larger.stream().noneMatch(trial -> trial.member().words().contains(Word.EXTENDED))
                && search.tried(target, member).anyMatch(Trial::isPartOfMore);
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

    /** Whether it is a demo, a setter or the like, which only borrows the task's name. */
    private boolean isGlue(Member member, Target target) {
        Routine routine = member.routine();
        if (routine.parameters().isEmpty() && onlyShowsOff(member)) {
            return !routine.loops() || usesASister(member, target);
        }
        return routine.name().matches(".*\\.set\\p{Lu}.*") && !routine.loops();
    }

    /** Whether its probes show it to be some other task, or mere glue around a library or another routine. */
    private boolean isClearlyOther(Target target, Member member) {
        return search.tried(target, member)
                .anyMatch(trial -> trial.fit() == Algorithm.Fit.SISTERS
                        || trial.isPartOfMore()
                        || (trial.right() == 1
                                && trial.fit() != Algorithm.Fit.RIGHT
                                && !(trial.algorithm() == Algorithm.OTHER_DIVISION
                                        && target.forms().isPlainChoice(trial.reading()))
                                && !trial.reading().isLabelled()
                                && !Eligibility.isDoubtful(trial)));
    }
}
