package org.bezout.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.catalog.Tasks;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Task;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemasTest {
    private static JsonNode schema(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Path.of("schemas", name + ".schema.json").toFile());
    }

    private static List<String> names(JsonNode node) {
        return node.isArray()
                ? node.valueStream().map(JsonNode::asText).toList()
                : node.propertyStream().map(Map.Entry::getKey).toList();
    }

    private static List<?> errors(String schema, String yaml) throws IOException {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema(schema))
                .validate(yaml, InputFormat.YAML);
    }

    static List<Object[]> nameLists() {
        return List.of(new Object[][] {
            {"lab", "/properties", LabReader.KEYS},
            {"lab", "/properties/lang/enum", Item.ids(Lang.class)},
            {"lab", "/properties/penalties/properties", RulesReader.PENALTIES},
            {"lab", "/properties/limits/properties", RulesReader.LIMITS},
            {"lab", "/$defs/id/enum", LabReader.taskIds()},
            {"lab", "/$defs/task/properties", LabReader.TASK_KEYS},
            {"lab", "/$defs/domain/enum", Item.ids(Domain.class)},
            {"lab", "/$defs/groups/properties", Item.ids(Group.class)},
            {"lab", "/$defs/group/properties", GroupSettings.KEYS},
            {"cases", "/properties", CaseFile.KEYS},
            {"cases", "/properties/task/enum", LabReader.taskIds()},
            {"cases", "/$defs/case/properties", CaseFile.CASE_KEYS},
            {"cases", "/$defs/case/properties/group/enum", Item.ids(Group.class)},
            {"bezout", "/properties", Manifests.FILE_KEYS},
            {"bezout", "/properties/functions/propertyNames/enum", LabReader.taskIds()},
            {"bezout", "/$defs/choice/properties", Manifests.CHOICE_KEYS},
            {"overrides", "/properties", Overrides.KEYS},
            {"overrides", "/$defs/entry/properties", Overrides.ENTRY_KEYS},
            {"overrides", "/$defs/entry/properties/functions/propertyNames/enum", LabReader.taskIds()},
            {"overrides", "/$defs/choice/properties", Manifests.CHOICE_KEYS}
        });
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("nameLists")
    void schemasNameWhatTheCodeReads(String schema, String pointer, List<String> names) throws IOException {
        assertThat(names(schema(schema).at(pointer))).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void theCaseSchemaHasEachTasksFields() throws IOException {
        JsonNode schema = schema("cases");
        for (Task task : Tasks.all()) {
            String reference = schema.get("allOf")
                    .valueStream()
                    .filter(rule -> names(rule.at("/if/properties/task/enum")).contains(task.id()))
                    .findFirst()
                    .orElseThrow()
                    .at("/then/properties/cases/items/$ref")
                    .asText();
            Map.of("input", task.inputFields(), "expected", task.answerFields()).forEach((key, fields) -> {
                JsonNode values = schema.at(reference.substring(1) + "/properties/" + key);
                assertThat(names(values.path("properties")))
                        .isEqualTo(fields.stream().map(Field::name).toList());
                assertThat(names(values.path("required")))
                        .as(task.id())
                        .isEqualTo(fields.stream()
                                .filter(field -> !field.optional())
                                .map(Field::name)
                                .toList());
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/properties/limits/properties, 'limits: {%s: %s}'",
        "/$defs/group/properties, 'groups: {large: {%s: %s}}'"
    })
    void rangesAreThoseOfTheCode(String pointer, String setting, @TempDir Path path) throws IOException {
        for (Map.Entry<String, JsonNode> key : schema("lab").at(pointer).properties()) {
            assertThatThrownBy(() -> new LabFolder(path).open("tasks: crt\n" + setting.formatted(key.getKey(), -1)))
                    .hasMessageContaining("from " + key.getValue().get("minimum") + " to "
                            + key.getValue().get("maximum") + ",");
        }
    }

    @ParameterizedTest
    @CsvSource({"lab, labs", "cases, cases"})
    void packedFilesAreValid(String schema, String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("testcases", folder))) {
            for (Path file : files.toList()) {
                assertThat(errors(schema, Files.readString(file)))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }

    @Test
    void theManualsExamplesAreValidAndLoad(@TempDir Path path) throws IOException {
        List<String> examples = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/labs.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        List<String> schemas = List.of("lab", "cases", "bezout", "overrides");
        for (int i = 0; i < schemas.size(); i++) {
            assertThat(errors(schemas.get(i), examples.get(i))).isEmpty();
            assertThat(errors(schemas.get(i), examples.get(i) + "unknown: 1")).hasSize(1);
        }
        assertThat(errors("lab", LabReaderTest.EVERY_SETTING)).isEmpty();
        LabFolder folder = new LabFolder(path);
        folder.write("extra.yaml", examples.get(1));
        assertThat(folder.open(examples.get(0)).taskIds()).containsExactly("gcd-euclid", "gcd-binary", "gauss");
        assertThat(Manifests.read("bezout.yaml", examples.get(2).getBytes(StandardCharsets.UTF_8))
                        .functions())
                .hasSize(4);
        assertThat(Overrides.read(folder.write("o.yaml", examples.get(3))).ids())
                .hasSize(2);
    }
}
