package org.bezout.task;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.task.IntegerMistakesTest.finding;
import static org.bezout.task.Samples.task;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bezout.reference.PolynomialEuclid;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known faults in code for linear systems and polynomials: what they shrink to, and their causes. */
class AlgebraMistakesTest {
    private enum Fault {
        NONE,
        NO_SEARCH,
        NO_CHECK,
        NO_BASIS,
        NO_INVERSE,
        ONLY_DOWNWARD,
        ONLY_SQUARE,
        ONLY_REGULAR,
        SIGN
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NO_SEARCH     | {a=[[0], [1]], b=[0, 0], p=2} no-pivot-search
            NO_CHECK      | {a=[[0]], b=[1], p=2} missed-inconsistency
            NO_BASIS      | {a=[[0]], b=[0], p=2} incomplete-solution-set
            ONLY_REGULAR  | {a=[[0]], b=[0], p=2} incomplete-solution-set
            NO_INVERSE    | {a=[[2]], b=[1], p=3} missing-inverse
            ONLY_DOWNWARD | {a=[[0, 1], [1, 1]], b=[1, 0], p=2} no-back-substitution
            ONLY_SQUARE   | {a=[[0, 0]], b=[0], p=2} assumed-square
            SIGN          | {a=[[1, 1]], b=[0], p=3} wrong-sign
            """)
    void gaussFaults(Fault fault, String expected) {
        assertThat(finding("gauss", Domain.POSITIVE, input -> eliminate(input, fault)))
                .isEqualTo(expected);
    }

    @Test
    void rightEliminationInIntsPassesSmallAndCornerButNotLarge() {
        Trial trial = new Trial("gauss", Domain.POSITIVE, (input, run) -> eliminate(input, Fault.NONE));
        assertThat(trial.fails(Group.SMALL, Group.CORNER)).isFalse();
        assertThat(trial.fails(Group.LARGE)).isTrue();
    }

    @Test
    void divisionFaults() {
        Task task = task("poly-divide");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> task.solve(input.with("g", Lists.with(input.vector("g"), 0, ONE)))))
                .isEqualTo("{f=[1], g=[2], p=3} missing-inverse");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> input.vector("f").size() > input.vector("g").size()
                                ? task.solve(input)
                                : Values.EMPTY.with("quotient", bigs()).with("remainder", input.vector("f"))))
                .isEqualTo("{f=[1], g=[1], p=2} not-reduced");
        assertThat(finding(
                        task.id(), Domain.POSITIVE, input -> changed(task.solve(input), "quotient", Lists::reversed)))
                .isEqualTo("{f=[1, 0], g=[1], p=2} reversed-coefficients");
    }

    @Test
    void extendedGcdFaults() {
        Task task = task("poly-xgcd");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> task.solve(input)
                                .with("u", task.solve(input).get("v"))
                                .with("v", task.solve(input).get("u"))))
                .isEqualTo("{f=[1, 0], g=[1], p=2} swapped-coefficients");
        assertThat(finding(
                        task.id(), Domain.POSITIVE, input -> task.solve(input).with("u", bigs())))
                .isEqualTo("{f=[1, 0], g=[1, 1], p=2} wrong-coefficients");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> task("poly-divide")
                                        .solve(input)
                                        .vector("remainder")
                                        .isEmpty()
                                ? task.solve(input).with("gcd", bigs())
                                : task.solve(input)))
                .isEqualTo("{f=[1], g=[1], p=2} exact-multiple");
        assertThat(finding(task.id(), Domain.POSITIVE, input -> {
                    List<PolynomialEuclid.Row> rows = new ArrayList<>();
                    PolynomialEuclid.xgcd(
                            input.vector("f"), input.vector("g"), input.integer("p"), step -> rows.add(step.row()));
                    return rows.size() == 1
                            ? task.solve(input).with("u", bigs()).with("v", bigs(1))
                            : task.solve(input)
                                    .with("u", rows.get(rows.size() - 2).u().coefficients())
                                    .with("v", rows.get(rows.size() - 2).v().coefficients());
                }))
                .isEqualTo("{f=[1], g=[2], p=3} unscaled-coefficients");
    }

    @Test
    void integerGcdFaults() {
        Task task = task("poly-gcd-z");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> changed(task.solve(input), "gcd", AlgebraMistakesTest::primitive)))
                .isEqualTo("{f=[2], g=[2]} content-dropped");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> changed(
                                task.solve(input),
                                "gcd",
                                gcd -> gcd.stream()
                                        .map(input.vector("g").get(0)::multiply)
                                        .toList())))
                .isEqualTo("{f=[1], g=[2]} not-primitive");
        assertThat(finding(
                        task.id(),
                        Domain.POSITIVE,
                        input -> changed(
                                task.solve(input),
                                "gcd",
                                gcd -> primitive(gcd).equals(primitive(input.vector("g"))) ? bigs() : gcd)))
                .isEqualTo("{f=[1], g=[1]} exact-multiple");
        assertThat(finding(task.id(), Domain.POSITIVE, input -> Values.EMPTY.with("gcd", bigs(1))))
                .endsWith("none");
    }

    @Test
    void pseudoRemaindersOfExamplesSmallAndCornerFitAnInt() {
        Task task = task("poly-gcd-z");
        List<Values> inputs = new ArrayList<>(Samples.cases(task, Domain.POSITIVE, Group.SMALL, Group.CORNER));
        Samples.packed(task).forEach(packed -> inputs.add(Samples.input(task, packed)));
        int longest = 0;
        for (Values input : inputs) {
            List<BigInteger> u = input.vector("f");
            List<BigInteger> v = input.vector("g");
            for (int length = 1; !v.isEmpty(); length++) {
                int[] r = u.stream().mapToInt(BigInteger::intValueExact).toArray();
                for (int i = 0; i + v.size() <= r.length; i++) {
                    int lead = r[i];
                    for (int j = i; j < r.length; j++) {
                        int taken = j - i < v.size()
                                ? Math.multiplyExact(lead, v.get(j - i).intValue())
                                : 0;
                        r[j] = Math.subtractExact(
                                Math.multiplyExact(r[j], v.get(0).intValue()), taken);
                    }
                }
                u = v;
                v = primitive(Arrays.stream(r)
                        .dropWhile(c -> c == 0)
                        .mapToObj(Numbers::big)
                        .toList());
                longest = Math.max(longest, length);
            }
        }
        assertThat(longest).isGreaterThanOrEqualTo(5);
    }

    private static List<BigInteger> primitive(List<BigInteger> items) {
        BigInteger content = items.stream().reduce(ZERO, BigInteger::gcd);
        return items.stream().map(item -> item.divide(content)).toList();
    }

    private static Values changed(Values answer, String field, UnaryOperator<List<BigInteger>> change) {
        return answer.with(field, change.apply(answer.vector(field)));
    }

    private static Values eliminate(Values input, Fault fault) {
        int p = input.integer("p").intValueExact();
        int n = input.matrix("a").size();
        int m = fault == Fault.ONLY_SQUARE ? n : input.matrix("a").get(0).size();
        int[][] rows = new int[n][m + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= m; j++) {
                rows[i][j] = (j < m
                                ? input.matrix("a").get(i).get(j)
                                : input.vector("b").get(i))
                        .intValue();
            }
        }
        List<Integer> pivots = new ArrayList<>();
        for (int j = 0; j < m; j++) {
            int top = pivots.size();
            int found = top;
            while (found < n && rows[found][j] == 0 && fault != Fault.NO_SEARCH) {
                found++;
            }
            if (found < n && rows[found][j] != 0) {
                Collections.swap(Arrays.asList(rows), top, found);
                int inverse = fault == Fault.NO_INVERSE
                        ? 1
                        : big(rows[top][j]).modInverse(big(p)).intValue();
                rows[top] = Arrays.stream(rows[top])
                        .map(entry -> entry * inverse % p)
                        .toArray();
                for (int i = fault == Fault.ONLY_DOWNWARD ? top : 0; i < n; i++) {
                    int factor = i == top ? 0 : rows[i][j];
                    for (int k = 0; k <= m; k++) {
                        rows[i][k] = Math.floorMod(rows[i][k] - factor * rows[top][k], p);
                    }
                }
                pivots.add(j);
            }
        }
        boolean contradiction =
                fault != Fault.NO_CHECK && IntStream.range(pivots.size(), n).anyMatch(i -> rows[i][m] != 0);
        if (contradiction || (fault == Fault.ONLY_REGULAR && pivots.size() < m)) {
            return Values.EMPTY.with("consistent", new Value.Flag(false));
        }
        int sign = fault == Fault.SIGN ? 1 : -1;
        List<List<BigInteger>> basis = IntStream.range(0, m)
                .filter(free -> !pivots.contains(free) && fault != Fault.NO_BASIS)
                .mapToObj(free -> IntStream.range(0, m)
                        .mapToObj(
                                j -> big(pivots.contains(j) ? sign * rows[pivots.indexOf(j)][free] : j == free ? 1 : 0))
                        .toList())
                .toList();
        return Values.EMPTY
                .with("consistent", new Value.Flag(true))
                .with(
                        "particular",
                        IntStream.range(0, m)
                                .mapToObj(j -> big(pivots.contains(j) ? rows[pivots.indexOf(j)][m] : 0))
                                .toList())
                .with("basis", new Value.Matrix(basis));
    }
}
