package org.bezout.task;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.task.Samples.task;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bezout.call.Operation;
import org.bezout.call.Operation.Operator;
import org.bezout.call.Operation.Type;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.reference.ExtendedEuclid;
import org.bezout.reference.Observer;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.text.Lang;
import org.bezout.wire.Datum;
import org.junit.jupiter.api.Test;

/** Known faults in code on integers: that the cases catch them, what they shrink to, and their causes. */
class IntegerMistakesTest {
    @Test
    void floatHalvingPassesSmallAndShrinksToTheLimitOfADouble() {
        Trial trial = new Trial(
                "gcd-binary",
                Domain.ORDERED,
                (input, run) -> binaryGcd(input, n -> {
                    run.trace(Operator.DIVIDE, Type.FLOAT, n, TWO);
                    return new BigDecimal(n.shiftRight(1).doubleValue()).toBigInteger();
                }));
        assertThat(trial.fails(Group.SMALL, Group.CORNER)).isFalse();
        List<Values> failing = Samples.cases(task("gcd-binary"), Domain.ORDERED, Group.LARGE).stream()
                .filter(input -> !trial.passes(input))
                .toList();
        assertThat(failing).anyMatch(input -> input.integer("a").bitLength() > 1000);
        for (Values input : failing) {
            assertThat(trial.findingAt(trial.shrunk(input))).isEqualTo("{a=18014398509481986, b=3} float-division");
        }
        assertThat(trial.diagnose(failing.get(0)).map(Diagnosis::place)).contains(Trial.PLACE);
    }

    @Test
    void aFractionCountsOnlyWhenItReachesTheAnswer() {
        Values input = Values.EMPTY.with("a", big(3)).with("b", TWO);
        List<Operation> trace = List.of(new Operation(Operator.DIVIDE, Type.FLOAT, big(3), TWO, Trial.PLACE));
        Function<Datum, Optional<String>> cause = value -> task("gcd-euclid")
                .diagnose(new Evidence(
                        input,
                        null,
                        new Reply(Outcome.RETURNED, value, "", List.of(), Datum.NULL, 0, List.of(), trace, "", null),
                        other -> Optional.empty()))
                .map(Diagnosis::cause);
        assertThat(cause.apply(new Datum.Seq(List.of(new Datum.Real(1.5))))).contains("float-division");
        assertThat(cause.apply(new Datum.Real(2))).isEmpty();
    }

    @Test
    void intSumPassesSmallAndOverflowsInLarge() {
        Trial trial = new Trial("crt", Domain.POSITIVE, (input, run) -> {
            BigInteger product = Numbers.product(input.vector("moduli"));
            int sum = 0;
            for (BigInteger term : terms(input, BigInteger::modInverse)) {
                run.trace(Operator.ADD, Type.INT, big(sum), term);
                sum += term.intValue();
            }
            return Values.EMPTY.with("x", big(sum).mod(product));
        });
        assertThat(trial.fails(Group.SMALL, Group.CORNER)).isFalse();
        assertThat(trial.finding()).isEqualTo("{residues=[644, 1290], moduli=[1290, 1291]} overflow");
        Evidence tooWide = new Evidence(
                task("crt").smallest(Domain.POSITIVE).get(0),
                null,
                Reply.lost(Outcome.TOO_WIDE, "int"),
                other -> Optional.empty());
        assertThat(task("crt").diagnose(tooWide).map(Diagnosis::cause)).contains("overflow");
    }

    @Test
    void onlyBinaryCodeIsToldAboutHalving() {
        List<Operation> trace = List.of(new Operation(Operator.DIVIDE, Type.FLOAT, big(3), TWO, Trial.PLACE));
        Evidence evidence = new Evidence(
                Values.EMPTY.with("a", big(3)).with("b", TWO),
                null,
                new Reply(
                        Outcome.RETURNED,
                        new Datum.Real(1.5),
                        "",
                        List.of(),
                        Datum.NULL,
                        0,
                        List.of(),
                        trace,
                        "",
                        null),
                other -> Optional.empty());
        Function<String, String> hint =
                id -> task(id).diagnose(evidence).orElseThrow().hint().in(Lang.EN);
        assertThat(hint.apply("gcd-binary")).contains("Halve only even numbers");
        assertThat(hint.apply("gcd-euclid")).contains("Divide in integers");
    }

