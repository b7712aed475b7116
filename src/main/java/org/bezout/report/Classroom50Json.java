package org.bezout.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;

/** Classroom 50's result.json. It takes only integers, so every score is in hundredths of a point. */
final class Classroom50Json {
    private static final String OUTSIDE_A_RUNNER = "local";

    private Classroom50Json() {}

    static void write(Results results, Format.Destination to) throws IOException {
        JsonFiles.write(
                results, to.folder().resolve("result.json"), to.folder().resolve("classroom50"), (submission, json) -> {
                    identity(results, submission, to.environment(), json);
                    scores(results, submission, json);
                });
    }

    private static void identity(
            Results results, SubmissionResult submission, Map<String, String> environment, JsonGenerator json)
            throws IOException {
        BinaryOperator<String> variable = (name, otherwise) -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .orElse(otherwise);
        String commit = variable.apply("COMMIT_URL", OUTSIDE_A_RUNNER);
        json.writeStringField("schema", "classroom50/result/v1");
        json.writeStringField("classroom", variable.apply("CLASSROOM", OUTSIDE_A_RUNNER));
        json.writeStringField("assignment", variable.apply("ASSIGNMENT", results.lab()));
        json.writeStringField("assignment_type", variable.apply("ASSIGNMENT_TYPE", "individual"));
        json.writeStringField(
                "owner", results.ofOneStudent() ? variable.apply("OWNER", submission.id()) : submission.id());
        json.writeStringField("submission", variable.apply("SUBMISSION_TAG", "submit/" + OUTSIDE_A_RUNNER));
        json.writeStringField("commit", commit);
        json.writeStringField("release", variable.apply("RELEASE_URL", OUTSIDE_A_RUNNER));
        json.writeStringField("review", variable.apply("REVIEW_URL", commit));
        json.writeStringField(
                "datetime", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    private static void scores(Results results, SubmissionResult submission, JsonGenerator json) throws IOException {
        Feedback feedback = new Feedback(results, null);
        score(submission.score(), submission.maxScore(), json);
        json.writeArrayFieldStart("tests");
        for (TaskResult task : submission.tasks()) {
            TaskView view = feedback.view(task);
            String message = TaskView.wasRun(task) ? "" : feedback.message(submission);
            json.writeStartObject();
            json.writeStringField("test-name", task.task());
            json.writeBooleanField("passed", task.verdict() == TaskResult.Verdict.PASS);
            score(task.score(), task.maxScore(), json);
            json.writeStringField(
                    "output",
                    Inert.text(String.join("\n", Feedback.heading(view), feedback.body(view), message))
                            .strip());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void score(BigDecimal score, BigDecimal maxScore, JsonGenerator json) throws IOException {
        json.writeNumberField("score", hundredths(score.min(maxScore)));
        json.writeNumberField("max-score", hundredths(maxScore));
    }

    private static BigInteger hundredths(BigDecimal points) {
        return points.movePointRight(2).setScale(0, RoundingMode.HALF_UP).toBigInteger();
    }
}
