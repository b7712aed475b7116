package org.bezout.reference;

import java.math.BigInteger;
import org.bezout.api.Bezout;

/** A row of an extended algorithm on a and b: the number r, written as ax + by. Every operation keeps that true. */
public record Row(BigInteger r, BigInteger x, BigInteger y) {
    Row minus(Row other) {
        return new Row(r.subtract(other.r), x.subtract(other.x), y.subtract(other.y));
    }

    Row times(BigInteger factor) {
        return new Row(r.multiply(factor), x.multiply(factor), y.multiply(factor));
    }

    /** The same r with other coefficients: a(x + b) + b(y − a) = ax + by. */
    Row rebalanced(BigInteger a, BigInteger b) {
        return new Row(r, x.add(b), y.subtract(a));
    }

    /** Half of an even r. If a and b are not both even, then either x and y are both even, or x + b and y − a are. */
    Row halved(BigInteger a, BigInteger b) {
        Row even = x.testBit(0) || y.testBit(0) ? rebalanced(a, b) : this;
        return new Row(even.r.shiftRight(1), even.x.shiftRight(1), even.y.shiftRight(1));
    }

    /** Turns the last row for |a| and |b| into the identity for a and b themselves. */
    Bezout withSignsOf(BigInteger a, BigInteger b) {
        return new Bezout(r, x.multiply(BigInteger.valueOf(a.signum())), y.multiply(BigInteger.valueOf(b.signum())));
    }
}
