package org.bezout.reference;

import java.math.BigInteger;

/** Euclid's algorithm (Knuth's Algorithm A). */
public final class Euclid {
    /** One division with remainder. */
    public record Step(BigInteger dividend, BigInteger divisor, BigInteger remainder) {}

    private Euclid() {}

    /**
     * The non-negative gcd of any two integers. The pairs (u, v) and (v, u mod v) have the same common divisors, and
     * the gcd of u and 0 is u. For n-bit numbers it takes O(n) divisions.
     */
    public static BigInteger gcd(BigInteger a, BigInteger b, Observer<Step> observer) {
        BigInteger u = a.abs();
        BigInteger v = b.abs();
        while (v.signum() != 0) {
            BigInteger remainder = u.mod(v);
            observer.see(new Step(u, v, remainder));
            u = v;
            v = remainder;
        }
        return u;
    }
}
