package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bezout.lab.LabFolder;
import org.bezout.lab.Labs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StarterCommandTest {
    @TempDir
    Path folder;

    private Path starter(Object lab, String language, String name) {
        Path made = folder.resolve(name);
        Cli run = Cli.run(
                "starter",
                "--lab",
                lab,
                "--language",
                language,
                "--repository",
                "https://example.org/bezout.git",
                made);
        assertThat(run.status()).as(run.err()).isZero();
        return made;
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void hiddenCasesLeaveNoTraceAndAllElseIsKept() throws IOException {
        LabFolder lab = new LabFolder(folder);
        lab.write("open.yaml", "{task: crt, cases: [{name: open, input: {residues: [1, 2], moduli: [101, 103]}}]}");
        lab.write(
                "secret.yaml",
                "{task: gcd-euclid, cases: [{input: {a: 987654321, b: 12345}, hidden: true}, {input: {a: 987654321, b: 12345}}]}");
        String common = "name: x\nseed: 9\ntasks: [gcd-euclid, crt]\n";
        Path with = lab.write("with.yaml", common + "cases: [secret.yaml, open.yaml]");
        Path without = lab.write("without.yaml", common + "cases: [open.yaml]");
        Path made = starter(with, "python", "a");
        assertThat(contents(made)).isEqualTo(contents(starter(without, "python", "b")));
        assertThat(Labs.open(null, List.of(made)).plan(null))
                .isEqualTo(Labs.open(without.toString(), List.of()).plan(null));
    }

    @Test
    void theJavaStarterCompilesAndCarriesNoReference() throws IOException {
        Path made = starter("all", "java", "java");
        List<String> sources = contents(made).keySet().stream()
                .filter(file -> file.toString().endsWith(".java"))
                .map(file -> made.resolve(file).toString())
                .toList();
        assertThat(sources)
                .filteredOn(file -> !Path.of(file).getParent().endsWith("org/bezout/api"))
                .hasSize(2);
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                folder.resolve("classes").toString()));
        arguments.addAll(sources);
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @Test
    void pythonStubsStateTheirAnswers() throws IOException {
        Path made = starter("fields", "python", "python");
        assertThat(made.resolve("solution.py"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "def xgcd_euclid(a: int, b: int) -> tuple[int, int, int]:",
                        "Returns (particular, basis), or None",
                        "raise NotImplementedError");
        assertThat(made.resolve("README.md"))
                .content(StandardCharsets.UTF_8)
                .contains("## garner (points: 20)", "below 2^1024");
    }

    @Test
    void oneSolutionAsksForNoBasis() throws IOException {
        Path lab = new LabFolder(folder).write("one.yaml", "{tasks: gauss, one-solution: true}");
        assertThat(starter(lab, "python", "one").resolve("solution.py"))
                .content(StandardCharsets.UTF_8)
                .contains("-> list[int] | None:", "Returns particular, or None");
    }

    @Test
    void ciFilesAreYamlAndNameTheRepository() throws IOException {
        Path made = starter("gcd", "python", "ci");
        assertThat(new YAMLMapper()
                        .readTree(made.resolve(".gitlab-ci.yml").toFile())
                        .at("/bezout/variables/BEZOUT_REPOSITORY")
                        .asText())
                .isEqualTo("https://example.org/bezout.git");
        assertThat(new YAMLMapper()
                        .readTree(made.resolve(".github/workflows/bezout.yml").toFile())
                        .at("/jobs/check/steps/1/env/BEZOUT_REPOSITORY")
                        .asText())
                .contains("'https://example.org/bezout.git'");
    }

    @ParameterizedTest
    @CsvSource({"julia, https://example.org/b.git", "java, https://me:word@example.org/b.git", "java, a b"})
    void badOptionsWriteNothing(String language, String repository) {
        assertThat(Cli.run("starter", "--lab", "gcd", "--language", language, "--repository", repository, folder)
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
