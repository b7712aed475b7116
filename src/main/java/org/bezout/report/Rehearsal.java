package org.bezout.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.ResultsJson;
import org.bezout.results.SubmissionResult;
import org.bezout.results.Table;
import org.bezout.results.TaskResult;
import org.bezout.text.Lang;
import org.jspecify.annotations.Nullable;

/** Renders one made-up result and throws it away, so that the classes and templates are loaded when they are needed. */
final class Rehearsal {
    private Rehearsal() {}

    static void run() throws IOException {
        Results results = results();
        SubmissionResult submission = results.submissions().get(0);
        OutputStream nowhere = OutputStream.nullOutputStream();
        Feedback.print(results, submission, "", new PrintWriter(Writer.nullWriter()));
        Templates.render(StudentPage.TEMPLATE, StudentPage.of(results, submission, false), Lang.EN, nowhere);
        Templates.render(IndexPage.TEMPLATE, new IndexPage(results), Lang.EN, nowhere);
        ResultsJson.write(results, nowhere);
    }

    private static Results results() {
        BigDecimal one = BigDecimal.ONE;
        Map<String, @Nullable Object> values = Collections.singletonMap("a", "1");
        Finding finding = new Finding(
                Finding.Kind.WRONG_ANSWER,
                "small",
                "overflow",
                1,
                values,
                values,
                values,
                "a",
                null,
                1,
                "a",
                "a",
                new Finding.Excerpt(1, List.of("a")),
                new Table(List.of("a"), List.of(List.of("1")), List.of()),
                false);
        TaskResult task = new TaskResult(
                "a",
                TaskResult.Verdict.FAIL,
                one,
                one,
                "a",
                new TaskResult.Bound("a", null, 1, "a", "a"),
                null,
                null,
                "a",
                List.of(new TaskResult.GroupResult("small", 1, 1, 0, one, one)),
                List.of(finding),
                List.of(new TaskResult.Growth(1, 1, 1)),
                List.of());
        SubmissionResult submission = new SubmissionResult(
                "a", null, null, SubmissionResult.Status.GRADED, one, one, null, List.of(), null, List.of(task));
        return new Results(
                Results.FORMAT,
                "a",
                "1",
                "none",
                "en",
                "1",
                one,
                "a",
                null,
                List.of(new Results.TaskInfo("a", one, "a", "a")),
                List.of(submission));
    }
}
