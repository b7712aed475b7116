package org.bezout.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.Graded;
import org.bezout.cli.Cli;
import org.bezout.results.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoringTest {
    private static final String SUBTRACTS =
            "def euclid(a, b):\n    while a != b:\n        a, b = min(a, b), abs(a - b)\n    return a\n";

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | 37.5 | 0",
                "'penalties: {wrong-method: off, forbidden: off}' | 75 | 100",
                "'penalties: {wrong-method: 0.2, forbidden: 0.5}' | 60 | 50"
            })
    void aLabSetsThePenalties(String penalties, String subtracts, String library) throws IOException {
        Classroom room = Classroom.in(root);
        Files.writeString(room.lab(), Classroom.LAB + penalties);
        room.hand("subtracts", SUBTRACTS);
        room.hand("library", "import math\ndef euclid(a, b):\n    return math.gcd(a, b)\n");

        Graded graded = room.grade();

        assertThat(graded.submission("subtracts").score()).isEqualByComparingTo(subtracts);
        assertThat(graded.submission("library").score()).isEqualByComparingTo(library);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 75"})
    void aGroupIsAllOrNothingUnlessTheLabSaysOtherwise(boolean partial, String score) throws IOException {
        Classroom room = Classroom.in(root);
        onlyCases(
                room,
                "partial-credit: " + partial,
                "{input: {a: 12, b: 8}}, {input: {a: 9, b: 6}}, {input: {a: 10, b: 5}}, {input: {a: 3, b: 2}}");
        room.hand("student", Classroom.WRONG);

        assertThat(room.grade().submission("student").score()).isEqualByComparingTo(score);
    }

    @Test
    void nothingThatAStudentSeesHoldsAHiddenCase() throws IOException {
        Classroom room = Classroom.in(root);
        onlyCases(
                room, "", "{input: {a: 987654321, b: 123456789}, hidden: true}, {input: {a: 6, b: 6}, group: corner}");
        room.hand("spy", """
                def euclid(a, b, seen=[]):
                    seen.append((a, b))
                    print(seen)
                    if a == b or a > 10 ** 8:
                        raise ValueError(str(seen[-50:]))
                    while b:
                        a, b = b, a % b
                    return a
                """);

        Graded graded = room.grade("--format", "gradescope");
        Cli check = Cli.run("check", room.submissions().resolve("spy"), "--lab", room.lab());

        assertThat(graded.task("spy", "gcd-euclid").findings())
                .extracting(Finding::hidden)
                .containsExactly(false, true);
        assertThat(room.out().resolve("results.json")).content().contains("987654321");
        assertThat(List.of(
                        check.out(),
                        Files.readString(room.out().resolve("students/spy.html")),
                        Files.readString(room.out().resolve("junit.xml"))))
                .allMatch(text ->
                        text.contains("ValueError") && !text.contains("987654321") && !text.contains("123456789"));
    }

    @Test
    void checkExitsByThePassMarkAndOffersACommandThatReplaysTheMistake() throws IOException {
        Classroom room = Classroom.in(root);
        Path work = room.hand("student", Classroom.WRONG);

        Cli check = Cli.run("check", work, "--lab", room.lab());

        assertThat(check.status()).isEqualTo(1);
        assertThat(Cli.run("check", work, "--lab", room.lab(), "--pass-mark", 0).status())
                .isZero();
        Matcher command = Pattern.compile("--task (\\S+) --input '(.*)'").matcher(check.out());
        assertThat(command.find()).as(check.out()).isTrue();
        Cli replay =
                Cli.run("check", work, "--lab", room.lab(), "--task", command.group(1), "--input", command.group(2));
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out()).contains("a = 2, b = 1", "Its answer: gcd = 2", "A right answer: gcd = 1");
        room.hand("student", Classroom.RIGHT);
        assertThat(Cli.run("check", work, "--lab", room.lab(), "--task", command.group(1), "--input", command.group(2))
                        .status())
                .isZero();
    }

    @Test
    void rightAnswersWithNoWorkOfItsOwnGoToReview() throws IOException {
        Classroom room = Classroom.in(root);
        room.hand("student", """
                def euclid(a, b):
                    unseen = eval("lambda f, a, b: f(f, b, a % b) if b else a")
                    return unseen(unseen, a, b)
                """);
        Files.writeString(room.lab(), Classroom.LAB.replace("count: 20", "count: 150"));

        assertThat(room.grade().task("student", "gcd-euclid").message()).contains("a library may be doing the work");
    }

    @Test
    void anInstructorsOwnBuildThatFailsIsNotTheStudentsZero() throws IOException {
        Classroom room = Classroom.in(root);
        Graded.write(room.submissions().resolve("student/lab.cpp"), "int main() {}");
        Graded.write(
                room.submissions().resolve("overrides.yaml"), "submissions: {student: {build: 'false', run: cat}}");

        assertThat(room.grade("--sandbox", "none").submission("student").provisional())
                .isTrue();
    }

    @Test
    void aBrokenManifestIsAReviewWithItsMistake() throws IOException {
        Classroom room = Classroom.in(root);
        Graded.write(
                room.hand("student", Classroom.RIGHT).resolveSibling("bezout.yaml"), "funtions: {gcd-euclid: euclid}");

        Graded graded = room.grade();

        assertThat(graded.run().status()).isZero();
        assertThat(graded.submission("student").provisional()).isTrue();
        assertThat(graded.submission("student").message()).contains("funtions");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grade no-such-folder --lab gcd",
                "check no-such-folder --lab gcd",
                "check reference --lab nope",
                "check reference",
                "grade submissions --lab gcd --shard 0/2",
                "grade submissions --lab gcd --jobs 0",
                "grade submissions --lab gcd --format pdf",
                "grade . --lab gcd",
                "grade submissions --lab gcd --out pom.xml",
                "check reference --lab gcd --python no-such-python",
                "check reference --lab gcd --task crt --input {}",
                "check reference --lab gcd --task gcd-euclid",
                "check reference --lab gcd --pass-mark 101",
                "check reference --lab gcd --sandbox docker"
            })
    void badInputGetsAMessageAndStatusTwo(String commandLine) {
        Cli run = Cli.run((Object[]) commandLine.split(" "));

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).isNotBlank().doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    private static void onlyCases(Classroom room, String settings, String cases) throws IOException {
        Files.writeString(room.lab(), """
                groups: {small: {count: 0}, corner: {count: 0}, large: {count: 0}, beyond: {count: 0}}
                built-in-cases: false
                tasks: [gcd-euclid]
                cases: [own.yaml]
                """ + settings);
        Files.writeString(room.root().resolve("own.yaml"), "task: gcd-euclid\ncases: [" + cases + "]");
    }
}
