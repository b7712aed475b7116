package org.bezout.binding;

import java.util.List;
import java.util.regex.Pattern;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Reply;
import org.bezout.form.Algorithm;
import org.bezout.form.Data;
import org.bezout.form.Endings;
import org.bezout.form.Layout;
import org.bezout.form.Probe;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.wire.Datum;

/** Tells a routine's own faults from those of the way in which it was called and read. */
final class Faults {
    /** Errors that may come from how the routine was loaded or called, and not from its mathematics. */
    private static final Pattern CALLED_WRONGLY = Pattern.compile(
            "^(?:Type|Attribute|Name|Key|Import|EOF)Error|ClassCast|InputMismatch|NumberFormat|^AssertionError:? *$|invalid literal|values to unpack");

    /** No call passes a float, and a None is most often a forgotten {@code return}. */
    private static final Pattern OWN_VALUE =
            Pattern.compile("'float'|NoneType|not float|unless all arguments are integers");

    private Faults() {}

    /** Whether a routine with no right answer was, all the same, called and read as its author meant. */
    static boolean areItsOwn(Trial trial) {
        if (trial.member().missingPackage().isPresent()) {
            return false;
        }
        List<Parameter> parameters = trial.member().routine().parameters();
        boolean scalars = trial.target().takesIntegersOnly();
        boolean natural = trial.layout().isNatural(trial.target().task());
        // Which of its variables hold the input is a guess, unless their names tell.
        boolean guessed = trial.member().takesInputFromVariables();
        // A third number that the routine needs is no accumulator, unless its answers say so.
        boolean padded = scalars
                && trial.takesExtras()
                && trial.algorithm() != Algorithm.DIVISION
                && trial.algorithm() != Algorithm.HALVING;
        boolean readsTheInput = scalars
                && trial.layout().isTypedNaturally(trial.target().task())
                && trial.match() != null
                && trial.reading().isReturned()
                && trial.probes().stream().map(Probe::reply).noneMatch(Faults::isCalledWrongly);
        boolean calledRightly = (scalars && natural && !guessed)
                || readsTheInput
                || (trial.layout().agreesWith(parameters) && !padded)
                || trial.worksOnTheTask()
                || (trial.fit() == Algorithm.Fit.RIGHT && trial.algorithm() != Algorithm.NOT_CHECKED && scalars);
        boolean alwaysAnswers = !guessed
                && !padded
                && (scalars || !trial.takesExtras())
                && trial.target().answersWithAnInteger()
                && trial.match() != null
                && trial.reading().isReturnedPlainly()
                && trial.probes().stream().allMatch(probe -> Endings.finished(probe.reply()));
        if ((!calledRightly && !alwaysAnswers) || (guessed && !scalars)) {
            return false;
        }
        List<Reply> finished = trial.probes().stream()
                .map(Probe::reply)
                .filter(Endings::finished)
                .toList();
        if (finished.isEmpty()) {
            // Numbers that were not what it wanted would have stopped it at once.
            boolean gotFar = scalars && natural && !trial.member().routine().readsInput() && trial.worksOnTheTask();
            return trial.probes().stream()
                    .map(Probe::reply)
                    .allMatch(reply -> failsByItself(reply) || (gotFar && reply.outcome() == Outcome.THREW));
        }
        if (finished.stream().anyMatch(Endings::returnsFraction)) {
            return true;
        }
        if (trial.match() == null) {
            boolean sometimesInShape = trial.probes().stream()
                    .anyMatch(probe -> !Endings.declines(probe.reply())
                            && trial.reading()
                                    .read(probe.input(), probe.reply())
                                    .isPresent());
            return sometimesInShape
                    || trial.probes().stream()
                                    .filter(probe -> !leavesNothing(trial.layout(), probe))
                                    .count()
                            <= (scalars ? 1 : 0);
        }
        return trial.reading().isReturned()
                || trial.reading().isLabelled()
                || (trial.worksOnTheTask() && trial.endsWithItsName());
    }

    /** Whether it returns the answer's first part, and leaves the others nowhere: in its parameters, say. */
    static boolean keepsTheRestToItself(Trial trial) {
        List<Field> parts = trial.target().task().answerFields();
        return trial.member().missingPackage().isEmpty()
                && parts.size() > 1
                && trial.target().takesIntegersOnly()
                && trial.fit() == Algorithm.Fit.RIGHT
                && trial.probes().stream()
                        .allMatch(probe -> probe.reply()
                                        .value()
                                        .equals(Data.of(probe.expected()
                                                .get(parts.get(0).name())))
                                && probe.reply().printed().isBlank()
                                && changesNothing(trial.layout(), probe));
    }

    /** Whether the call failed by itself, or only gave back a number of its input. */
    static boolean givesNothingNew(Probe probe) {
        Reply reply = probe.reply();
        return Endings.finished(reply)
                ? reply.printed().isBlank()
                        && Data.numbers(reply.value()).stream()
                                .allMatch(n -> probe.input().fields().containsValue(new Value.Int(n)))
                : failsByItself(reply);
    }

    static boolean isCalledWrongly(Reply reply) {
        return !Endings.finished(reply) && !failsByItself(reply);
    }

    /** Whether the call returned, printed, stored and changed nothing that could be an answer. */
    private static boolean leavesNothing(Layout layout, Probe probe) {
        Reply reply = probe.reply();
        return !Endings.finished(reply) || (Endings.said(reply) instanceof Datum.Null && changesNothing(layout, probe));
    }

    private static boolean changesNothing(Layout layout, Probe probe) {
        return Data.numbers(probe.reply().state()).isEmpty()
                && Data.numbers(new Datum.Seq(probe.reply().arguments()))
                        .equals(Data.numbers(new Datum.Seq(layout.arguments(probe.input()))));
    }

    private static boolean failsByItself(Reply reply) {
        return switch (reply.outcome()) {
            case THREW ->
                !CALLED_WRONGLY.matcher(reply.error()).find()
                        || OWN_VALUE.matcher(reply.error()).find()
                        || (reply.error().startsWith("NameError") && reply.steps() > 1);
            case DENIED -> !Endings.needsWindow(reply);
            case MISMATCH, MISSING_PACKAGE, OUT_OF_INPUT -> false;
            default -> true;
        };
    }
}