    @Test
    void slowCodeIsNamedByItsStride() {
        Values lopsided = Values.EMPTY.with("a", powerOfTwo(40, 0)).with("b", ONE);
        Trial subtracting = new Trial("gcd-euclid", Domain.ORDERED, (input, run) -> {
            for (BigInteger a = input.integer("a"); ; a = a.subtract(input.integer("b"))) {
                run.trace(Operator.REMAINDER, Type.UNBOUNDED, a, TWO);
                run.trace(Operator.SUBTRACT, Type.UNBOUNDED, a, input.integer("b"));
            }
        });
        assertThat(subtracting.findingAt(lopsided)).endsWith("repeated-subtraction");
        Trial searching = new Trial("gcd-euclid", Domain.ORDERED, (input, run) -> {
            for (BigInteger d = input.integer("a"); ; d = d.subtract(ONE)) {
                run.trace(Operator.REMAINDER, Type.UNBOUNDED, input.integer("a"), d);
                run.trace(Operator.SUBTRACT, Type.UNBOUNDED, d, ONE);
            }
        });
        assertThat(searching.findingAt(lopsided)).endsWith("linear-search");
        Trial stuck = new Trial("gcd-euclid", Domain.ORDERED, (input, run) -> {
            while (true) {
                run.trace(Operator.SUBTRACT, Type.UNBOUNDED, input.integer("a"), input.integer("b"));
            }
        });
        assertThat(stuck.findingAt(lopsided)).endsWith("none");
    }

    @Test
    void gcdFaults() {
        assertThat(gcd(Domain.ORDERED, (a, b) -> a.gcd(b).shiftRight(a.gcd(b).getLowestSetBit())))
                .isEqualTo("{a=2, b=2} lost-power-of-two");
        assertThat(gcd(Domain.ORDERED, (a, b) -> a.mod(b).signum() == 0 ? ZERO : a.gcd(b)))
                .isEqualTo("{a=1, b=1} exact-multiple");
        assertThat(gcd(Domain.NON_NEGATIVE, (a, b) -> b.gcd(a.mod(b)))).isEqualTo("{a=1, b=0} zero-input");
        assertThat(gcd(
                        Domain.INTEGERS,
                        (a, b) -> b.signum() < 0 && a.signum() != 0 ? a.gcd(b).negate() : a.gcd(b)))
                .isEqualTo("{a=1, b=-1} negative-result");
        assertThat(gcd(Domain.INTEGERS, (a, b) -> a.signum() < 0 ? ZERO : a.gcd(b)))
                .isEqualTo("{a=-1, b=1} negative-input");
        assertThat(gcd(Domain.POSITIVE, (a, b) -> a.compareTo(b) < 0 ? b : a.gcd(b)))
                .isEqualTo("{a=1, b=2} argument-order");
    }

    @Test
    void withoutEvidenceThereIsNoCause() {
        assertThat(gcd(Domain.ORDERED, (a, b) -> ONE)).isEqualTo("{a=2, b=2} none");
        assertThat(gcd(Domain.ORDERED, (a, b) -> a.bitLength() > 6 ? ZERO : a.gcd(b)))
                .isEqualTo("{a=64, b=1} none");
        assertThat(inverse((a, m) -> a.gcd(m).equals(ONE) ? ONE : null)).isEqualTo("{a=2, m=3} none");
    }

    @Test
    void coefficientFaults() {
        Task task = task("xgcd-euclid");
        assertThat(finding(
                        "xgcd-euclid",
                        Domain.POSITIVE,
                        input -> task.solve(input.with("a", input.integer("a").max(input.integer("b")))
                                .with("b", input.integer("a").min(input.integer("b"))))))
                .isEqualTo("{a=1, b=2} swapped-coefficients");
        assertThat(finding(
                        "xgcd-euclid",
                        Domain.ORDERED,
                        input -> task.solve(input)
                                .with("y", task.solve(input).integer("y").abs())))
                .isEqualTo("{a=3, b=2} wrong-coefficients");
        assertThat(finding("xgcd-euclid", Domain.ORDERED, input -> {
                    Values right = task.solve(input);
                    return right.integer("y").signum() > 0
                            ? right
                            : right.with("x", right.integer("x").negate())
                                    .with("y", right.integer("y").negate());
                }))
                .isEqualTo("{a=3, b=2} wrong-coefficients");
    }

    @Test
    void inverseFaults() {
        BinaryOperator<BigInteger> coefficient =
                (a, m) -> ExtendedEuclid.xgcd(a, m, Observer.none()).x();
        assertThat(inverse((a, m) -> a.gcd(m).equals(ONE) ? coefficient.apply(a, m) : null))
                .isEqualTo("{a=2, m=3} not-reduced");
        assertThat(inverse(
                        (a, m) -> a.gcd(m).equals(ONE) ? coefficient.apply(a, m).abs() : null))
                .isEqualTo("{a=2, m=3} wrong-sign");
        assertThat(inverse((a, m) -> coefficient.apply(a, m).mod(m))).isEqualTo("{a=2, m=2} missed-inconsistency");
        assertThat(inverse((a, m) -> a.gcd(m).equals(ONE) ? a.modPow(m.subtract(TWO), m) : null))
                .isEqualTo("{a=3, m=4} assumed-prime-modulus");
        assertThat(inverse((a, m) -> a.gcd(m).equals(ONE) && a.compareTo(m) < 0 ? a.modInverse(m) : null))
                .isEqualTo("{a=3, m=2} unreduced-input");
    }

