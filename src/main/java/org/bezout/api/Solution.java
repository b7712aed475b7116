package org.bezout.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * A student's answers to a lab. Override the methods of the tasks you attempt; the others count as not attempted.
 *
 * <p>Polynomials are coefficient lists, highest degree first, and zero is the empty list. {@code p} is prime. Lists
 * passed in are your own mutable copies.
 */
public interface Solution {
    /** The non-negative gcd, by Euclid's algorithm. */
    default BigInteger gcdEuclid(BigInteger a, BigInteger b) {
        throw notAttempted();
    }

    /** The non-negative gcd, by halving and subtracting. */
    default BigInteger gcdBinary(BigInteger a, BigInteger b) {
        throw notAttempted();
    }

    /** The gcd and any x, y with ax + by = gcd, by the extended Euclidean algorithm. */
    default Bezout xgcdEuclid(BigInteger a, BigInteger b) {
        throw notAttempted();
    }

    /** The gcd and any x, y with ax + by = gcd, by the extended binary algorithm. */
    default Bezout xgcdBinary(BigInteger a, BigInteger b) {
        throw notAttempted();
    }

    /** The inverse of a in [0, m), or empty when there is none. */
    default Optional<BigInteger> modInverse(BigInteger a, BigInteger m) {
        throw notAttempted();
    }

    /** All solutions of ax ≡ b (mod m) as one class, or empty when there are none. */
    default Optional<Congruence> linearCongruence(BigInteger a, BigInteger b, BigInteger m) {
        throw notAttempted();
    }

    /** The least non-negative x with the given residues. */
    default BigInteger crt(List<BigInteger> residues, List<BigInteger> moduli) {
        throw notAttempted();
    }

    /** The least non-negative x with the given residues and its mixed-radix digits, by Garner's algorithm. */
    default MixedRadix garner(List<BigInteger> residues, List<BigInteger> moduli) {
        throw notAttempted();
    }

    /** All solutions of ax = b over GF(p), or empty when there are none. */
    default Optional<SolutionSet> gauss(List<List<BigInteger>> a, List<BigInteger> b, BigInteger p) {
        throw notAttempted();
    }

    /** The q and r with f = qg + r and deg r &lt; deg g, over GF(p). */
    default Division polyDivide(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        throw notAttempted();
    }

    /** A gcd over GF(p), and u, v with uf + vg equal to it. */
    default PolyBezout polyXgcd(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        throw notAttempted();
    }

    /** The gcd in Z[x], content included, with either sign. */
    default List<BigInteger> polyGcdZ(List<BigInteger> f, List<BigInteger> g) {
        throw notAttempted();
    }

    private static UnsupportedOperationException notAttempted() {
        return new UnsupportedOperationException("not attempted");
    }
}
