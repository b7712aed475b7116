package org.bezout.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;

/** Gradescope's results.json: a test for each task. All are visible, since one hidden test would hide the total. */
final class GradescopeJson {
    private GradescopeJson() {}

    static void write(Results results, Format.Destination to) throws IOException {
        Path folder = to.folder().resolve("gradescope");
        JsonFiles.write(
                results,
                folder.resolve("results.json"),
                folder,
                (submission, json) -> fields(results, submission, json));
    }

    private static void fields(Results results, SubmissionResult submission, JsonGenerator json) throws IOException {
        Feedback feedback = new Feedback(results, null);
        String total = String.join("\n", Words.of(results).total(results, submission));
        score("score", submission.score(), json);
        output(total + "\n\n" + feedback.message(submission), json);
        json.writeStringField("test_output_format", "text");
        json.writeStringField("test_name_format", "text");
        json.writeStringField("visibility", "visible");
        json.writeStringField("stdout_visibility", "hidden");
        json.writeArrayFieldStart("tests");
        for (TaskResult task : submission.tasks()) {
            TaskView view = feedback.view(task);
            json.writeStartObject();
            json.writeStringField("name", task.task());
            score("score", task.score(), json);
            score("max_score", task.maxScore(), json);
            json.writeStringField("status", task.verdict() == TaskResult.Verdict.PASS ? "passed" : "failed");
            output(Feedback.heading(view) + "\n" + feedback.body(view), json);
            json.writeStringField("visibility", "visible");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void score(String name, BigDecimal score, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Scores.plain(score));
    }

    /** Without the format, Gradescope would render the output as HTML. */
    private static void output(String text, JsonGenerator json) throws IOException {
        json.writeStringField("output", Inert.text(text).strip());
        json.writeStringField("output_format", "text");
    }
}
