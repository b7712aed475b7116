package org.bezout.task.gcd;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.task.common.Show;
import org.bezout.task.common.Shrinking;

/** The input of a gcd task. */
record Pair(BigInteger a, BigInteger b) {
    static Pair of(Values input) {
        return new Pair(input.integer("a"), input.integer("b"));
    }

    static Pair of(long a, long b) {
        return new Pair(big(a), big(b));
    }

    Values values() {
        return Values.EMPTY.with("a", a).with("b", b);
    }

    Pair swapped() {
        return new Pair(b, a);
    }

    Pair abs() {
        return new Pair(a.abs(), b.abs());
    }

    Pair times(BigInteger factor) {
        return new Pair(a.multiply(factor), b.multiply(factor));
    }

    BigInteger gcd() {
        return a.gcd(b);
    }

    BigInteger combination(BigInteger x, BigInteger y) {
        return a.multiply(x).add(b.multiply(y));
    }

    /** ax + by and its value, in numbers. */
    String identity(BigInteger x, BigInteger y) {
        return Show.factor(a) + "·" + Show.factor(x) + " + " + Show.factor(b) + "·" + Show.factor(y) + " = "
                + Show.number(combination(x, y));
    }

    /** The gcd and the cofactors shrink apart: shrinking a or b alone leaves a gcd of 1, which most faults get right. */
    List<Pair> moves() {
        BigInteger gcd = gcd();
        if (gcd.signum() == 0) {
            return List.of();
        }
        Pair cofactors = new Pair(a.divide(gcd), b.divide(gcd));
        List<Pair> moves = new ArrayList<>(List.of(abs()));
        moves.addAll(roundPairs());
        Shrinking.smaller(gcd).forEach(smaller -> moves.add(cofactors.times(smaller)));
        for (int dropped = Math.min(cofactors.a.bitLength(), cofactors.b.bitLength()) / 2; dropped > 0; dropped /= 2) {
            moves.add(new Pair(cofactors.a.shiftRight(dropped), cofactors.b.shiftRight(dropped)).times(gcd));
        }
        for (List<BigInteger> two : Shrinking.smallerItems(List.of(cofactors.a, cofactors.b))) {
            moves.add(new Pair(two.get(0), two.get(1)).times(gcd));
        }
        if (b.signum() != 0) {
            moves.add(new Pair(b, a.remainder(b)));
        }
        // Code fails on a zero for reasons of its own, so a new zero would turn one mistake into another.
        moves.removeIf(move -> move.zeros() > zeros());
        return moves;
    }

    /** The least pairs with the larger number as wide as it is here, and with the smaller one so. */
    private List<Pair> roundPairs() {
        BigInteger larger = ONE.shiftLeft(a.abs().max(b.abs()).bitLength() - 1);
        BigInteger smaller = ONE.shiftLeft(a.abs().min(b.abs()).max(ONE).bitLength() - 1);
        return Stream.of(new Pair(larger, ONE), new Pair(smaller.add(ONE), smaller))
                .map(round -> a.abs().compareTo(b.abs()) < 0 ? round.swapped() : round)
                .toList();
    }

    int zeros() {
        return Collections.frequency(List.of(a, b), ZERO);
    }
}
