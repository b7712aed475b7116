package org.bezout.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bezout.io.Json;
import org.bezout.text.BadInputException;
import org.bezout.text.Ids;
import org.junit.jupiter.api.Test;

class ResultsJsonTest {
    private static final Results WHOLE = Samples.run("en", new Results.Shard(1, 2, "abc"), Samples.everyKind());
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Test
    void readsBackWhatItWrote() throws IOException {
        assertThat(read(text(WHOLE))).isEqualTo(WHOLE);
        for (SubmissionResult submission : WHOLE.submissions()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ResultsJson.write(submission, bytes);
            assertThat(ResultsJson.readSubmission(new ByteArrayInputStream(bytes.toByteArray())))
                    .isEqualTo(submission);
        }
    }

    @Test
    void keepsTheOrderAndNullsOfAnAnswer() {
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("x", null);
        answer.put("basis", List.of(List.of("1", "-2")));
        answer.put("consistent", true);
        assertThat(Json.write(answer)).isEqualTo("{\"x\":null,\"basis\":[[\"1\",\"-2\"]],\"consistent\":true}");
    }

    @Test
    void spellsScoresPlainlyAndAlwaysGivesTheCause() throws IOException {
        assertThat(text(Samples.of(Samples.penalised("s"))))
                .contains(
                        "\"score\": 87.5, \"maxScore\": 100,",
                        "\"kind\": \"wrong-method\", \"group\": null, \"cause\": null");
        assertThat(Scores.plain(new BigDecimal("100.00"))).isEqualTo("100");
    }

    @Test
    void passesOverUnknownKeys() throws IOException {
        assertThat(read(text(WHOLE)
                        .replace("\"score\"", "\"new\": {\"a\": [1, {}]}, \"score\"")
                        .replace("\"seed\"", "\"x\": [[]], \"seed\"")))
                .isEqualTo(WHOLE);
    }

    @Test
    void refusesALaterFormat() {
        assertThatThrownBy(() -> read("{\"format\": 2, \"submissions\": 7}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("format 2");
    }

    @Test
    void aFileCutShortIsNeverTakenForResults() throws IOException {
        String whole = text(Samples.of(Samples.floats("s"))).strip();
        for (int length = 0; length < whole.length(); length += 37) {
            String part = whole.substring(0, length);
            assertThatThrownBy(() -> read(part)).as(part).isInstanceOf(IOException.class);
        }
    }

    @Test
    void theSchemaAcceptsWhatIsWrittenAndNoWrongVerdict() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema());
        assertThat(schema.validate(MAPPER.readTree(text(WHOLE)))).isEmpty();
        assertThat(schema.validate(MAPPER.readTree(text(WHOLE).replace("\"pass\"", "\"good\""))))
                .isNotEmpty();
    }

    @Test
    void theSchemaNamesEveryComponentAndConstantOfTheModel() throws IOException {
        JsonNode schema = schema();
        Map.of(
                        "", Results.class,
                        "/properties/shard", Results.Shard.class,
                        "/properties/tasks/items", Results.TaskInfo.class,
                        "/$defs/submission", SubmissionResult.class,
                        "/$defs/submission/properties/override", SubmissionResult.ScoreOverride.class,
                        "/$defs/task", TaskResult.class,
                        "/$defs/task/properties/binding", TaskResult.Bound.class,
                        "/$defs/task/properties/groups/items", TaskResult.GroupResult.class,
                        "/$defs/task/properties/growth/items", TaskResult.Growth.class,
                        "/$defs/finding", Finding.class)
                .forEach((pointer, type) -> {
                    JsonNode properties = schema.at(pointer + "/properties");
                    assertThat(properties.fieldNames())
                            .toIterable()
                            .containsExactlyInAnyOrderElementsOf(Stream.of(type.getRecordComponents())
                                    .map(RecordComponent::getName)
                                    .toList());
                    Stream.of(type.getRecordComponents())
                            .filter(part -> part.getType().isEnum())
                            .forEach(part -> assertThat(
                                            properties.get(part.getName()).get("enum"))
                                    .map(JsonNode::asText)
                                    .isEqualTo(Stream.of(part.getType().getEnumConstants())
                                            .map(constant -> Ids.of((Enum<?>) constant))
                                            .toList()));
                });
    }

    private static JsonNode schema() throws IOException {
        return MAPPER.readTree(Path.of("schemas/results.schema.json").toFile());
    }

    private static String text(Results results) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultsJson.write(results, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Results read(String text) throws IOException {
        return ResultsJson.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
