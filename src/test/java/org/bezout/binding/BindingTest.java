package org.bezout.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.Graded;
import org.bezout.Needs;
import org.bezout.results.TaskResult;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Grades the samples in src/test/resources/binding. Each sample starts with a line such as {@code ### name: gcd-euclid
 * pass, gcd-binary missing}; a task of the file's lab that it does not name must be missing. A sample may name its
 * files, each on a line such as {@code #### gcd.py}.
 */
class BindingTest {
    private static final Path SAMPLES = Path.of("src/test/resources/binding");
    private static final Pattern HEADING = Pattern.compile("(?m)^### ([\\w-]+):(.*)\\n");

    private static final String FILE = "#### ";

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> eachSampleIsBoundAsItsAuthorMeant() throws IOException {
        Needs.python();
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> labs = Files.list(SAMPLES)) {
            for (Path lab : labs.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                tests.addAll(samplesOf(lab));
            }
        }
        return tests;
    }

    @Test
    void aLibraryHandedInWithTheWorkRaisesNoDoubt() throws IOException {
        Needs.python();
        Path work = scratch.resolve("class/vendored");
        Graded.write(work.resolve("lab.py"), "def f1(a, b):\n    return f1(b, a % b) if b else a\n");
        Graded.write(
                work.resolve("main.py"),
                IntStream.range(0, 201)
                        .mapToObj(i -> "def f%d(a, b):\n    while a > 9000:\n        a //= 2\n".formatted(i + 10))
                        .collect(Collectors.joining()));
        Graded.write(scratch.resolve("class/other/notes.md"), "Nothing yet");
        Graded graded =
                Graded.of(scratch.resolve("class"), scratch.resolve("out"), "--lab", SAMPLES.resolve("gcd.yaml"));
        for (TaskResult task : graded.submission("vendored").tasks()) {
            Graded.assertStated(task, task.task().equals("gcd-euclid") ? "pass" : "missing");
        }
    }

    @Test
    void aFunctionThatIsSwitchedOffIsPointedOut() throws IOException {
        Needs.python();
        Graded.write(
                scratch.resolve("class/off/lab.py"),
                "def gcd(a, b):\n    return gcd(b, a % b) if b else a\n# def binary_gcd(a, b):\n#     pass\n");
        Graded.write(scratch.resolve("class/other/notes.md"), "Nothing yet");
        TaskResult binary = Graded.of(
                        scratch.resolve("class"), scratch.resolve("out"), "--lab", SAMPLES.resolve("gcd.yaml"))
                .submission("off")
                .tasks()
                .get(1);
        Graded.assertStated(binary, "missing");
        assertThat(binary.message()).contains("binary_gcd in lab.py stands in a comment");
    }

    @Test
    void aCommandTakesOnlyTheTasksThatAreGivenToNoFunction() throws IOException {
        Needs.python();
        Path work = scratch.resolve("class/mixed");
        Graded.write(work.resolve("lab.py"), "def gcd(a, b):\n    return gcd(b, a % b) if b else a\n");
        Graded.write(work.resolve("bezout.yaml"), "run: while read x; do echo 0; done\nfunctions: {gcd-euclid: gcd}\n");
        Graded.write(scratch.resolve("class/other/notes.md"), "Nothing yet");
        Path lab = Graded.write(scratch.resolve("lab.yaml"), "tasks: [gcd-euclid, gcd-binary]\n");
        List<TaskResult> tasks = Graded.of(
                        scratch.resolve("class"), scratch.resolve("out"), "--lab", lab, "--sandbox", "none")
                .submission("mixed")
                .tasks();
        Graded.assertStated(tasks.get(0), "pass");
        Graded.assertStated(tasks.get(1), "fail");
    }

    private static void write(Path folder, String lead, String sample) throws IOException {
        if (sample.startsWith(FILE)) {
            for (String file : sample.substring(FILE.length()).split(FILE, -1)) {
                String[] nameAndText = file.split("\n", 2);
                Graded.write(folder.resolve(nameAndText[0]), nameAndText[1]);
            }
        } else if (sample.startsWith("import java") || (sample.startsWith("class ") && sample.contains(";\n"))) {
            Graded.write(folder.resolve("Main.java"), sample);
        } else {
            Graded.write(folder.resolve("main.py"), lead + sample);
        }
    }

    private List<DynamicTest> samplesOf(Path lab) throws IOException {
        String name = lab.getFileName().toString().replace(".yaml", "");
        String text = Files.readString(lab.resolveSibling(name + ".txt"));
        String[] bodies = HEADING.split(text);
        Map<String, String> stated = new LinkedHashMap<>();
        for (var heading : HEADING.matcher(text).results().toList()) {
            stated.put(heading.group(1), heading.group(2));
            String body = bodies[stated.size()];
            write(scratch.resolve(name).resolve(heading.group(1)), bodies[0], body);
        }
        Graded graded = Graded.of(scratch.resolve(name), scratch.resolve(name + "-out"), "--lab", lab);
        return stated.entrySet().stream()
                .map(sample -> DynamicTest.dynamicTest(name + " " + sample.getKey(), () -> {
                    Map<String, String> verdicts = Stream.of(sample.getValue().split(","))
                            .map(each -> each.strip().split(" ", 2))
                            .collect(Collectors.toMap(each -> each[0], each -> each[1]));
                    for (TaskResult task : graded.submission(sample.getKey()).tasks()) {
                        org.junit.jupiter.api.Assertions.assertAll(
                                sample.getKey(),
                                () -> Graded.assertStated(task, verdicts.getOrDefault(task.task(), "missing")));
                    }
                }))
                .toList();
    }
}
