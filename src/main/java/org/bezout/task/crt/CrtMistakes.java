package org.bezout.task.crt;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.task.Diagnosis;
import org.bezout.task.Values;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;

/** The ways in which code for a system of congruences goes wrong. */
final class CrtMistakes {
    /** Every M/m is 1 modulo its m here, so a sum without inverses is right. */
    private static final Values NEEDS_NO_INVERSES = probe(23, 2, 3, 5);

    /** Each modulus is 1 modulo the later ones. */
    private static final Values[] GARNER_NEEDS_NO_INVERSES = {probe(37, 11, 5), probe(208, 31, 5, 2)};

    private static final Values PRIME_MODULI = probe(52, 3, 5, 7);
    private static final Values COMPOSITE_MODULI = probe(103, 8, 15);

    private final Inquiry inquiry;
    private final Congruences system;

    CrtMistakes(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.system = Congruences.of(inquiry.input());
    }

    Optional<Diagnosis> find() {
        Optional<BigInteger> x =
                inquiry.answer().filter(answer -> answer.has("x")).map(answer -> answer.integer("x"));
        if (inquiry.answer().filter(answer -> hasTheResidues(system, answer)).isPresent()
                && inquiry.answers(PRIME_MODULI, answer -> hasTheResidues(Congruences.of(PRIME_MODULI), answer))) {
            return Numbers.isReduced(x.orElseThrow(), system.lcm())
                    ? ofDigits(
                            x.orElseThrow(), GarnerTask.digits(inquiry.answer().orElseThrow()))
                    : inquiry.blame("not-reduced", "crt");
        }
        if (system.size() == 1 && inquiry.passes(probe(17, 3, 7), PRIME_MODULI) && !inquiry.passes(probe(5, 7))) {
            return inquiry.blame("single-congruence", "crt");
        }
        if (system.sharingAFactor().isPresent()) {
            return inquiry.passes(COMPOSITE_MODULI) ? inquiry.blame("common-factor", "crt") : Optional.empty();
        }
        if (!system.equals(system.reduced()) && inquiry.passes(system.reduced().values())) {
            return inquiry.blame("unreduced-input", "crt");
        }
        if (x.filter(this::isSumWithoutInverses).isPresent()
                && inquiry.passes(NEEDS_NO_INVERSES)
                && !inquiry.passes(PRIME_MODULI)) {
            return inquiry.blame("missing-inverse", "crt");
        }
        if (inquiry.gentle()
                && x.isPresent()
                && inquiry.passes(GARNER_NEEDS_NO_INVERSES)
                && !inquiry.passes(probe(17, 3, 7))
                && !inquiry.passes(probe(23, 7, 5))) {
            return inquiry.blame("missing-inverse", "garner");
        }
        if (inquiry.gentle()
                && !system.moduli().stream().allMatch(m -> m.equals(ONE) || Primes.isPrime(m))
                && inquiry.passes(PRIME_MODULI, probe(100, 13, 11))
                && !inquiry.passes(COMPOSITE_MODULI)) {
            return inquiry.blame("assumed-prime-modulus", "inverse");
        }
        return Optional.empty();
    }

    /** The number is right, so the fault is in the digits. */
    private Optional<Diagnosis> ofDigits(BigInteger x, List<BigInteger> digits) {
        if (digits.size() != system.size()) {
            return Optional.empty();
        }
        if (inquiry.answer().filter(answer -> isBackwards(system, answer)).isPresent()
                && inquiry.answers(PRIME_MODULI, answer -> isBackwards(Congruences.of(PRIME_MODULI), answer))) {
            return inquiry.blame("reversed-digits", "garner");
        }
        return Numbers.divides(system.lcm(), system.valueOf(digits).subtract(x))
                ? inquiry.blame("not-reduced", "digits")
                : inquiry.blame("wrong-digits", "garner");
    }

    private static boolean hasTheResidues(Congruences system, Values answer) {
        return answer.has("x") && system.firstBrokenBy(answer.integer("x")).isEmpty();
    }

    private static boolean isBackwards(Congruences system, Values answer) {
        return GarnerTask.violationByDigits(Lists.reversed(GarnerTask.digits(answer)), answer.integer("x"), system)
                .isEmpty();
    }

    private boolean isSumWithoutInverses(BigInteger x) {
        BigInteger product = system.lcm();
        BigInteger sum = ZERO;
        for (int i = 0; i < system.size(); i++) {
            sum = sum.add(system.residues()
                    .get(i)
                    .multiply(product.divide(system.moduli().get(i))));
        }
        return Numbers.divides(product, sum.subtract(x));
    }

    private static Values probe(long x, long... moduli) {
        return Congruences.solvedBy(big(x), bigs(moduli)).values();
    }
}
