package org.bezout.task.poly;

import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.task.common.Lists;

/**
 * The gcd in Z[x] by evaluation (Char, Geddes and Gonnet), which has nothing in common with the reference's remainder
 * sequence.
 */
final class EvaluationGcd {
    private EvaluationGcd() {}

    /**
     * The gcd with a positive leading coefficient. At a point above twice the coefficients, read the gcd of the two
     * values as digits: if their primitive part divides both polynomials, it is their primitive gcd. A stray factor of
     * the values divides the cofactors' resultant, so a large enough point always succeeds.
     */
    static Poly of(PolyPair pair) {
        if (pair.f().isZero() || pair.g().isZero()) {
            return pair.f().plus(pair.g()).positive();
        }
        Poly f = pair.f().primitive();
        Poly g = pair.g().primitive();
        for (int bits = f.height().max(g.height()).bitLength() + 16; ; bits *= 2) {
            BigInteger point = powerOfTwo(bits, 1);
            Poly candidate =
                    digits(f.valueAt(point).gcd(g.valueAt(point)), point).primitive();
            if (f.exactQuotient(candidate).isPresent()
                    && g.exactQuotient(candidate).isPresent()) {
                return candidate
                        .times(pair.f().content().gcd(pair.g().content()))
                        .positive();
            }
        }
    }

    /** The digits of n that are least in magnitude. */
    private static Poly digits(BigInteger n, BigInteger base) {
        BigInteger half = base.shiftRight(1);
        List<BigInteger> digits = new ArrayList<>();
        BigInteger rest = n;
        while (rest.signum() != 0) {
            BigInteger digit = rest.add(half).mod(base).subtract(half);
            digits.add(digit);
            rest = rest.subtract(digit).divide(base);
        }
        return new Poly(Lists.reversed(digits));
    }
}
