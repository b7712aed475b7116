package org.bezout.reference;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;
import org.bezout.api.Bezout;
import org.bezout.api.Congruence;

/** Division modulo m ≥ 1. Each method costs one run of the extended Euclidean algorithm. */
public final class Modular {
    private Modular() {}

    /** The inverse of a in [0, m). There is one exactly when ax + my = 1 can be solved, and then it is x. */
    public static Optional<BigInteger> inverse(BigInteger a, BigInteger m) {
        Bezout bezout = ExtendedEuclid.xgcd(a, m, Observer.none());
        if (!bezout.gcd().equals(ONE)) {
            return Optional.empty();
        }
        return Optional.of(bezout.x().mod(m));
    }

    /**
     * All solutions of ax ≡ b (mod m). With d = gcd(a, m) = ax + my, there are some exactly when d divides b, and then
     * they are x·b/d modulo m/d.
     */
    public static Optional<Congruence> solve(BigInteger a, BigInteger b, BigInteger m) {
        Bezout bezout = ExtendedEuclid.xgcd(a, m, Observer.none());
        BigInteger d = bezout.gcd();
        if (b.mod(d).signum() != 0) {
            return Optional.empty();
        }
        BigInteger modulus = m.divide(d);
        BigInteger x = bezout.x().multiply(b.divide(d)).mod(modulus);
        return Optional.of(new Congruence(x, modulus));
    }
}
