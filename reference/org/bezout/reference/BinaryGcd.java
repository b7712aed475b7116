package org.bezout.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.bezout.api.Bezout;

/** The binary gcd and its extended form, as textbooks give them: only halving and subtraction. */
public final class BinaryGcd {
    /** What was just done. */
    public enum Move {
        START,
        HALVE_U,
        HALVE_V,
        SUBTRACT_FROM_U,
        SUBTRACT_FROM_V
    }

    /** The two working values after a move. */
    public record Step<T>(Move move, T u, T v) {}

    private BinaryGcd() {}

    /**
     * The non-negative gcd of any two integers. With the common power of two taken out, the gcd is odd, so halving u or
     * v keeps it, and so does subtracting one from the other. For n-bit numbers it takes O(n) steps.
     */
    public static BigInteger gcd(BigInteger a, BigInteger b, Observer<Step<BigInteger>> observer) {
        if (b.signum() == 0) {
            return a.abs(); // Halving never makes zero odd.
        }
        int twos = commonTwos(a, b);
        BigInteger u = a.abs().shiftRight(twos);
        BigInteger v = b.abs().shiftRight(twos);
        observer.see(new Step<>(Move.START, u, v));
        while (u.signum() != 0) {
            while (isEven(u)) {
                u = u.shiftRight(1);
                observer.see(new Step<>(Move.HALVE_U, u, v));
            }
            while (isEven(v)) {
                v = v.shiftRight(1);
                observer.see(new Step<>(Move.HALVE_V, u, v));
            }
            if (u.compareTo(v) >= 0) {
                u = u.subtract(v);
                observer.see(new Step<>(Move.SUBTRACT_FROM_U, u, v));
            } else {
                v = v.subtract(u);
                observer.see(new Step<>(Move.SUBTRACT_FROM_V, u, v));
            }
        }
        return v.shiftLeft(twos);
    }

    /** The same steps on whole rows, which also gives x and y with ax + by = gcd. */
    public static Bezout xgcd(BigInteger a, BigInteger b, Observer<Step<Row>> observer) {
        if (b.signum() == 0) {
            return new Row(a.abs(), ONE, ZERO).withSignsOf(a, b);
        }
        int twos = commonTwos(a, b);
        BigInteger reducedA = a.abs().shiftRight(twos);
        BigInteger reducedB = b.abs().shiftRight(twos);
        Row u = new Row(reducedA, ONE, ZERO);
        Row v = new Row(reducedB, ZERO, ONE);
        observer.see(new Step<>(Move.START, u, v));
        while (u.r().signum() != 0) {
            while (isEven(u.r())) {
                u = u.halved(reducedA, reducedB);
                observer.see(new Step<>(Move.HALVE_U, u, v));
            }
            while (isEven(v.r())) {
                v = v.halved(reducedA, reducedB);
                observer.see(new Step<>(Move.HALVE_V, u, v));
            }
            if (u.r().compareTo(v.r()) >= 0) {
                u = u.minus(v);
                observer.see(new Step<>(Move.SUBTRACT_FROM_U, u, v));
            } else {
                v = v.minus(u);
                observer.see(new Step<>(Move.SUBTRACT_FROM_V, u, v));
            }
        }
        return new Row(v.r().shiftLeft(twos), v.x(), v.y()).withSignsOf(a, b);
    }

    /** The largest k such that 2^k divides both numbers, which are not both zero. */
    static int commonTwos(BigInteger a, BigInteger b) {
        int twos = 0;
        while (!a.testBit(twos) && !b.testBit(twos)) {
            twos++;
        }
        return twos;
    }

    static boolean isEven(BigInteger n) {
        return !n.testBit(0);
    }
}
