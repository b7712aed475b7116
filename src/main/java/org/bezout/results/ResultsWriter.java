package org.bezout.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/** Writes the model as JSON. The core keys are always there; a further key is left out when it has no value. */
final class ResultsWriter {
    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private final JsonGenerator json;

    ResultsWriter(JsonGenerator json) {
        this.json = json;
    }

    void results(Results results) throws IOException {
        json.writeStartObject();
        field("format", results.format());
        field("lab", results.lab());
        field("seed", results.seed());
        field("sandbox", results.sandbox());
        field("lang", results.lang());
        field("version", results.version());
        field("passMark", results.passMark());
        field("fingerprint", results.fingerprint());
        object("shard", results.shard(), shard -> {
            field("index", shard.index());
            field("count", shard.count());
            field("roster", shard.roster());
        });
        objects("tasks", results.tasks(), task -> {
            field("task", task.task());
            field("points", task.points());
            field("statement", task.statement());
            field("domain", task.domain());
        });
        objects("submissions", results.submissions(), this::submissionFields);
        json.writeEndObject();
    }

    void submission(SubmissionResult submission) throws IOException {
        json.writeStartObject();
        submissionFields(submission);
        json.writeEndObject();
    }

    private void submissionFields(SubmissionResult submission) throws IOException {
        field("id", submission.id());
        optional("name", submission.name());
        optional("studentId", submission.studentId());
        field("status", submission.status());
        field("score", submission.score());
        field("maxScore", submission.maxScore());
        optional("message", submission.message());
        optional("notes", submission.notes());
        object("override", submission.override(), override -> {
            field("computed", override.computed());
            field("reason", override.reason());
        });
        objects("tasks", submission.tasks(), this::taskFields);
    }

    private void taskFields(TaskResult task) throws IOException {
        field("task", task.task());
        field("verdict", task.verdict());
        field("score", task.score());
        field("maxScore", task.maxScore());
        field("function", task.function());
        object("binding", task.binding(), bound -> {
            field("file", bound.file());
            optional("cell", bound.cell());
            field("line", bound.line());
            field("arguments", bound.arguments());
            field("answer", bound.answer());
        });
        optional("message", task.message());
        optional("mend", task.mend());
        optional("method", task.method());
        optional("notes", task.notes());
        objects("groups", task.groups(), group -> {
            field("group", group.group());
            field("passed", group.passed());
            field("total", group.total());
            optional("skipped", group.skipped() == 0 ? null : group.skipped());
            field("score", group.score());
            field("maxScore", group.maxScore());
        });
        objects("growth", task.growth(), growth -> {
            field("size", growth.size());
            field("steps", growth.steps());
            field("referenceSteps", growth.referenceSteps());
        });
        objects("findings", task.findings(), this::findingFields);
    }

    private void findingFields(Finding finding) throws IOException {
        field("kind", finding.kind());
        field("group", finding.group());
        field("cause", finding.cause());
        field("cases", finding.cases());
        field("input", finding.input());
        field("expected", finding.expected());
        field("actual", finding.actual());
        field("file", finding.file());
        optional("cell", finding.cell());
        field("line", finding.line());
        field("message", finding.message());
        optional("hint", finding.hint());
        object("code", finding.code(), code -> {
            field("firstLine", code.firstLine());
            field("lines", code.lines());
        });
        object("working", finding.working(), table -> {
            field("columns", table.columns());
            field("rows", table.rows());
            field("conclusion", table.conclusion());
        });
        field("hidden", finding.hidden());
    }

    private <T> void object(String name, @Nullable T value, Item<T> fields) throws IOException {
        if (value != null) {
            json.writeObjectFieldStart(name);
            fields.write(value);
            json.writeEndObject();
        }
    }

    private <T> void objects(String name, List<T> values, Item<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void optional(String name, @Nullable Object value) throws IOException {
        if (value != null && !(value instanceof List<?> list && list.isEmpty())) {
            field(name, value);
        }
    }

    private void field(String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        plain(value);
    }

    void plain(@Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof BigDecimal score) {
            json.writeNumber(Scores.plain(score));
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Ids.of(constant));
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                plain(item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : fields.entrySet()) {
                field(String.valueOf(entry.getKey()), entry.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeString(value.toString());
        }
    }
}
