package org.bezout.task;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.task.Samples.task;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each checker accepts other right answers, and rejects near misses. */
class CheckerTest {
    @Property(seed = "1")
    void everyBezoutPairIsRightAndItsNeighboursAreNot(@ForAll long a, @ForAll long b, @ForAll int k) {
        Task task = task("xgcd-euclid");
        Values input = Values.EMPTY.with("a", big(a)).with("b", big(b | 1));
        Values answer = task.solve(input);
        BigInteger gcd = answer.integer("gcd");
        BigInteger x = answer.integer("x").add(big(b | 1).divide(gcd).multiply(big(k)));
        BigInteger y = answer.integer("y").subtract(big(a).divide(gcd).multiply(big(k)));
        assertThat(task.rejection(input, answer.with("x", x).with("y", y))).isEmpty();
        assertThat(task.rejection(input, answer.with("x", x).with("y", y.add(ONE))))
                .isPresent();
        for (BigInteger factor : bigs(-1, 0, 2)) {
            Values scaled = Values.EMPTY
                    .with("gcd", gcd.multiply(factor))
                    .with("x", x.multiply(factor))
                    .with("y", y.multiply(factor));
            assertThat(task.rejection(input, scaled)).isPresent();
            assertThat(task("gcd-binary").rejection(input, scaled)).isPresent();
        }
    }

    @Property(seed = "1")
    void aClassIsRightExactlyWhenItHoldsTheSolutions(
            @ForAll @IntRange(min = -12, max = 12) int a,
            @ForAll @IntRange(min = -12, max = 12) int b,
            @ForAll @IntRange(min = 1, max = 12) int m) {
        Values input = Values.EMPTY.with("a", big(a)).with("b", big(b)).with("m", big(m));
        for (int x = -3; x <= m; x++) {
            for (int modulus = 1; modulus <= m + 1; modulus++) {
                boolean same = true;
                for (int t = 0; t < m * modulus; t++) {
                    same &= ((a * t - b) % m == 0) == ((t - x) % modulus == 0);
                }
                assertThat(accepts(
                                "linear-congruence",
                                input,
                                Values.EMPTY.with("x", big(x)).with("modulus", big(modulus))))
                        .isEqualTo(same);
            }
            assertThat(accepts("mod-inverse", input, Values.EMPTY.with("inverse", big(x))))
                    .isEqualTo(x >= 0 && x < m && (a * x - 1) % m == 0);
        }
        assertThat(accepts("linear-congruence", input, Values.EMPTY))
                .isEqualTo(IntStream.range(0, m).noneMatch(t -> (a * t - b) % m == 0));
        assertThat(accepts("mod-inverse", input, Values.EMPTY))
                .isEqualTo(IntStream.range(0, m).noneMatch(t -> (a * t - 1) % m == 0));
    }

    @Property(seed = "1")
    void onlyTheLeastSolutionOfCongruencesIsRight(@ForAll @Size(4) List<@IntRange(min = 1, max = 9) Integer> n) {
        Values input =
                Values.EMPTY.with("residues", bigs(n.get(0), -n.get(1))).with("moduli", bigs(n.get(2), n.get(3)));
        OptionalInt least = IntStream.range(0, 81)
                .filter(x -> (x - n.get(0)) % n.get(2) == 0 && (x + n.get(1)) % n.get(3) == 0)
                .findFirst();
        assertThat(IntStream.range(-81, 162).filter(x -> accepts("crt", input, Values.EMPTY.with("x", big(x)))))
                .containsExactlyElementsOf(least.stream().boxed().toList());
        assertThat(accepts("crt", input, Values.EMPTY)).isEqualTo(least.isEmpty());
    }

    @Property(seed = "1")
    void aSetIsRightExactlyWhenItHoldsTheSolutions(
            @ForAll @Size(6) List<@IntRange(max = 2) Integer> system,
            @ForAll @Size(4) List<@IntRange(min = -3, max = 3) Integer> v) {
        Values input = Values.EMPTY
                .with(
                        "a",
                        new Value.Matrix(
                                List.of(bigs(system.get(0), system.get(1)), bigs(system.get(2), system.get(3)))))
                .with("b", bigs(system.get(4), system.get(5)))
                .with("p", big(3));
        Set<Integer> solutions = IntStream.range(0, 9)
                .filter(x -> IntStream.range(0, 2)
                        .allMatch(i ->
                                (system.get(2 * i) * (x / 3) + system.get(2 * i + 1) * (x % 3) - system.get(4 + i)) % 3
                                        == 0))
                .boxed()
                .collect(Collectors.toSet());
        for (int point = 0; point < 9; point++) {
            for (int used = 0; used <= 2; used++) {
                Set<Integer> claimed = new HashSet<>();
                for (int c = 0; c < Math.pow(3, used); c++) {
                    claimed.add(3 * Math.floorMod(point / 3 + c % 3 * v.get(0) + c / 3 * v.get(2), 3)
                            + Math.floorMod(point + c % 3 * v.get(1) + c / 3 * v.get(3), 3));
                }
                Values answer = Values.EMPTY
                        .with("consistent", new Value.Flag(true))
                        .with("particular", bigs(point / 3 - 3, point))
                        .with(
                                "basis",
                                new Value.Matrix(List.of(bigs(v.get(0), v.get(1)), bigs(v.get(2), v.get(3)))
                                        .subList(0, used)));
                assertThat(accepts("gauss", input, answer)).isEqualTo(claimed.equals(solutions));
                assertThat(task("gauss")
                                .acceptingOneSolution()
                                .rejection(input, answer)
                                .isEmpty())
                        .isEqualTo(solutions.containsAll(claimed));
            }
        }
        assertThat(accepts("gauss", input, Values.EMPTY.with("consistent", new Value.Flag(false))))
                .isEqualTo(solutions.isEmpty());
    }

