package org.bezout.task.modular;

import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Shrinking;

/** The congruence ax ≡ b (mod m). An inverse solves it for b = 1. */
record Equation(BigInteger a, BigInteger b, BigInteger m) {
    static Equation of(long a, long b, long m) {
        return new Equation(big(a), big(b), big(m));
    }

    BigInteger gcd() {
        return a.gcd(m);
    }

    boolean isSolvable() {
        return Numbers.divides(gcd(), b);
    }

    /** ax mod m. */
    BigInteger leftSide(BigInteger x) {
        return a.multiply(x.mod(m)).mod(m);
    }

    boolean isSolvedBy(BigInteger x) {
        return leftSide(x).equals(b.mod(m));
    }

    Equation times(BigInteger factor) {
        return new Equation(a.multiply(factor), b.multiply(factor), m.multiply(factor));
    }

    Equation reduced() {
        return new Equation(a.mod(m), b.mod(m), m);
    }

    List<Equation> moves() {
        List<Equation> moves = new ArrayList<>(List.of(reduced()));
        BigInteger common = gcd().gcd(b);
        Equation divided = new Equation(a.divide(common), b.divide(common), m.divide(common));
        Shrinking.smaller(common).forEach(smaller -> moves.add(divided.times(smaller)));
        for (int dropped = m.bitLength() / 2; dropped > 0; dropped /= 2) {
            moves.add(new Equation(a.shiftRight(dropped), b.shiftRight(dropped), m.shiftRight(dropped)));
        }
        for (List<BigInteger> three : Shrinking.smallerItems(List.of(divided.a, divided.b, divided.m))) {
            moves.add(new Equation(three.get(0), three.get(1), three.get(2)).times(common));
        }
        // Code fails on a = 0 for reasons of its own, so a new zero would turn one mistake into another.
        moves.removeIf(move -> move.a.signum() == 0 && a.signum() != 0);
        return moves;
    }
}
