package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bezout.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script of action.yml as a runner would, with a launcher that only lists its arguments. */
class ActionTest {
    @TempDir
    Path folder;

    @Test
    void inputsReachCheckAsArgumentsAndNeverAsCode() throws Exception {
        assertThat(arguments(Map.of("path", "--help $(touch ran)", "lab", "a \"b\"; touch ran", "lang", "ru")))
                .startsWith("check", "--out")
                .endsWith("--sandbox=auto", "--lab=a \"b\"; touch ran", "--lang=ru", "--", "--help $(touch ran)");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void withNoInputsItChecksTheRepositoryAndNamesItsReports() throws Exception {
        List<String> arguments = arguments(Map.of());
        assertThat(arguments).endsWith("--format", "github", "--sandbox=auto", "--", ".");
        assertThat(folder.resolve("output")).hasContent("reports=" + arguments.get(2));
    }

    private List<String> arguments(Map<String, String> inputs) throws Exception {
        JsonNode action = new YAMLMapper().readTree(Path.of("action.yml").toFile());
        JsonNode step = action.at("/runs/steps/1");
        assertThat(step.get("run").asText()).doesNotContain("${{");
        Files.writeString(folder.resolve("bezout"), "printf '%s\\n' \"$@\"\n");
        ProcessBuilder runner = new ProcessBuilder(
                        Needs.program("bash").toString(),
                        "-eo",
                        "pipefail",
                        "-c",
                        step.get("run").asText())
                .directory(folder.toFile());
        runner.environment()
                .putAll(Map.of(
                        "GITHUB_ACTION_PATH",
                        folder.toString(),
                        "RUNNER_TEMP",
                        folder.toString(),
                        "GITHUB_OUTPUT",
                        folder.resolve("output").toString()));
        step.get("env").properties().forEach(variable -> {
            String input = variable.getValue().asText().replaceAll(".*inputs\\.(\\w+).*", "$1");
            runner.environment()
                    .put(
                            variable.getKey(),
                            inputs.getOrDefault(
                                    input,
                                    action.at("/inputs/" + input + "/default").asText()));
        });
        return runner.start().inputReader().lines().toList();
    }
}
