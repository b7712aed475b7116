package org.bezout.binding;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Layout;
import org.bezout.form.Match;
import org.bezout.form.Menu;
import org.bezout.form.PrintedAnswer;
import org.bezout.form.Probe;
import org.bezout.form.Reading;
import org.bezout.form.ReadingSearch;
import org.bezout.form.Word;
import org.bezout.task.Value;
import org.jspecify.annotations.Nullable;

/**
 * How one routine did on one task's probes.
 *
 * @param match null when no answer could be read
 * @param traced its traced calls, which show its algorithm; none unless it looked promising
 */
record Trial(
        Target target,
        Member member,
        Layout layout,
        List<Probe> probes,
        @Nullable Match match,
        Algorithm algorithm,
        List<Probe> traced) {
    Callee callee() {
        return new Callee(member.program(), member.routine(), layout);
    }

    double right() {
        return match == null ? 0 : match.right();
    }

    double alike() {
        return match == null ? 0 : match.alike();
    }

    Reading reading() {
        return match == null ? Reading.natural(target.forms()) : match.reading();
    }

    Algorithm.Fit fit() {
        return target.conduct().fit(algorithm);
    }

    Claim claim() {
        return member.claim(target);
    }

    /** Whether its answers alone show that it attempts the task. */
    boolean behaves() {
        // A first part that is nearly right every time is no accident, if it stands where an answer would.
        boolean telling =
                right() > 0 || reading().isReturnedPlainly() || reading().isLabelled();
        return right() >= Match.TELLING || (alike() >= 0.6 && telling);
    }

    /** Whether it is right on every probe, by the right algorithm. */
    boolean isSound() {
        return right() == 1 && fit() == Algorithm.Fit.RIGHT;
    }

    /** Whether its operations show the task, or it prints the right first part and as many numbers as there are parts. */
    boolean looksLikeIt() {
        return worksOnTheTask()
                || (target.task().answerFields().size() > 1
                        && alike() == 1
                        && reading().inText()
                        && endsWithBareParts());
    }

    boolean endsWithBareParts() {
        return probes.stream().allMatch(probe -> new PrintedAnswer(reading(), probe.reply()).isBareLastLine());
    }

    /** Whether its one part is the last number of a line that names the task. */
    boolean endsWithItsName() {
        return probes.stream()
                .allMatch(probe -> new PrintedAnswer(reading(), probe.reply()).endsANamedLine(target.forms()));
    }

    boolean printsNameOf(Forms task) {
        return Menu.items(probes.get(0).reply().printed()).stream()
                .anyMatch(line -> task.claim(Word.in(line)) == Claim.EXACT);
    }

    /** Whether it gives only what the answer is read from: a reduced matrix, or Garner's digits. */
    boolean stopsHalfway() {
        return reading().has("reduced")
                || (reading().has("digits") && !reading().has("x"));
    }

    /** Whether it is a step of an algorithm that is named like the whole, such as Euclidean division. */
    boolean isOneStep() {
        return target.takesIntegersOnly()
                && !member.routine().loops()
                && right() < Match.TELLING
                && (member.words().contains(Word.DIVISION)
                        || (member.routine().uses().isEmpty() && member.isCalledByAFunction()));
    }

    /** Whether it gives a power or the like under a name that does not say "gcd", or shifts the bits of GF(2ⁿ). */
    boolean isOtherArithmetic() {
        return (!Forms.any(member.words(), Word.GCD, Word.EUCLID)
                        && target.conduct().answersSomethingElse(probes))
                || (algorithm == Algorithm.HALVING && !behaves() && member.isAmongFiniteFields());
    }

    /** Whether it works on the task and returns all of the answer's parts, with the first one right. */
    boolean returnsEveryPart() {
        return alike() == 1
                && reading().isReturnedPlainly()
                && target.task().answerFields().size() > 1
                && target.task().answerFields().stream()
                        .allMatch(part -> reading().has(part.name()))
                && worksOnTheTask();
    }

    /** Whether it prints the right answer to every probe, on a line that names the task. */
    boolean announcesTheAnswer() {
        return right() == 1
                && reading().inText()
                && probes.stream()
                        .filter(probe -> reading().givesASolution(probe))
                        .allMatch(probe -> new PrintedAnswer(reading(), probe.reply()).isOnANamedLine(target.forms()));
    }

    boolean takesItsArguments() {
        return probes.get(0).reply().outcome() != Outcome.MISMATCH;
    }

    boolean callsLibrary() {
        return probes.stream().anyMatch(probe -> probe.callsAnyOf(target.forms().libraries()));
    }

    /** Whether it runs to its end, and works, without ever touching one of the input's integers. */
    boolean ignoresPartOfTheInput() {
        return traced.stream().allMatch(probe -> {
            Set<Value> operands = probe.reply().operations().stream()
                    .flatMap(operation -> Stream.of(operation.left(), operation.right()))
                    .map(Value.Int::new)
                    .collect(Collectors.toSet());
            return Endings.finished(probe.reply())
                    && probe.input().fields().values().stream()
                                    .filter(operands::contains)
                                    .count()
                            <= 1
                    && !operands.isEmpty();
        });
    }

    /** Whether it is given a task's integers in a list, which is a long guess. */
    boolean packsItsNumbers() {
        return layout.toString().startsWith("list(");
    }

    /** Whether it is given more arguments than the input has fields. */
    boolean takesExtras() {
        return layout.size() > target.task().inputFields().size();
    }

    boolean isPartOfMore() {
        // Numbers also run away below zero when a subtraction is the wrong way round.
        boolean runsAway = claim().atLeast(Claim.FAMILY)
                && traced.stream().allMatch(probe -> probe.reply().outcome().hitLimit());
        return target.conduct().isPartOfMore(probes, member.words(), member.isScript())
                || (!traced.isEmpty()
                        && !runsAway
                        && target.conduct()
                                .isPartOfAttempt(traced, member.isScript() ? member.wordsOfFile() : member.words()));
    }

    /** Whether its operations show that it attempts the task, and that it was given the input rightly. */
    boolean worksOnTheTask() {
        return !traced.isEmpty() && target.conduct().isAttemptedIn(traced);
    }

    /** The same for two trials that cannot both be bound. */
    Object function() {
        return List.of(member.routine().place(), member.routine().name(), layout.menuChoice());
    }

    /** Whether it is nearly right, and leaves it to its caller to reduce the answer or to see that there is one. */
    boolean needsFinishing() {
        return right() == 1 ? !ReadingSearch.declinesRightly(target.forms(), probes, reading()) : alike() == 1;
    }

    /** Whether the parts that are never right were picked from a returned table or list of varying length. */
    boolean isPickedFromAList() {
        return right() == 0
                && reading().isReturned()
                && !reading().isReturnedPlainly()
                && !reading().isLabelled()
                && target.takesIntegersOnly()
                && Endings.returnTables(probes);
    }

    boolean givesOnlyAPart() {
        return right() < Match.TELLING && target.conduct().givesOnlyAPart(probes);
    }

    Trial readAs(Match other) {
        return new Trial(target, member, layout, probes, other, algorithm, traced);
    }

    Trial with(Algorithm seen, List<Probe> calls) {
        return new Trial(target, member, layout, probes, match, seen, calls);
    }
}
