package org.bezout.task.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.bezout.task.Diagnosis;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Primes;

/** The ways in which code for an inverse or a linear congruence goes wrong. */
final class ModularMistakes {
    private static final Equation PRIME = Equation.of(7, 1, 31);
    private static final Equation COMPOSITE = Equation.of(4, 1, 35);

    private final ModularTask task;
    private final Inquiry inquiry;
    private final Equation equation;

    ModularMistakes(ModularTask task, Inquiry inquiry) {
        this.task = task;
        this.inquiry = inquiry;
        this.equation = task.equation(inquiry.input());
    }

    Optional<Diagnosis> ofInverse() {
        Optional<BigInteger> x = claimed("inverse");
        if (x.filter(equation::isSolvedBy).isPresent() && answers(PRIME, PRIME::isSolvedBy)) {
            return inquiry.blame("not-reduced", "inverse");
        }
        return shared(x);
    }

    Optional<Diagnosis> ofCongruence() {
        Optional<BigInteger> x = claimed("x");
        if (!equation.gcd().equals(ONE) && equation.isSolvable() && equation.a().signum() != 0) {
            if (x.filter(equation::isSolvedBy).isPresent()
                    && claimed("modulus").filter(equation.m()::equals).isPresent()) {
                return inquiry.blame("incomplete-solution-set", "congruence");
            }
            if (passes(3, 4, 7) && passes(7, 3, 10) && !passes(4, 2, 6)) {
                return inquiry.blame("common-factor", "congruence");
            }
        }
        return shared(x);
    }

    private Optional<Diagnosis> shared(Optional<BigInteger> x) {
        BigInteger m = equation.m();
        if (x.filter(claimed -> inquiry.gentle() && isByFermat(equation, claimed))
                        .isPresent()
                && answers(PRIME, PRIME::isSolvedBy)
                && answers(COMPOSITE, claimed -> isByFermat(COMPOSITE, claimed))) {
            return inquiry.blame("assumed-prime-modulus", "inverse");
        }
        if (x.isPresent() && !equation.isSolvable() && passes(3, 4, 7) && !passes(4, 3, 6)) {
            return inquiry.blame("missed-inconsistency", task.id());
        }
        if (equation.a().signum() == 0 && passes(3, 4, 7) && passes(4, 3, 6)) {
            return inquiry.blame("zero-input", "modular");
        }
        if (!equation.equals(equation.reduced()) && !m.equals(ONE) && inquiry.passes(task.input(equation.reduced()))) {
            boolean negative = equation.a().signum() < 0 || equation.b().signum() < 0;
            return inquiry.blame(negative ? "negative-input" : "unreduced-input", "modular");
        }

        // With a tiny modulus, any guess has a fair chance of being the negative of the solution.
        if (x.filter(claimed -> !equation.isSolvedBy(claimed) && equation.isSolvedBy(claimed.negate()))
                        .isPresent()
                && (m.bitLength() > 4 || (passes(3, 1, 11) && !passes(3, 1, 7)))) {
            return inquiry.blame("wrong-sign", "modular");
        }
        return Optional.empty();
    }

    private static boolean isByFermat(Equation equation, BigInteger x) {
        BigInteger m = equation.m();
        return m.compareTo(TWO) > 0
                && !Primes.isPrime(m)
                && equation.a()
                        .modPow(m.subtract(TWO), m)
                        .multiply(equation.b())
                        .mod(m)
                        .equals(x.mod(m));
    }

    private Optional<BigInteger> claimed(String field) {
        return inquiry.answer().filter(answer -> answer.has(field)).map(answer -> answer.integer(field));
    }

    /** Whether the function gives the probe such an inverse, or such an x. */
    private boolean answers(Equation probe, Predicate<BigInteger> test) {
        String x = task.answerFields().get(0).name();
        return inquiry.answers(task.input(probe), answer -> answer.has(x) && test.test(answer.integer(x)));
    }

    private boolean passes(long a, long b, long m) {
        return inquiry.passes(task.input(Equation.of(a, b, m)));
    }
}
