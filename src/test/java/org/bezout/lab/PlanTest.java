package org.bezout.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bezout.task.Group;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    @TempDir
    Path path;

    private Plan plan(String yaml) throws IOException {
        return new LabFolder(path).open(yaml).plan(null);
    }

    private static void assertEachCaseIsOnItsSideOfTheDomain(TaskPlan task) {
        for (GroupPlan group : task.groups()) {
            assertThat(group.cases())
                    .as("%s %s", task.task().id(), group.group())
                    .allMatch(one -> task.task().refusal(one.input()).isEmpty()
                            && task.task().inDomain(one.input(), task.domain()) == (group.group() != Group.BEYOND));
        }
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.FieldSource("org.bezout.lab.Labs#BUILT_IN")
    void builtInLabsHaveAHundredPointsAndFullGroups(String name) {
        Plan plan = Labs.open(name, List.of()).plan(null);
        assertThat(plan.tasks().stream().map(TaskPlan::points).reduce(BigDecimal::add))
                .contains(new BigDecimal(100));
        for (TaskPlan task : plan.tasks()) {
            assertThat(LabFolder.inputs(task))
                    .as(task.task().id())
                    .hasSizeGreaterThanOrEqualTo(250)
                    .doesNotHaveDuplicates();
            assertThat(task.groups())
                    .extracting(GroupPlan::group)
                    .startsWith(Group.EXAMPLES, Group.SMALL, Group.CORNER, Group.LARGE);
            assertEachCaseIsOnItsSideOfTheDomain(task);
        }
    }

    @ParameterizedTest
    @CsvSource({"2,1,ordered", "8,2,integers", "31,3,positive"})
    void everyTaskKeepsToReducedSizes(int bits, int dimension, String domain) throws IOException {
        Plan plan = plan("{tasks: " + LabReader.taskIds() + ", domain: " + domain + ", groups: {large: {bits: " + bits
                + ", dimension: " + dimension + "}}}");
        for (TaskPlan task : plan.tasks()) {
            assertThat(LabFolder.inputs(task))
                    .allMatch(input -> Extent.of(task.task(), input).within(new Extent(bits, dimension)));
            assertEachCaseIsOnItsSideOfTheDomain(task);
        }
    }

    @Test
    void aTasksCasesDependOnTheSeedAndNotOnOtherTasks() throws IOException {
        List<GroupPlan> alone = plan("tasks: [crt]").tasks().get(0).groups();
        assertThat(plan("tasks: [gauss, garner, crt]").tasks().get(2).groups()).isEqualTo(alone);
        assertThat(plan("{seed: 2, tasks: [crt]}").tasks().get(0).groups()).isNotEqualTo(alone);
    }

    @Test
    void aHiddenInputIsNeverAlsoVisible() throws IOException {
        LabFolder folder = new LabFolder(path);
        folder.write(
                "x.yaml",
                "{task: gcd-euclid, cases: [{input: {a: 2, b: 2}}, {input: {b: 2, a: 2}, group: large, hidden: true}]}");
        Lab lab = folder.open("{tasks: [gcd-euclid], cases: [x.yaml]}");
        Values input = Values.EMPTY.with("a", BigInteger.TWO).with("b", BigInteger.TWO);
        assertThat(lab.plan(null).tasks().get(0).groups().stream().flatMap(group -> group.cases().stream()))
                .filteredOn(one -> one.input().equals(input))
                .containsExactly(new Case(null, input, true));
        assertThat(lab.warnings()).extracting(Text::key).containsExactly("lab.hidden-but-known");
    }

    @Test
    void aTaskWithNothingToGradeIsAMistake() {
        assertThatThrownBy(() -> plan("""
                tasks: [crt]
                built-in-cases: false
                groups: {examples: &none {count: 0}, small: *none, corner: *none, large: *none}
                """))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lab.yaml:1: No case of crt");
    }

    @Test
    void theFingerprintFollowsAllThatCanChangeAGrade() throws IOException {
        new LabFolder(path).write("x.yaml", "{task: gcd-euclid, cases: [{input: {a: 9991, b: 77}}]}");
        new LabFolder(path).write("y.yaml", "{task: gcd-euclid, cases: [{input: {a: 9991, b: 77}, hidden: true}]}");
        List<String> fingerprints = new ArrayList<>();
        for (String setting : List.of(
                "",
                "seed: 2",
                "domain: ordered",
                "one-solution: true",
                "partial-credit: true",
                "pass-mark: 5",
                "penalties: {forbidden: off}",
                "limits: {processes: 2}",
                "groups: {small: {weight: 1}}",
                "cases: x.yaml",
                "cases: y.yaml")) {
            fingerprints.add(plan("tasks: [gcd-euclid]\n" + setting).fingerprint());
        }
        fingerprints.add(plan("tasks: [{task: gcd-euclid, points: 5}]").fingerprint());
        assertThat(fingerprints)
                .doesNotHaveDuplicates()
                .contains(plan("tasks: GCD-EUCLID # the same").fingerprint());
    }
}
