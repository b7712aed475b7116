package org.bezout.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.bezout.reference.BinaryGcd.commonTwos;
import static org.bezout.reference.BinaryGcd.isEven;

import java.math.BigInteger;
import org.bezout.api.Bezout;

/**
 * Knuth's Algorithms B and Y (The Art of Computer Programming, 4.5.2): the binary algorithms with one signed working
 * value t, which stands for u when it is positive and for v when it is negative.
 */
public final class KnuthBinaryGcd {
    /** The working values after the step that has this number in the book. */
    public record Step<T>(int number, T t, T u, T v) {}

    private KnuthBinaryGcd() {}

    /** Algorithm B: the non-negative gcd of any two integers, in O(n) steps for n-bit numbers. */
    public static BigInteger gcd(BigInteger a, BigInteger b, Observer<Step<BigInteger>> observer) {
        if (a.signum() == 0 || b.signum() == 0) {
            return a.add(b).abs(); // The book takes positive numbers only.
        }
        int twos = commonTwos(a, b);
        BigInteger u = a.abs().shiftRight(twos);
        BigInteger v = b.abs().shiftRight(twos);
        BigInteger t = isEven(u) ? u : v.negate();
        observer.see(new Step<>(2, t, u, v));
        while (t.signum() != 0) {
            while (isEven(t)) {
                t = t.shiftRight(1);
                observer.see(new Step<>(3, t, u, v));
            }
            if (t.signum() > 0) {
                u = t;
            } else {
                v = t.negate();
            }
            observer.see(new Step<>(5, t, u, v));
            t = u.subtract(v);
            observer.see(new Step<>(6, t, u, v));
        }
        return u.shiftLeft(twos);
    }

    /** Algorithm Y: the same steps on whole rows, rebalanced so that x stays between 0 and |b|. */
    public static Bezout xgcd(BigInteger a, BigInteger b, Observer<Step<Row>> observer) {
        if (a.signum() == 0 || b.signum() == 0) {
            return new Row(a.add(b).abs(), ONE, ONE).withSignsOf(a, b);
        }
        int twos = commonTwos(a, b);
        BigInteger reducedA = a.abs().shiftRight(twos);
        BigInteger reducedB = b.abs().shiftRight(twos);
        Row u = new Row(reducedA, ONE, ZERO);
        Row v = new Row(reducedB, ZERO, ONE).rebalanced(reducedA, reducedB);
        Row t = isEven(reducedA) ? u : new Row(reducedB.negate(), ZERO, ONE.negate());
        observer.see(new Step<>(2, t, u, v));
        while (t.r().signum() != 0) {
            while (isEven(t.r())) {
                t = t.halved(reducedA, reducedB);
                observer.see(new Step<>(3, t, u, v));
            }
            if (t.r().signum() > 0) {
                u = t;
            } else {
                v = t.times(ONE.negate()).rebalanced(reducedA, reducedB);
            }
            observer.see(new Step<>(5, t, u, v));
            t = u.minus(v);
            if (t.x().signum() <= 0) {
                t = t.rebalanced(reducedA, reducedB);
            }
            observer.see(new Step<>(6, t, u, v));
        }
        return new Row(u.r().shiftLeft(twos), u.x(), u.y()).withSignsOf(a, b);
    }
}
