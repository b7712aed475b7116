package org.bezout.binding;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.call.Parameter;
import org.bezout.call.Reply;
import org.bezout.catalog.Tasks;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Data;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Layout;
import org.bezout.form.Match;
import org.bezout.form.Probe;
import org.bezout.form.Reading;
import org.bezout.form.Word;
import org.bezout.task.Field;
import org.bezout.wire.Datum;

/** Decides whether a trial shows, beyond doubt, that its routine is an attempt at the task, and how strongly. */
final class Eligibility {
    /** Right on more probes than chance would give. */
    private static final double SOMETIMES = 0.15;

    /** Errors that may come from how the routine was loaded or called, and not from its mathematics. */
    private static final Pattern CALLED_WRONGLY = Pattern.compile(
            "^(?:Type|Attribute|Name|Key|Import|EOF)Error|ClassCast|InputMismatch|NumberFormat|invalid literal|values to unpack");

    private Eligibility() {}

    static boolean holds(Trial trial) {
        Member member = trial.member();
        Forms forms = trial.target().forms();
        if (isDoubtful(trial) || trial.isPartOfMore()) {
            return false;
        }
        boolean answers = trial.behaves() || trial.right() >= SOMETIMES;
        boolean sisters = trial.fit() == Algorithm.Fit.SISTERS;
        boolean ownWork = trial.algorithm() != Algorithm.NO_WORK
                && !(member.isScript() && trial.algorithm() == Algorithm.UNFAMILIAR);
        boolean suggested = member.isSuggestedFor(trial.target());
        // A second try at the plain task is no attempt at its sister.
        if (trial.claim() != Claim.EXACT
                && !suggested
                && trial.fit() != Algorithm.Fit.RIGHT
                && !forms.isPlainChoice(trial.reading())) {
            return false;
        }
        return switch (trial.claim()) {
            case EXACT -> answers || isSurelyFaulty(trial) || keepsTheRestToItself(trial);
            case FAMILY ->
                (answers && (!sisters || suggested))
                        || ((trial.fit() == Algorithm.Fit.RIGHT || (!sisters && takesJustTheInput(trial)))
                                && isSurelyFaulty(trial));
            case SILENT ->
                trial.behaves() && !sisters && !mayBeChance(trial) && (ownWork || (suggested && !member.isScript()));
            case OTHER ->
                (trial.right() == 1
                                || (isNamedForASister(trial)
                                        && (trial.right() >= Match.TELLING || forms.isGivenAwayBy(trial.probes()))))
                        && !member.words().contains(Word.ASIDE)
                        && forms.outweighsName(trial.algorithm(), trial.reading());
        };
    }

    private static boolean takesJustTheInput(Trial trial) {
        return trial.target().takesIntegersOnly()
                && trial.member().routine().parameters().size()
                        == trial.target().task().inputFields().size();
    }