    @Property(seed = "1")
    void polynomialAnswersOverAFieldMayBeUnreducedButNotChanged(
            @ForAll @Size(max = 6) List<@IntRange(max = 6) Integer> f,
            @ForAll @Size(max = 4) List<@IntRange(max = 6) Integer> g,
            @ForAll @IntRange(min = 1, max = 6) int unit) {
        Values input = Values.EMPTY
                .with("f", Lists.plus(integers(f), ONE))
                .with("g", Lists.plus(integers(g), TWO))
                .with("p", big(7));
        for (String id : List.of("poly-divide", "poly-xgcd")) {
            Values answer = task(id).solve(input);
            for (Field field : task(id).answerFields()) {
                List<BigInteger> other = new ArrayList<>(bigs(14));
                answer.vector(field.name())
                        .forEach(c -> other.add(c.multiply(big(id.equals("poly-xgcd") ? unit : 1))
                                .subtract(big(7))));
                answer = answer.with(field.name(), other);
            }
            assertThat(accepts(id, input, answer)).isTrue();
            for (Field field : task(id).answerFields()) {
                assertThat(accepts(
                                id, input, answer.with(field.name(), Lists.with(answer.vector(field.name()), 0, ONE))))
                        .isFalse();
            }
        }
    }

    @Test
    void integerGcdTakesEitherSignButNoOtherMultiple() {
        Task task = task("poly-gcd-z");
        for (Values input : Samples.cases(task, Domain.INTEGERS, Group.CORNER, Group.LARGE)) {
            List<BigInteger> gcd = task.solve(input).vector("gcd");
            for (BigInteger factor : bigs(-2, -1, 0, 1, 3)) {
                Values answer = Values.EMPTY.with(
                        "gcd", gcd.stream().map(factor::multiply).toList());
                assertThat(accepts(task.id(), input, answer))
                        .isEqualTo(factor.abs().equals(ONE));
            }
            assertThat(accepts(task.id(), input, Values.EMPTY.with("gcd", bigs(1))))
                    .isEqualTo(gcd.equals(bigs(1)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gcd-euclid  | a: 12, b: 8 | gcd: 2 | 2 is a common divisor, but the gcd is 4.
            gcd-euclid  | a: 12, b: 8 | gcd: 3 | 3 does not divide 8.
            gcd-euclid  | a: 0, b: 0  | gcd: 1 | 1 is a common divisor, but the gcd is 0.
            xgcd-binary | a: 0, b: 0  | gcd: 0, x: 5, y: 1 |
            xgcd-binary | a: 12, b: 8 | gcd: 4, x: 1, y: 3 | Bézout's identity fails: 12·1 + 8·3 = 36, not 4.
            mod-inverse | a: 3, m: 7  | inverse: -2 | -2 is in the right residue class, but not in [0, 7).
            crt    | residues: [1, 2], moduli: [4, 6] | x: 5 | There is no solution: congruences 1 and 2 disagree modulo 2.
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 58 |
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 58, digits: [] |
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 57 | 57 mod 3 = 0, not 1.
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 58, digits: [4, 3, 3] | The digit q₁ = 4 is not in [0, 3).
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 58, digits: [1, 3, 2] | The digits [1, 3, 2] stand for 40, not 58.
            garner | residues: [1, 3, 2], moduli: [3, 5, 4] | x: 58, digits: [1, 4] | Each modulus needs one digit. Digits: 2; moduli: 3.
            gauss  | a: [[1, 1]], b: [1], p: 5 | consistent: true, particular: [1] | The vector [1] has length 1, but the number of unknowns is 2.
            poly-divide | f: [1, 1], g: [1, 0], p: 5 | quotient: [0], remainder: [1, 1] | The remainder x + 1 has degree 1, which is not below deg g = 1.
            poly-xgcd   | f: [3, 4, 5, 6, 3, 2, 1, 9, 5], g: [3, 4, 5, 4, 3, 2], p: 11 | gcd: [8, 4], u: [6, 1, 7, 4], v: [5, 10, 4, 3, 1, 8, 3] |
            poly-xgcd   | f: [1, 1], g: [1], p: 5 | gcd: [1, 1], u: [1], v: [] | x + 1 does not divide 1 modulo 5.
            poly-xgcd   | f: [1, 1], g: [1], p: 5 | gcd: [], u: [], v: [] | 0 does not divide x + 1 modulo 5.
            poly-gcd-z  | f: [2, 2], g: [2] | gcd: [1] | 1 is a common divisor, but the gcd is 2.
            poly-gcd-z  | f: [1, 0, -1], g: [2, 2] | gcd: [2, 2] | 2x + 2 does not divide x^2 - 1 in Z[x].
            """)
    void aRejectionNamesTheConditionWithItsNumbers(String id, String input, String answer, String reason) {
        Task task = task(id);
        assertThat(task.rejection(
                                Samples.values(input, task.inputFields()), Samples.values(answer, task.answerFields()))
                        .map(text -> text.in(Lang.EN)))
                .isEqualTo(Optional.ofNullable(reason));
    }

    private static boolean accepts(String id, Values input, Values answer) {
        return task(id).rejection(input, answer).isEmpty();
    }

    private static List<BigInteger> integers(List<Integer> items) {
        return items.stream().map(Numbers::big).toList();
    }
}
