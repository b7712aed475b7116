package org.bezout.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bezout.Graded;
import org.bezout.Needs;
import org.bezout.cli.Cli;
import org.bezout.io.Build;
import org.bezout.results.SubmissionResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegradeTest {
    @TempDir
    Path root;

    @Test
    void onlyALateSubmissionIsGradedAndTheResultsAreThoseOfAFreshRun() throws IOException {
        Classroom room = Classroom.in(root);
        room.hand("early", Classroom.WRONG);
        room.grade();
        Set<String> before = room.saved();
        room.hand("late", Classroom.RIGHT);

        room.grade();

        assertThat(room.saved()).hasSize(2).containsAll(before);
        room.gradeInto(root.resolve("fresh"));
        assertThat(room.out().resolve("results.json")).hasSameBinaryContentAs(root.resolve("fresh/results.json"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "content",
                "file name",
                "cases",
                "seed",
                "limits",
                "language",
                "binding",
                "runtime",
                "no-cache",
                "damage"
            })
    void aChangeThatCouldAlterTheGradeDiscardsIt(String change) throws Exception {
        Classroom room = Classroom.in(root);
        Path source = room.hand("student", Classroom.RIGHT);
        room.grade();
        List<Object> options = new ArrayList<>();
        switch (change) {
            case "content" -> Files.writeString(source, Classroom.WRONG);
            case "file name" -> Files.move(source, source.resolveSibling("lab.txt"));
            case "cases" -> Files.writeString(room.lab(), Classroom.LAB.replace("bits: 80", "bits: 81"));
            case "seed" -> options.addAll(List.of("--seed", 2));
            case "limits" -> Files.writeString(room.lab(), Classroom.LAB + "limits: {step-factor: 99}\n");
            case "language" -> options.addAll(List.of("--lang", "ru"));
            case "binding" ->
                Graded.write(
                        room.submissions().resolve("overrides.yaml"),
                        "submissions: {student: {functions: {gcd-euclid: none}}}");
            case "runtime" -> options.addAll(List.of("--python", virtualEnvironment()));
            case "no-cache" -> options.add("--no-cache");
            default -> {
                Path saved = room.out()
                        .resolve(".saved")
                        .resolve(room.saved().iterator().next().split(" ")[0]);
                Files.writeString(saved, Files.readString(saved).replace("100", "101"));
            }
        }
        Set<String> before = room.saved();

        room.grade(options.toArray());

        assertThat(room.saved()).hasSize(1).doesNotContainAnyElementsOf(before);
    }

    @Test
    void anotherBuildOfBezoutDiscardsIt() throws Exception {
        Classroom room = Classroom.in(root);
        room.hand("student", Classroom.RIGHT);
        room.grade();
        Set<String> before = room.saved();
        Path build = root.resolve("build");
        try (Stream<Path> files = Files.walk(Build.location())) {
            for (Path file : files.toList()) {
                Files.copy(file, build.resolve(Build.location().relativize(file).toString()));
            }
        }
        ProcessBuilder copy = room.process(build + java.io.File.pathSeparator);
        assertThat(copy.start().waitFor()).isZero();
        assertThat(room.saved()).isEqualTo(before);

        Files.writeString(build.resolve("org/bezout/change.txt"), "a change");

        assertThat(copy.start().waitFor()).isZero();
        assertThat(room.saved()).doesNotContainAnyElementsOf(before);
    }

    @Test
    void anOverrideSettlesAReviewAndSurvivesRegrading() throws IOException {
        Classroom room = Classroom.in(root);
        Graded.write(room.submissions().resolve("other/lab.jl"), "euclid(a, b) = b == 0 ? a : euclid(b, a % b)");
        room.hand(
                "odd",
                "def run(text):\n    a, b = map(int, text.split())\n    return run(f'{b} {a % b}') if b else a\n");
        assertThat(room.grade().results().submissions()).allMatch(SubmissionResult::provisional);
        Graded.write(room.submissions().resolve("overrides.yaml"), """
                submissions:
                  other: {score: 80, reason: Read by eye}
                  odd: {functions: {gcd-euclid: {function: run, arguments: "line(a, b)"}}}
                  nobody: {score: 1, reason: A slip}
                """);

        Graded graded = room.grade("--seed", 5);

        assertThat(graded.results().submissions()).noneMatch(SubmissionResult::provisional);
        assertThat(graded.submission("other").score()).isEqualByComparingTo("80");
        assertThat(graded.submission("odd").score()).isEqualByComparingTo("100");
        assertThat(graded.run().err()).contains("there is no submission \"nobody\"");
    }

    @Test
    void shardsMergeIntoTheReportsOfOneRun() throws IOException {
        Classroom room = Classroom.in(root);
        for (int i = 0; i < 6; i++) {
            room.hand("s" + i, i % 2 == 0 ? Classroom.RIGHT : Classroom.WRONG);
        }
        room.grade();
        assertThat(room.gradeInto(root.resolve("1"), "--shard", "1/2").results().submissions())
                .hasSizeBetween(1, 5);
        room.gradeInto(root.resolve("2"), "--shard", "2/2");

        assertThat(Cli.run("merge", root.resolve("2"), root.resolve("1"), "--out", root.resolve("merged"))
                        .status())
                .isZero();

        for (String report : List.of("results.json", "grades.csv", "index.html", "junit.xml", "students/s1.html")) {
            assertThat(root.resolve("merged").resolve(report))
                    .hasSameBinaryContentAs(room.out().resolve(report));
        }
    }

    private Path virtualEnvironment() throws Exception {
        Path folder = root.resolve("venv");
        assertThat(new ProcessBuilder(Needs.python().toString(), "-m", "venv", "--without-pip", folder.toString())
                        .start()
                        .waitFor())
                .isZero();
        return folder;
    }
}