    /** Whether it returns the answer's first part, and leaves the others nowhere: in its parameters, say. */
    private static boolean keepsTheRestToItself(Trial trial) {
        List<Field> parts = trial.target().task().answerFields();
        return parts.size() > 1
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

    /** Whether a routine that is named after something else may give the task's answers only along the way. */
    private static boolean mayBeChance(Trial trial) {
        Member member = trial.member();
        if (member.isScript()) {
            return trial.reading().inText() && !trial.reading().isLabelled() && member.isFiledElsewhere(trial.target());
        }
        boolean knownAlgorithm =
                Set.of(Algorithm.DIVISION, Algorithm.HALVING, Algorithm.CRT_SUM).contains(trial.algorithm());
        return member.words().contains(Word.UNKNOWN)
                && !member.isOpaque()
                && !member.isAbout(trial.target())
                && trial.target().answersWithAnInteger()
                && !knownAlgorithm
                && !(trial.right() == 1
                        && trial.layout().size()
                                <= trial.target().task().inputFields().size());
    }

    private static boolean isNamedForASister(Trial trial) {
        return Tasks.all().stream()
                .filter(task -> task.inputFields().equals(trial.target().task().inputFields()))
                .anyMatch(task -> Forms.of(task).claim(trial.member().words()).atLeast(Claim.FAMILY));
    }

    /** Whether the routine may well be right, with its answer read unfairly. */
    static boolean isDoubtful(Trial trial) {
        Reading reading = trial.reading();
        Target target = trial.target();
        return trial.match() != null
                && ((!reading.isLabelled()
                                && trial.probes().stream().allMatch(probe -> reading.ignoresResult(probe.reply())))
                        || target.forms()
                                .leavesUnread(
                                        reading, trial.probes(), trial.member().wordsOfNeighbours()));
    }

    /** Whether a routine with no right answer was, all the same, called and read as its author meant. */
    private static boolean isSurelyFaulty(Trial trial) {
        List<Parameter> parameters = trial.member().routine().parameters();
        boolean scalars = trial.target().takesIntegersOnly();
        boolean natural = trial.layout().isNatural(trial.target().task());
        // Which of its variables hold the input is a guess, unless their names tell.
        boolean guessed = !trial.member().isScript()
                && !parameters.isEmpty()
                && parameters.get(0).optional()
                && parameters.get(0).shape() != Parameter.Shape.ANY;
        boolean calledRightly = (scalars && natural && !guessed)
                || trial.layout().agreesWith(parameters)
                || (trial.fit() == Algorithm.Fit.RIGHT && trial.algorithm() != Algorithm.NOT_CHECKED && scalars);
        boolean alwaysAnswers = !guessed
                && trial.target().answersWithAnInteger()
                && trial.match() != null
                && trial.reading().isReturnedPlainly()
                && trial.probes().stream().allMatch(probe -> Endings.finished(probe.reply()));
        if (!calledRightly && !alwaysAnswers) {
            return false;
        }
        List<Reply> finished = trial.probes().stream()
                .map(Probe::reply)
                .filter(Endings::finished)
                .toList();
        if (finished.isEmpty()) {
            return trial.probes().stream().map(Probe::reply).allMatch(Eligibility::failsByItself);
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
            return sometimesInShape || trial.probes().stream().allMatch(probe -> leavesNothing(trial.layout(), probe));
        }
        return trial.reading().isReturned() || trial.reading().isLabelled();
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
                        || (reply.error().startsWith("NameError") && reply.steps() > 1);
            case DENIED -> !Endings.needsWindow(reply);
            case MISMATCH, MISSING_PACKAGE, OUT_OF_INPUT -> false;
            default -> true;
        };
    }

    /** Behaviour counts most, then the algorithm and the name alike; the rest breaks ties. */
    static double weight(Trial trial) {
        Member member = trial.member();
        double algorithm = switch (trial.fit()) {
            case RIGHT -> 40;
            case UNCLEAR -> 15;
            case WRONG -> 5;
            case SISTERS -> 0;
        };
        double name = switch (trial.claim()) {
            case EXACT -> 60;
            case FAMILY -> 30;
            case SILENT -> 20;
            case OTHER -> 0;
        };
        double manner = (member.isSuggestedFor(trial.target()) ? 4 : 0)
                + (trial.target().forms().isPlainChoice(trial.reading()) ? 3 : 0)
                + (trial.reading().isReturned() ? 6 : 0)
                + (member.isScript() ? 0 : 6)
                + (member.inReport() ? 0 : 8)
                + (member.isReplaced() ? 0 : 2)
                + (member.file().endsWith(".ipynb") ? 0 : 0.1)
                + (member.routine().parameters().stream()
                                .anyMatch(parameter -> parameter.width() == Parameter.Width.INT)
                        ? 0
                        : 1);
        return 100 * trial.right() + 30 * trial.alike() + algorithm + name + manner;
    }
}
