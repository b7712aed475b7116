package org.bezout.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.bezout.Graded;
import org.bezout.cli.Cli;
import org.bezout.intake.SourceFile;
import org.bezout.intake.Submission;
import org.bezout.intake.Work;
import org.bezout.io.Fingerprint;
import org.bezout.io.Folders;
import org.bezout.lab.Labs;
import org.bezout.lab.Overrides;
import org.bezout.lab.Plan;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKilledRunResumesAndHoldsTheFolderOnlyWhileItLives(boolean forcibly) throws Exception {
        Classroom room = Classroom.in(root);
        Files.writeString(room.lab(), Classroom.LAB + "limits: {waiting-seconds: 60}\n");
        room.hand("a-quick", Classroom.RIGHT);
        room.hand("b-blocked", "import threading\ndef euclid(a, b):\n    threading.Event().wait()\n");
        Process run = room.process("", "--jobs", "1").start();
        while (room.saved().isEmpty() && run.isAlive()) {
            Thread.sleep(20);
        }
        Cli rival = Cli.run("grade", room.submissions(), "--lab", room.lab(), "--out", room.out());
        assertThat(rival.status()).as(rival.err()).isEqualTo(2);

        (forcibly ? run.destroyForcibly() : destroy(run)).waitFor();

        Set<String> finished = room.saved();
        assertThat(finished).hasSize(1);
        room.hand("b-blocked", Classroom.RIGHT);
        assertThat(room.grade().results().submissions())
                .extracting(each -> each.score().intValue())
                .containsExactly(100, 100);
        assertThat(room.saved()).containsAll(finished);
    }

    @Test
    void aResultThatCannotBeSavedStopsTheRunAndSparesTheEarlierReports() throws IOException {
        Classroom room = Classroom.in(root);
        room.hand("first", Classroom.RIGHT);
        room.grade();
        String earlier = Files.readString(room.out().resolve("results.json"));
        room.hand("second", Classroom.RIGHT);
        Path inTheWay = Graded.write(
                room.out()
                        .resolve(".saved")
                        .resolve(new Fingerprint().add("second").hex())
                        .resolve("file"),
                "");

        assertThat(room.grade().run().status()).isEqualTo(3);
        assertThat(room.out().resolve("results.json")).hasContent(earlier);

        Folders.remove(inTheWay.getParent());
        assertThat(room.grade().results().submissions()).hasSize(2);
    }

    @Test
    void aFaultOfTheGraderCostsOneReviewAndIsNotSaved() throws IOException {
        Classroom room = Classroom.in(root);
        Plan plan = Labs.open(room.lab().toString(), List.of()).plan(null);
        Work work = new Work(
                List.of(new SourceFile("lab.py", Classroom.RIGHT.getBytes(StandardCharsets.UTF_8))),
                List.of(),
                List.of());
        List<Submission> submissions = List.of(
                new Submission("faulty", null, null, () -> {
                    throw new IllegalStateException("ours");
                }),
                new Submission("fine", null, null, () -> work));
        try (Languages languages = new Languages(Sandbox.of(Sandbox.Mode.AUTO), null, 1)) {
            Marking marking = new Marking(
                    new Grader(plan, Lang.EN, languages),
                    languages,
                    Overrides.NONE,
                    "settings",
                    new SavedResults(room.out(), true));

            List<SubmissionResult> results = ClassRun.grade(submissions, marking, 1, () -> {});

            assertThat(results)
                    .extracting(SubmissionResult::status)
                    .containsExactly(SubmissionResult.Status.REVIEW, SubmissionResult.Status.GRADED);
            assertThat(marking.faults()).containsOnlyKeys("faulty");
            assertThat(room.saved()).hasSize(1);
        }
    }

    @Test
    void runawaysGetTheSameGradesAloneAndInACrowd() throws IOException {
        Classroom room = Classroom.in(root);
        Files.writeString(
                room.lab(),
                Classroom.LAB
                        + "limits: {cpu-seconds: 0.5, waiting-seconds: 0.3, memory-mb: 128, output-bytes: 100000}\n");
        List<String> pythons = List.of(
                "while True: pass",
                "while True:\n            try: euclid(a, b)\n            except BaseException: pass",
                "while True: print('x' * 999)",
                "x = bytearray(1 << 30)",
                "__import__('time').sleep(99)",
                "__import__('threading').Event().wait()",
                "7 ** 7 ** 9",
                "raise SystemExit",
                "return euclid(a, b)");
        for (int i = 0; i < pythons.size(); i++) {
            room.hand(
                    "python-" + i,
                    "def euclid(a, b):\n    if a == b == 1:\n        " + pythons.get(i)
                            + "\n    return euclid(b, a % b) if b else a\n");
        }
        List<String> javas = List.of(
                "while (a > 0) { try { while (b > 0) {} } catch (Throwable t) {} }",
                "System.exit(0);",
                "long[] all = new long[1 << 29];");
        for (int i = 0; i < javas.size(); i++) {
            Graded.write(
                    room.submissions().resolve("java-" + i + "/Lab.java"),
                    "class Lab { static long euclid(long a, long b) { if (a == 1 && b == 1) { " + javas.get(i)
                            + " } return b == 0 ? a : euclid(b, a % b); } }");
        }

        Graded alone = room.gradeInto(root.resolve("alone"), "--jobs", 1);
        Graded crowded = room.gradeInto(root.resolve("crowded"), "--jobs", 12);

        assertThat(alone.results().submissions())
                .allMatch(each -> each.tasks().get(0).verdict() == TaskResult.Verdict.FAIL
                        && each.score().signum() > 0);
        assertThat(grades(crowded)).isEqualTo(grades(alone));
    }

    private static List<String> grades(Graded graded) {
        return graded.results().submissions().stream()
                .flatMap(each -> each.tasks().stream())
                .map(task -> task.score() + " " + task.groups()
                        + task.findings().stream()
                                .map(finding -> finding.kind() + " " + finding.input())
                                .toList())
                .toList();
    }

    private static Process destroy(Process process) {
        process.destroy();
        return process;
    }
}
