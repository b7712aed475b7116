package org.bezout.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.task.Group;
import org.bezout.text.Ids;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** The reports' vocabulary, in the language of the run. */
record Words(Lang lang) {
    static Words of(Results results) {
        return new Words(Lang.of(results.lang()).orElse(Lang.EN));
    }

    String say(String key, Object... arguments) {
        return Text.of("report." + key, arguments).in(lang);
    }

    String status(SubmissionResult submission) {
        return say("status." + (submission.override() != null ? "overridden" : Ids.of(submission.status())));
    }

    String verdict(TaskResult task) {
        return say("verdict." + Ids.of(task.verdict()));
    }

    String kind(Finding finding) {
        return say("kind." + Ids.of(finding.kind()));
    }

    /** The cause if it is known, and otherwise the kind. */
    String mistake(Finding finding) {
        String title = finding.cause() == null ? kind(finding) : CauseTitles.of(finding.cause(), lang);
        return title.isEmpty() ? title : Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }

    String group(String id) {
        return Ids.find(Group.class, id)
                .map(group -> say("group." + group.id()))
                .orElse(id);
    }

    String place(String file, @Nullable Integer cell, @Nullable Integer line) {
        boolean hasLine = line != null && line > 0;
        if (cell != null && cell > 0) {
            return hasLine ? say("place.cell-line", file, cell, String.valueOf(line)) : say("place.cell", file, cell);
        }
        return hasLine ? file + ":" + line : file;
    }

    /** The total, as every format states it, and what qualifies it. */
    List<String> total(Results results, SubmissionResult submission) {
        List<String> lines = new ArrayList<>();
        lines.add(say("total", outOf(submission.score(), submission.maxScore())));
        lines.addAll(standing(results, submission));
        return lines;
    }

    List<String> standing(Results results, SubmissionResult submission) {
        List<String> lines = new ArrayList<>();
        SubmissionResult.ScoreOverride override = submission.override();
        if (override != null) {
            lines.add(say("total.overridden", Scores.plain(override.computed()), override.reason()));
        }
        if (submission.provisional()) {
            lines.add(say("total.provisional"));
        } else {
            lines.add(
                    say(results.passes(submission) ? "total.passed" : "total.under", Scores.plain(results.passMark())));
        }
        return lines;
    }

    static String outOf(BigDecimal score, BigDecimal maxScore) {
        return Scores.plain(score) + " / " + Scores.plain(maxScore);
    }

    static String name(SubmissionResult submission) {
        return Inert.line(Objects.requireNonNullElse(submission.name(), submission.id()));
    }
}
