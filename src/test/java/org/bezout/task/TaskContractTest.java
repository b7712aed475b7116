package org.bezout.task;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.task.Group.BEYOND;
import static org.bezout.task.Group.CORNER;
import static org.bezout.task.Group.LARGE;
import static org.bezout.task.Group.SMALL;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.catalog.Tasks;
import org.bezout.io.Node;
import org.bezout.lab.ValuesReader;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Shrinking;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered task must do. */
@ParameterizedClass
@MethodSource("ids")
class TaskContractTest {
    private final Task task;

    TaskContractTest(String id) {
        task = Samples.task(id);
    }

    static List<String> ids() {
        return Tasks.all().stream().map(Task::id).toList();
    }

    @Test
    void everyDomainHasEnoughCasesAndTheyAreInsideIt() {
        for (Domain domain : Domain.values()) {
            List<Values> graded = Samples.cases(task, domain, SMALL, CORNER, LARGE);
            assertThat(Set.copyOf(graded))
                    .hasSizeGreaterThanOrEqualTo(250)
                    .allMatch(input -> task.inDomain(input, domain));
            assertThat(Samples.cases(task, domain, LARGE)).hasSize(50);
            assertThat(Samples.cases(task, domain, BEYOND))
                    .allMatch(input -> task.refusal(input).isEmpty() && !task.inDomain(input, domain));
            assertThat(task.smallest(domain)).hasSizeBetween(20, 100).allMatch(input -> task.inDomain(input, domain));
        }
    }

    @Test
    void checkerAcceptsTheReference() {
        for (Values input : variedInputs()) {
            assertThat(task.rejection(input, task.solve(input))).as("%s", input).isEmpty();
        }
    }

    @Test
    void packedCasesExpectWhatTheReferenceGives() {
        for (Node.Mapping packed : Samples.packed(task)) {
            Values input = Samples.input(task, packed);
            Values expected = ValuesReader.read(packed.get("expected").orElseThrow(), task.answerFields());
            assertThat(task.solve(input).fields()).containsAllEntriesOf(expected.fields());
            assertThat(Domain.values()).allMatch(domain -> task.inDomain(task.fitted(input, domain), domain));
        }
    }

    @Test
    void seedFixesTheCases() {
        Sizes sizes = task.defaultSizes(LARGE);
        assertThat(Samples.generate(task, LARGE, Domain.POSITIVE, sizes, 1))
                .isEqualTo(Samples.cases(task, Domain.POSITIVE, LARGE))
                .isNotEqualTo(Samples.generate(task, LARGE, Domain.POSITIVE, sizes, 2));
    }

    @Test
    void smallAndCornerSuitSlowCodeAndLargeDefeatsIt() {
        assertThat(Samples.cases(task, Domain.INTEGERS, SMALL, CORNER))
                .allMatch(input -> task.naiveSteps(input) <= 30_000 && width(input) <= 14);
        List<Values> large = Samples.cases(task, Domain.ORDERED, LARGE);
        assertThat(large).anyMatch(input -> width(input) <= 31 && task.naiveSteps(input) > 1_000_000_000);
        assertThat(large).anyMatch(input -> width(input) > 53 && width(input) <= 63);
        assertThat(large).anyMatch(input -> width(input) > 100);
        assertThat(large).allMatch(input -> task.textbookSteps(input) < 1_000_000);
    }

    @Test
    void aLabsOwnSizesAreKept() {
        for (Group group : List.of(SMALL, CORNER, LARGE)) {
            for (int bits : new int[] {1, 2, 8, 31, 62}) {
                for (int dimension : new int[] {1, 3}) {
                    List<Values> inputs =
                            Samples.generate(task, group, Domain.POSITIVE, new Sizes(6, bits, dimension), 3);
                    assertThat(inputs).hasSizeBetween(bits < 8 ? 0 : 6, 6).allMatch(input -> width(input) <= bits);
                }
            }
        }
    }

    @Test
    void shrinkingEnds() {
        for (Values input : everyNth(variedInputs(), 40)) {
            Set<Values> seen = new HashSet<>(Set.of(input));
            for (List<Values> smaller = task.smaller(input);
                    !smaller.isEmpty();
                    smaller = task.smaller(smaller.get(0))) {
                assertThat(seen.add(smaller.get(0))).isTrue();
                assertThat(smaller).allMatch(move -> task.refusal(move).isEmpty());
            }
        }
    }

    @Test
    void noAnswerMakesTheCheckerOrTheDiagnosisThrow() {
        BigInteger huge = ONE.shiftLeft(100_000);
        List<Value> garbage = List.of(
                Value.NONE,
                new Value.Flag(true),
                new Value.Flag(false),
                new Value.Int(ZERO),
                new Value.Int(huge.negate()),
                new Value.Vector(List.of()),
                new Value.Vector(bigs(0)),
                new Value.Vector(List.of(huge, ONE)),
                new Value.Vector(Collections.nCopies(300, ONE)),
                new Value.Matrix(List.of(bigs(), bigs(1, 2))));
        Random random = new Random(1);
        int rejected = 0;
        for (Values input : Stream.concat(
                        everyNth(variedInputs(), 25).stream(), Samples.cases(task, Domain.ORDERED, BEYOND).stream())
                .toList()) {
            Values right = task.solve(input);
            for (Field field : task.answerFields()) {
                for (Value value : garbage) {
                    Values answer = right.with(field.name(), value);
                    Optional<Text> rejection = task.rejection(input, answer);
                    if (rejection.isPresent()) {
                        rejected++;
                        assertSpeaksBothLanguages(rejection.get());
                        task.diagnose(new Evidence(
                                        input,
                                        answer,
                                        Reply.lost(Outcome.RETURNED, ""),
                                        other -> Optional.of(random.nextBoolean() ? task.solve(other) : answer)))
                                .ifPresent(diagnosis -> assertSpeaksBothLanguages(diagnosis.hint()));
                    }
                }
            }
        }
        assertThat(rejected).isGreaterThan(50);
    }

    @Test
    void statementsAndWorkedStepsAreComplete() {
        assertSpeaksBothLanguages(task.statement());
        assertSpeaksBothLanguages(task.acceptingOneSolution().statement());
        Arrays.stream(Domain.values()).map(task::describe).forEach(TaskContractTest::assertSpeaksBothLanguages);
        for (Values input : Samples.cases(task, Domain.ORDERED, CORNER, BEYOND)) {
            Working working = task.working(input);
            assertThat(working.rows())
                    .allMatch(row -> row.size() == working.columns().size());
            assertThat(working.conclusion()).isNotEmpty();
            Stream.concat(working.columns().stream(), working.conclusion().stream())
                    .forEach(TaskContractTest::assertSpeaksBothLanguages);
        }
    }

    private List<Values> variedInputs() {
        return Stream.concat(
                        Samples.cases(task, Domain.INTEGERS, SMALL, CORNER, LARGE).stream(),
                        Samples.cases(task, Domain.ORDERED, BEYOND).stream())
                .toList();
    }

    private static List<Values> everyNth(List<Values> inputs, int n) {
        return IntStream.range(0, inputs.size() / n)
                .mapToObj(i -> inputs.get(i * n + n - 1))
                .toList();
    }

    private static int width(Values input) {
        return Shrinking.numbers(input).stream().mapToInt(Numbers::width).max().orElse(0);
    }

    private static void assertSpeaksBothLanguages(Text text) {
        assertThat(Lang.values()).allMatch(lang -> !text.in(lang).isBlank());
    }
}
