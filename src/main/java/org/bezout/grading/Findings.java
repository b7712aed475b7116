package org.bezout.grading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bezout.call.LibraryCall;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Data;
import org.bezout.form.Endings;
import org.bezout.form.Layout;
import org.bezout.intake.SourceFile;
import org.bezout.results.Finding;
import org.bezout.results.Table;
import org.bezout.task.Diagnosis;
import org.bezout.task.Group;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.text.Ids;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Puts mistakes into words, with the student's own lines and the worked steps. */
final class Findings {
    private static final int CONTEXT_LINES = 3;
    private static final int LONGEST_LINE = 200;
    private static final int MAX_WORKING_ROWS = 14;
    private static final int MAX_WORKED_SIZE = 150;

    private final Runner runner;
    private final List<SourceFile> files;
    private final Limits limits;
    private final Lang lang;

    Findings(Runner runner, List<SourceFile> files, Limits limits, Lang lang) {
        this.runner = runner;
        this.files = files;
        this.limits = limits;
        this.lang = lang;
    }

    Finding of(Mistake mistake, boolean hidden) {
        Attempt example = mistake.example();
        Diagnosis diagnosis = mistake.diagnosis();
        Place place = placeOrRoutine(
                diagnosis != null && diagnosis.place() != null
                        ? diagnosis.place()
                        : example.reply().place());
        Values answer = example.gaveAnswer() ? example.answer() : null;
        return new Finding(
                example.kind(),
                mistake.group().id(),
                mistake.cause(),
                mistake.cases(),
                example.input().plain(),
                runner.task().solve(example.input()).plain(),
                answer == null ? null : answer.plain(),
                place == null ? null : place.file(),
                cell(place),
                place == null ? null : place.line(),
                message(example).in(lang),
                diagnosis == null ? null : diagnosis.hint().in(lang),
                excerpt(place),
                mistake.group() == Group.BEYOND ? null : working(example),
                hidden);
    }

    Finding forbidden(LibraryCall call) {
        return general(
                Finding.Kind.FORBIDDEN,
                "library-call",
                call.place(),
                Text.of("grading.forbidden", call.name()),
                Text.of("grading.forbidden-hint"));
    }

    Finding wrongMethod(Algorithm seen) {
        String cause = seen == Algorithm.SUBTRACTION
                ? "repeated-subtraction"
                : seen == Algorithm.SEARCH ? "linear-search" : null;
        return general(
                Finding.Kind.WRONG_METHOD,
                cause,
                null,
                Text.of("grading.wrong-method", describe(seen)),
                runner.task().statement());
    }

    static Text describe(Algorithm algorithm) {
        return Text.of("grading.algorithm-" + Ids.of(algorithm));
    }

    static @Nullable Integer cell(@Nullable Place place) {
        return place == null || place.cell() == 0 ? null : place.cell();
    }

    private Finding general(Finding.Kind kind, @Nullable String cause, @Nullable Place known, Text message, Text hint) {
        Place place = placeOrRoutine(known);
        return new Finding(
                kind,
                null,
                cause,
                0,
                null,
                null,
                null,
                place == null ? null : place.file(),
                cell(place),
                place == null ? null : place.line(),
                message.in(lang),
                hint.in(lang),
                excerpt(place),
                null,
                false);
    }

    /** A worker's word for a place is taken only if the submission has such a file. */
    private @Nullable Place placeOrRoutine(@Nullable Place known) {
        if (runner.bound().callee().routine().kind() == Routine.Kind.COMMAND) {
            return null;
        }
        return Stream.of(known, runner.bound().callee().routine().place())
                .filter(place ->
                        place != null && place.line() > 0 && file(place).isPresent())
                .findFirst()
                .orElse(null);
    }

    private Optional<SourceFile> file(Place place) {
        return files.stream().filter(file -> file.path().equals(place.file())).findFirst();
    }

    private Text message(Attempt failure) {
        Reply reply = failure.reply();
        if (failure.gaveAnswer() && failure.rejection() != null) {
            return failure.rejection();
        }
        Layout layout = runner.bound().callee().layout();
        if (!layout.fits(failure.input())) {
            return Text.of("grading.fixed-length", layout.fixedLength());
        }
        Object detail = switch (reply.outcome()) {
            case RETURNED -> Data.show(Endings.said(reply));
            case STEP_LIMIT -> runner.target().budget(failure.input());
            case TIME_LIMIT ->
                Text.of(
                        "grading.seconds",
                        limits.cpu().toMillis() / 1000.0,
                        limits.waiting().toMillis() / 1000.0);
            case MEMORY_LIMIT -> limits.memoryMegabytes();
            case OUTPUT_LIMIT -> limits.outputBytes();
            case ANSWER_LIMIT -> limits.answerBytes();
            case PROCESS_LIMIT -> limits.processes();
            case SCRATCH_LIMIT -> limits.scratchMegabytes();
            default -> reply.error();
        };
        return Text.of(
                "grading.outcome-" + Ids.of(reply.outcome()),
                detail,
                runner.task().textbookSteps(failure.input()));
    }

    private Finding.@Nullable Excerpt excerpt(@Nullable Place place) {
        if (place == null) {
            return null;
        }
        List<String> lines =
                file(place).map(file -> Languages.lines(file, place)).orElse(List.of());
        if (place.line() > lines.size()) {
            return null;
        }
        // At a routine's first line, what matters is the body below it.
        boolean atStart = place.equals(runner.bound().callee().routine().place());
        int first = Math.max(1, place.line() - (atStart ? 0 : CONTEXT_LINES));
        List<String> shown = lines.subList(first - 1, Math.min(lines.size(), first + 2 * CONTEXT_LINES));
        return new Finding.Excerpt(
                first,
                shown.stream()
                        .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                        .toList());
    }

    private @Nullable Table working(Attempt example) {
        if (example.size() > MAX_WORKED_SIZE || example.reply().outcome() == Outcome.TOO_WIDE) {
            return null;
        }
        Working working = runner.task().working(example.input());
        return working.rows().size() > MAX_WORKING_ROWS ? null : Table.of(working, lang);
    }
}
