package org.bezout.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bezout.text.BadInputException;

/** Reads the model from JSON, one submission at a time. Unknown keys are passed over. */
final class ResultsReader {
    private static final int MOST_SHARED = 20_000;

    /** A class repeats the same tallies and names thousands of times: one copy of each keeps it in a small heap. */
    private static final Map<Object, Object> SHARED = new ConcurrentHashMap<>();

    private ResultsReader() {}

    static Results results(JsonParser json) throws IOException {
        json.nextToken();
        JsonObject.expect(json, JsonToken.START_OBJECT);
        JsonObject run = new JsonObject(new HashMap<>());
        List<SubmissionResult> submissions = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (name.equals("submissions")) {
                JsonObject.expect(json, JsonToken.START_ARRAY);
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    submissions.add(submission(JsonObject.read(json)));
                }
            } else {
                run.fields().put(name, JsonObject.value(json));
                if (run.count("format") > Results.FORMAT) {
                    throw new BadInputException("results.later-format", run.count("format"), Results.FORMAT);
                }
            }
        }
        return new Results(
                Results.FORMAT,
                run.text("lab"),
                run.text("seed"),
                run.text("sandbox"),
                run.text("lang"),
                run.text("version"),
                run.number("passMark"),
                run.text("fingerprint"),
                run.object("shard", o -> new Results.Shard(o.count("index"), o.count("count"), o.text("roster"))),
                run.objects(
                        "tasks",
                        o -> new Results.TaskInfo(
                                o.text("task"), o.number("points"), o.text("statement"), o.text("domain"))),
                List.copyOf(submissions));
    }

    static SubmissionResult submission(JsonObject submission) throws IOException {
        return new SubmissionResult(
                submission.text("id"),
                submission.optionalText("name"),
                submission.optionalText("studentId"),
                submission.constant("status", SubmissionResult.Status.class),
                submission.number("score"),
                submission.number("maxScore"),
                submission.optionalText("message"),
                submission.texts("notes"),
                submission.object(
                        "override", o -> new SubmissionResult.ScoreOverride(o.number("computed"), o.text("reason"))),
                submission.objects("tasks", ResultsReader::task));
    }

    private static TaskResult task(JsonObject task) throws IOException {
        return new TaskResult(
                shared(task.text("task")),
                task.constant("verdict", TaskResult.Verdict.class),
                shared(task.number("score")),
                shared(task.number("maxScore")),
                task.optionalText("function"),
                task.object("binding", ResultsReader::bound),
                task.optionalText("message"),
                task.optionalText("mend"),
                task.has("method") ? shared(task.text("method")) : null,
                task.objects("groups", ResultsReader::group),
                task.objects("findings", ResultsReader::finding),
                task.objects("growth", ResultsReader::growth),
                task.texts("notes"));
    }

    private static TaskResult.Bound bound(JsonObject bound) throws IOException {
        return new TaskResult.Bound(
                bound.text("file"),
                bound.optionalCount("cell"),
                bound.count("line"),
                shared(bound.text("arguments")),
                shared(bound.text("answer")));
    }

    private static TaskResult.GroupResult group(JsonObject group) throws IOException {
        return shared(new TaskResult.GroupResult(
                group.text("group"),
                group.count("passed"),
                group.count("total"),
                group.count("skipped"),
                group.number("score"),
                group.number("maxScore")));
    }

    private static TaskResult.Growth growth(JsonObject growth) throws IOException {
        return new TaskResult.Growth(
                growth.count("size"),
                growth.number("steps").longValue(),
                growth.number("referenceSteps").longValue());
    }

    private static Finding finding(JsonObject finding) throws IOException {
        return new Finding(
                finding.constant("kind", Finding.Kind.class),
                finding.optionalText("group"),
                finding.optionalText("cause"),
                finding.count("cases"),
                finding.object("input", JsonObject::fields),
                finding.object("expected", JsonObject::fields),
                finding.object("actual", JsonObject::fields),
                finding.optionalText("file"),
                finding.optionalCount("cell"),
                finding.optionalCount("line"),
                finding.text("message"),
                finding.has("hint") ? shared(finding.text("hint")) : null,
                finding.object("code", o -> new Finding.Excerpt(o.count("firstLine"), o.texts("lines"))),
                finding.object(
                        "working", o -> shared(new Table(o.texts("columns"), o.rows("rows"), o.texts("conclusion")))),
                finding.flag("hidden"));
    }

    @SuppressWarnings("unchecked") // A key is its own value.
    private static <T> T shared(T value) {
        if (SHARED.size() > MOST_SHARED) {
            SHARED.clear();
        }
        Object earlier = SHARED.putIfAbsent(value, value);
        return earlier == null ? value : (T) earlier;
    }
}
