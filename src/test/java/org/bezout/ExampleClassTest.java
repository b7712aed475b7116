package org.bezout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bezout.cli.Cli;
import org.bezout.lab.Labs;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Ids;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds each folder of the example class to the verdicts in its expected.yaml. */
class ExampleClassTest {
    private static final Path CLASS = Path.of("submissions");

    @TempDir
    static Path scratch;

    @TestFactory
    List<DynamicTest> eachSubmissionEarnsWhatItStates() throws IOException {
        Map<String, Map<Path, JsonNode>> byLab = new TreeMap<>();
        try (Stream<Path> folders = Files.list(CLASS)) {
            for (Path folder : folders.sorted().toList()) {
                JsonNode expected = new YAMLMapper()
                        .readTree(folder.resolve("expected.yaml").toFile());
                Labs.BUILT_IN.stream()
                        .filter(expected::has)
                        .forEach(lab -> byLab.computeIfAbsent(lab, unused -> new TreeMap<>())
                                .put(folder, expected));
            }
        }
        assertThat(byLab.get("gcd")).hasSizeGreaterThanOrEqualTo(12);
        List<DynamicTest> tests = new ArrayList<>();
        for (var lab : byLab.entrySet()) {
            Graded graded = grade(lab.getKey(), lab.getValue().keySet());
            lab.getValue()
                    .forEach((folder, expected) ->
                            tests.add(DynamicTest.dynamicTest(lab.getKey() + " " + folder, () -> {
                                expected.path("needs").forEach(program -> Needs.program(program.asText()));
                                check(graded.submission(folder.getFileName().toString()), expected.get(lab.getKey()));
                            })));
        }
        return tests;
    }

    @Test
    void theReferenceEarnsFullMarksOnEveryTask() {
        Cli check = Cli.run("check", "reference", "--lab", "all");

        assertThat(check.status()).as(check.out() + check.err()).isZero();
        assertThat(check.out()).contains("100 / 100");
    }

    private static Graded grade(String lab, Set<Path> folders) throws IOException {
        Path copy = scratch.resolve(lab);
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Graded.write(copy.resolve(CLASS.relativize(file)), Files.readString(file));
                }
            }
        }
        String sandbox = Sandbox.of(Sandbox.Mode.AUTO).id();
        Graded graded = Graded.of(copy, scratch.resolve(lab + "-out"), "--lab", lab, "--sandbox", sandbox);
        assertThat(graded.run().status()).as(graded.run().err()).isZero();
        return graded;
    }

    private static void check(SubmissionResult submission, JsonNode stated) {
        for (TaskResult task : submission.tasks()) {
            Graded.assertStated(task, stated.get(task.task()).asText());
        }
        assertThat(Ids.of(submission.status())).isEqualTo(stated.get("status").asText());
        assertThat(submission.maxScore()).isEqualByComparingTo("100");
    }
}
