package org.bezout.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.bezout.api.Bezout;

/** The extended Euclidean algorithm (Knuth's Algorithm X). */
public final class ExtendedEuclid {
    private ExtendedEuclid() {}

    /**
     * The non-negative gcd of any two integers, and x, y with ax + by = gcd. It is Euclid's algorithm carried out on
     * whole rows, so every remainder comes with its coefficients. For n-bit numbers it takes O(n) divisions.
     */
    public static Bezout xgcd(BigInteger a, BigInteger b, Observer<Row> observer) {
        Row previous = new Row(a.abs(), ONE, ZERO);
        Row current = new Row(b.abs(), ZERO, ONE);
        observer.see(previous);
        observer.see(current);
        while (current.r().signum() != 0) {
            BigInteger quotient = previous.r().divide(current.r());
            Row next = previous.minus(current.times(quotient));
            observer.see(next);
            previous = current;
            current = next;
        }
        return previous.withSignsOf(a, b);
    }
}
