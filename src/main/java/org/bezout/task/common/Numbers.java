package org.bezout.task.common;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small helpers for integers and their lists. */
public final class Numbers {
    private Numbers() {}

    public static BigInteger big(long n) {
        return BigInteger.valueOf(n);
    }

    public static List<BigInteger> bigs(long... items) {
        return Arrays.stream(items).mapToObj(BigInteger::valueOf).toList();
    }

    /** 2^exponent + offset. */
    public static BigInteger powerOfTwo(int exponent, long offset) {
        return ONE.shiftLeft(exponent).add(big(offset));
    }

    /** The bits of the magnitude. */
    public static int width(BigInteger n) {
        return n.abs().bitLength();
    }

    /** Whether n is a multiple of the divisor. Zero divides only zero. */
    public static boolean divides(BigInteger divisor, BigInteger n) {
        return (divisor.signum() == 0 ? n : n.remainder(divisor)).signum() == 0;
    }

    /** Whether 0 ≤ n &lt; modulus. */
    public static boolean isReduced(BigInteger n, BigInteger modulus) {
        return n.signum() >= 0 && n.compareTo(modulus) < 0;
    }

    /** The least number from this one on that has no factor in common with the other. */
    public static BigInteger nextCoprime(BigInteger from, BigInteger other) {
        BigInteger n = from;
        while (!n.gcd(other).equals(ONE)) {
            n = n.add(ONE);
        }
        return n;
    }

    public static long saturated(BigInteger n) {
        return n.bitLength() < Long.SIZE ? n.longValue() : Long.MAX_VALUE;
    }

    public static BigInteger product(List<BigInteger> factors) {
        return factors.stream().reduce(ONE, BigInteger::multiply);
    }

    public static List<BigInteger> mod(List<BigInteger> items, BigInteger modulus) {
        List<BigInteger> reduced = new ArrayList<>(items.size());
        for (BigInteger item : items) {
            reduced.add(item.mod(modulus));
        }
        return reduced;
    }

    /** Every list whose item i is in [0, bounds[i]), in the order of a dictionary. */
    public static List<List<BigInteger>> allBelow(List<BigInteger> bounds) {
        List<List<BigInteger>> lists = List.of(List.of());
        for (BigInteger bound : bounds) {
            List<List<BigInteger>> longer = new ArrayList<>();
            for (List<BigInteger> list : lists) {
                for (int item = 0; item < bound.intValueExact(); item++) {
                    longer.add(Lists.plus(list, big(item)));
                }
            }
            lists = longer;
        }
        return lists;
    }
}