    @Test
    void congruenceFaults() {
        Task task = task("linear-congruence");
        assertThat(finding(task.id(), Domain.ORDERED, input -> task.solve(input).with("modulus", input.integer("m"))))
                .isEqualTo("{a=2, b=2, m=4} incomplete-solution-set");
        assertThat(finding(
                        task.id(),
                        Domain.ORDERED,
                        input -> input.integer("a").gcd(input.integer("m")).equals(ONE)
                                ? task.solve(input)
                                : Values.EMPTY))
                .isEqualTo("{a=2, b=2, m=4} common-factor");
    }

    @Test
    void remainderFaults() {
        assertThat(sum(
                        (cofactor, m) -> ExtendedEuclid.xgcd(cofactor, m, Observer.none())
                                .x(),
                        BigInteger::remainder))
                .isEqualTo("{residues=[0, 1], moduli=[2, 3]} not-reduced");
        assertThat(sum((cofactor, m) -> ONE, BigInteger::mod))
                .isEqualTo("{residues=[0, 1], moduli=[2, 3]} missing-inverse");
        assertThat(sum((cofactor, m) -> cofactor.modPow(m.subtract(TWO), m), BigInteger::mod))
                .isEqualTo("{residues=[0, 1], moduli=[3, 4]} assumed-prime-modulus");
        Task garner = task("garner");
        assertThat(finding(
                        "garner",
                        Domain.POSITIVE,
                        input -> garner.solve(input)
                                .with(
                                        "digits",
                                        Lists.reversed(garner.solve(input).vector("digits")))))
                .isEqualTo("{residues=[0, 1], moduli=[2, 3]} reversed-digits");
        assertThat(finding(
                        "garner",
                        Domain.POSITIVE,
                        input -> garner.solve(input).with("digits", input.vector("residues"))))
                .isEqualTo("{residues=[0, 1], moduli=[2, 3]} wrong-digits");
    }

    static String finding(String id, Domain domain, UnaryOperator<Values> code) {
        Trial trial = new Trial(id, domain, (input, run) -> code.apply(input));
        assertThat(trial.fails(Group.SMALL, Group.CORNER)).isTrue();
        return trial.finding();
    }

    private static String gcd(Domain domain, BinaryOperator<BigInteger> code) {
        return finding(
                "gcd-binary",
                domain,
                input -> Values.EMPTY.with("gcd", code.apply(input.integer("a"), input.integer("b"))));
    }

    private static String inverse(BinaryOperator<BigInteger> code) {
        return finding(
                "mod-inverse",
                Domain.POSITIVE,
                input -> Optional.ofNullable(code.apply(input.integer("a"), input.integer("m")))
                        .map(x -> Values.EMPTY.with("inverse", x))
                        .orElse(Values.EMPTY));
    }

    private static String sum(BinaryOperator<BigInteger> inverse, BinaryOperator<BigInteger> reduce) {
        return finding(
                "crt",
                Domain.POSITIVE,
                input -> Values.EMPTY.with(
                        "x",
                        reduce.apply(
                                terms(input, inverse).stream().reduce(ZERO, BigInteger::add),
                                Numbers.product(input.vector("moduli")))));
    }

    private static List<BigInteger> terms(Values input, BinaryOperator<BigInteger> inverse) {
        List<BigInteger> moduli = input.vector("moduli");
        return IntStream.range(0, moduli.size())
                .mapToObj(i -> {
                    BigInteger cofactor = Numbers.product(moduli).divide(moduli.get(i));
                    return input.vector("residues")
                            .get(i)
                            .multiply(cofactor)
                            .multiply(inverse.apply(cofactor, moduli.get(i)));
                })
                .toList();
    }

    private static Values binaryGcd(Values input, UnaryOperator<BigInteger> half) {
        BigInteger u = input.integer("a");
        BigInteger v = input.integer("b");
        int twos = 0;
        for (; !u.testBit(0) && !v.testBit(0); twos++) {
            u = half.apply(u);
            v = half.apply(v);
        }
        while (!u.equals(v)) {
            if (!u.testBit(0)) {
                u = half.apply(u);
            } else if (!v.testBit(0)) {
                v = half.apply(v);
            } else if (u.compareTo(v) > 0) {
                u = u.subtract(v);
            } else {
                v = v.subtract(u);
            }
        }
        return Values.EMPTY.with("gcd", v.shiftLeft(twos));
    }
}
