package org.bezout.language.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.Needs;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.bezout.sandbox.EachMode;
import org.bezout.sandbox.Sandboxes;
import org.bezout.wire.Datum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommandProgramTest {
    private static final String CPP = """
            #include <cstdio>
            #include <cstdlib>
            int main() {
                char task[32];
                for (long a, b; std::scanf("%31s %ld %ld", task, &a, &b) == 3;) {
                    std::printf("%ld\\n", a / b);
                    if (b == 5) std::abort();
                    for (volatile long i = b; i == 8;) {}
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while read task a b; do echo $b; done",
                "tac | tac | cut -d' ' -f3",
                "read task a b; printf %s $b",
                "while read task a b; do printf '\\n %s \\r\\n' $b; done; exit 1",
                "while read task a b; do echo $b; done; while :; do :; done",
                "while read task a b; do echo $b; last=$b; done; echo $last",
                "while read task a b; do echo $b; [ $b != 4 ] || echo 99; done"
            })
    void everyStyleOfReadingAndWritingGetsItsOwnAnswers(String script) {
        assertThat(answers("none", script, 12)).isEqualTo("1 2 3 4 5 6 7 8 9 10 11 12");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "continue # EXITED",
                "exit 3 # CRASHED",
                "sleep 30 # TIME_LIMIT",
                "yes 1 | tr -d [:space:] # ANSWER_LIMIT",
                "yes \"\" # OUTPUT_LIMIT",
                "exec head -c 9000000 /dev/zero >big # SCRATCH_LIMIT"
            })
    void aFaultCostsOnlyItsOwnCase(String fault, String outcome) {
        String script = "while read task a b; do [ $b != 4 ] || " + fault + "; echo $b; done";
        assertThat(answers("none", script, 7)).isEqualTo("1 2 3 " + outcome + " 5 6 7");
    }

    @EachMode
    void aBufferingCppProgramIsBlamedForTheRightCases(String mode) {
        Needs.program("g++");
        Limits limits = new Limits(
                Duration.ofMillis(300), Duration.ofSeconds(2), Duration.ofSeconds(30), 512, 100_000, 10_000, 8, 64);
        try (Program program = CommandProgram.load(
                Sandboxes.named(mode),
                List.of(file("src/a.cpp", CPP)),
                "g++ src/a.cpp -o a",
                "./a",
                List.of("t"),
                limits)) {
            assertThat(program.obstacles()).isEmpty();
            assertThat(shown(program.call(calls(10), 5))).isEqualTo("120 60 40 30 CRASHED 20 17 TIME_LIMIT 13 12");
        }
    }

    @Test
    void patienceEndsTheBatch() {
        try (Program program = load("none", null, "exit 1")) {
            assertThat(shown(program.call(calls(9), 2))).isEqualTo("CRASHED CRASHED");
        }
    }

    @EachMode
    void listsAreLedByTheirLengths(String mode) {
        Datum row = new Datum.Seq(List.of(Datum.of(-1), Datum.of(2)));
        List<Datum> arguments = List.of(new Datum.Seq(List.of(row, row)), new Datum.Seq(List.of()), Datum.of(7));
        try (Program program = load(mode, null, "cat")) {
            assertThat(program.routines()).extracting(Routine::task).containsExactly("gcd-euclid", "gauss");
            assertThat(shown(program.call(List.of(new Call(1, arguments, "", 0, Set.of(), Set.of())), 1)))
                    .isEqualTo("gauss 2 2 -1 2 2 -1 2 0 7");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "echo $PWD/a.c: oops >&2; false # cat # COMPILE_ERROR # a.c: oops",
                "sleep 30 # cat # COMPILE_ERROR # time limit",
                "yes # cat # COMPILE_ERROR # output limit",
                "no-such-compiler a.c # cat # CANNOT_RUN # no-such-compiler",
                "true # cd . && LEVEL=1 no-such-runtime a # CANNOT_RUN # no-such-runtime: not found",
                "true # ./never-built # CANNOT_RUN # ./never-built: not found"
            })
    void whatCannotBeBuiltOrRunIsAnObstacle(String build, String run, Obstacle.Kind kind, String words) {
        try (Program program = load("none", build, run)) {
            assertThat(program.routines()).isEmpty();
            assertThat(program.obstacles()).singleElement().satisfies(obstacle -> {
                assertThat(obstacle.kind()).isEqualTo(kind);
                assertThat(obstacle.words()).contains(words).doesNotContain("bezout-");
            });
        }
    }

    @Test
    void aToolchainShowsItsPartsAndNothingBesideThem(@TempDir Path temporary) throws IOException {
        Path home = temporary.toRealPath();
        Path bin = Files.createDirectories(home.resolve(".tool/bin"));
        Path lib = Files.createDirectories(home.resolve(".tool/lib"));
        Path unlisted = Files.createDirectories(home.resolve("private/bin")).resolve("other");
        Files.createFile(home.resolve(".tool/credentials"));
        Files.createFile(bin.resolve("tool")).toFile().setExecutable(true);
        Files.createFile(unlisted).toFile().setExecutable(true);
        List<String> programs = Shell.programs("cd 'a;b' && X=1 tool -v 2>&1 | " + unlisted);

        assertThat(programs).containsExactly("cd", "tool", unlisted.toString());
        assertThat(Toolchains.of(programs, List.of(bin), home).folders())
                .containsExactly(bin, bin.resolve("tool"), lib);
    }

    private static String answers(String mode, String script, int count) {
        try (Program program = load(mode, null, "./run", file("run", "#!/bin/sh\r\n" + script + "\r\n"))) {
            assertThat(program.obstacles()).isEmpty();
            return shown(program.call(calls(count), 3));
        }
    }

    private static Program load(String mode, String build, String run, SourceFile... files) {
        return CommandProgram.load(
                Sandboxes.named(mode), List.of(files), build, run, List.of("gcd-euclid", "gauss"), Sandboxes.TIGHT);
    }

    private static SourceFile file(String path, String text) {
        return new SourceFile(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The pairs (120, 1), (120, 2), … */
    private static List<Call> calls(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(b -> new Call(0, List.of(Datum.of(120), Datum.of(b)), "", 0, Set.of(), Set.of()))
                .toList();
    }

    private static String shown(List<Reply> replies) {
        return replies.stream()
                .map(reply -> reply.value() instanceof Datum.Str line
                        ? line.value()
                        : reply.outcome().name())
                .collect(Collectors.joining(" "));
    }
}
