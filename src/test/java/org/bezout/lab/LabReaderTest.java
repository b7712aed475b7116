package org.bezout.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.bezout.call.Limits;
import org.bezout.task.Group;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabReaderTest {
    static final String EVERY_SETTING = """
            name: "Лаба: 4"
            seed: -7
            lang: ru
            pass-mark: 60%
            partial-credit: true
            penalties: {wrong-method: 25%, forbidden: off}
            limits: {step-factor: 5, cpu-seconds: 1.5, waiting-seconds: 4, build-seconds: 60, memory-mb: 128,
                     output-bytes: 2000, answer-bytes: 3000, processes: 6, scratch-mb: 7}
            domain: integers
            groups: {large: {weight: 5, count: 3, bits: 40}}
            tasks:
              - {task: gauss, points: 12.5, one-solution: true, built-in-cases: false, groups: {large: {weight: 9, dimension: 3}}}
              - gcd-euclid
            """;

    private LabFolder folder;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new LabFolder(path);
    }

    private List<String> mistakes(String yaml) {
        return catchThrowableOfType(BadInputException.class, () -> folder.open(yaml)).mistakes().stream()
                .map(text -> text.in(Lang.EN).replace(folder.path() + java.io.File.separator, ""))
                .toList();
    }

    @Test
    void everySettingIsRead() throws IOException {
        Plan plan = folder.open(EVERY_SETTING).plan(null);
        Limits limits = new Limits(
                Duration.ofMillis(1500), Duration.ofSeconds(4), Duration.ofSeconds(60), 128, 2000, 3000, 6, 7);
        assertThat(plan.rules())
                .isEqualTo(new Rules(
                        new BigDecimal(60), true, new BigDecimal("0.25"), BigDecimal.ZERO, 5, limits, Lang.RU));
        assertThat(plan.seed()).isEqualTo(-7);
        assertThat(plan.tasks())
                .extracting(task -> task.points() + " " + task.domain() + " " + task.oneSolution() + " "
                        + task.groups().stream()
                                .filter(group -> group.group() == Group.LARGE)
                                .map(GroupPlan::weight)
                                .toList())
                .containsExactly("12.5 INTEGERS true [9]", "87.5 INTEGERS false [5]");
    }

    @Test
    void aWrittenLabReadsBackAsTheSame(@TempDir Path elsewhere) throws IOException {
        folder.write("x.yaml", "{task: gcd-euclid, cases: [{name: 'a \"b\"', input: {a: 91, b: 77}, hidden: true}]}");
        Lab lab = folder.open(EVERY_SETTING + "cases: x.yaml");
        for (Map.Entry<String, String> file : lab.written().entrySet()) {
            new LabFolder(elsewhere).write(file.getKey(), file.getValue());
        }
        assertThat(Labs.open(null, List.of(elsewhere)).plan(null).fingerprint())
                .isEqualTo(lab.plan(null).fingerprint());
    }

    @Test
    void pointsLeftOutAddUpToExactlyAHundred() throws IOException {
        assertThat(folder.open("tasks: [gcd-euclid, gcd-binary, xgcd-euclid]")
                        .plan(null)
                        .tasks())
                .extracting(task -> task.points().toString())
                .containsExactly("33.33", "33.34", "33.33");
    }

    @Test
    void filesAreReadAsPeopleTypeThem() throws IOException {
        Path cases = folder.write(
                "more/x.yaml", "TASK: GCD_Euclid\nCases:\n- {Input: {A: 010, b: −4}, EXPECTED: {Gcd: '2'}}");
        Lab lab = folder.open("Domain: Integers\nTasks: [Gcd-Euclid]\ncases: [more\\x.yaml]");
        assertThat(LabFolder.inputs(lab.plan(null).tasks().get(0)).get(0).plain())
                .isEqualTo(Map.of("a", "10", "b", "-4"));
        assertThat(lab.sources()).containsExactly(folder.path().resolve("lab.yaml"), cases);
    }

    @Test
    void aNameHoldsNoControlCharacters() throws IOException {
        assertThat(folder.open("{name: \"Lab\\n\\e4\\0\", tasks: crt}").name()).isEqualTo("Lab 4");
    }

    @Test
    void allMistakesOfAllFilesComeInOnePass() throws IOException {
        folder.write("x.yaml", """
                task: gcd-euclid
                cases:
                  - {input: {a: 12, b: 8}, expected: {gcd: 2}}
                  - {input: {a: 1e20, b: 8}}
                  - {input: {a: 8, b: 12}}
                  - {input: {a: 8, A: 8, b: 1}, group: smal}
                """);
        folder.write(
                "y.json", "{\"task\": \"gauss\", \"cases\": [\n{\"input\": {\"a\": [[1]], \"b\": [1], \"p\": 4}}]}");
        List<String> starts = List.of(
                "lab.yaml:1: Unknown key \"nmae\". Did you mean \"name\"?",
                "lab.yaml:3: \"points\" needs a number",
                "lab.yaml:4: \"tasks\" cannot be \"gcd-binry\". Did you mean \"gcd-binary\"?",
                "lab.yaml:6: The task gauss is already listed on line 5",
                "lab.yaml:7: There is no case file \"z.yaml\"",
                "lab.yaml:8: The key \"cases\" is already given on line 7",
                "x.yaml:3: \"expected\" is wrong",
                "x.yaml:4: \"a\" needs an integer in decimal digits, but has \"1e20\"",
                "x.yaml:5: The input is outside the domain \"ordered\"",
                "x.yaml:6: \"group\" cannot be \"smal\". Did you mean \"small\"?",
                "x.yaml:6: The key \"A\" is already given",
                "y.json:2: The input has no meaning");
        assertThat(mistakes("""
                nmae: x
                tasks:
                  - {task: gcd-euclid, domain: ordered, points: many}
                  - gcd-binry
                  - gauss
                  - gauss
                cases: [x.yaml, y.json, z.yaml]
                cases: []
                """))
                .zipSatisfy(starts, (message, start) -> assertThat(message).startsWith(start));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                               | "tasks" is missing
            just words                                       | needs keys with values
            {tasks: []}                                      | has no tasks
            {format: 2, what: 1}                             | not format 2
            {tasks: [{task: crt, points: 100}, garner]}      | none of the 100 points for garner
            {tasks: [{task: crt, points: 0}]}                | worth 0 points
            {tasks: [{task: crt, points: "1,000"}]}          | needs a number
            {tasks: crt, groups: {beyond: {weight: 5}}}      | earns nothing
            {tasks: crt, penalties: {forbidden: 50}}         | from 0 to 1
            {tasks: crt, limits: {memory-mb:512}}            | space after the colon
            """)
    void oneMistakeIsOneMessage(String yaml, String message) {
        assertThat(mistakes(yaml)).singleElement().asString().contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "+"})
    void longNumbersAreExact(String sign) {
        String digits = sign + "00" + "1234567890".repeat(500);
        assertThat(ValuesReader.integer(digits)).contains(new BigInteger(digits));
    }
}
