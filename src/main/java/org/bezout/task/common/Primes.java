package org.bezout.task.common;

import static org.bezout.task.common.Numbers.bigs;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bezout.text.Text;

/** The primes of the fields GF(p). The wide ones are known, as searching for them would slow every start. */
public final class Primes {
    /** Proving a wider number prime takes longer than a person will wait. */
    private static final int WIDEST = 8192;

    private static final int WIDEST_SEARCHED = 16;

    /** Pairs k, c such that 2^k − c is prime. */
    private static final int[][] BELOW_POWERS_OF_TWO = {
        {17, 1},
        {24, 3},
        {31, 1},
        {32, 5},
        {33, 9},
        {40, 87},
        {53, 111},
        {54, 33},
        {55, 55},
        {61, 1},
        {63, 25},
        {64, 59},
        {65, 49},
        {89, 1},
        {128, 159},
        {256, 189},
        {512, 569},
        {1024, 105}
    };

    static final List<BigInteger> KNOWN = Arrays.stream(BELOW_POWERS_OF_TWO)
            .map(pair -> powerOfTwo(pair[0], -pair[1]))
            .toList();

    private Primes() {}

    public static boolean isPrime(BigInteger n) {
        if (n.bitLength() > WIDEST_SEARCHED) {
            return n.signum() > 0 && (KNOWN.contains(n) || n.isProbablePrime(100));
        }
        int small = n.intValue();
        for (int divisor = 2; divisor * divisor <= small; divisor++) {
            if (small % divisor == 0) {
                return false;
            }
        }
        return small >= 2;
    }

    /** Why p cannot be the order of a field here. */
    public static Optional<Text> refusal(BigInteger p) {
        if (p.bitLength() > WIDEST) {
            return Optional.of(Text.of("task.prime-too-wide", WIDEST));
        }
        return isPrime(p) ? Optional.empty() : Optional.of(Text.of("task.not-prime", Show.number(p)));
    }

    /** The largest known prime of at most so many bits, which must be 17 or more. */
    public static BigInteger widest(int bits) {
        return KNOWN.stream().filter(p -> p.bitLength() <= bits).reduce(KNOWN.get(0), BigInteger::max);
    }

    /** Any small prime of at most so many bits, or else the widest known one. */
    public static BigInteger draw(Dice dice, int bits) {
        if (bits > WIDEST_SEARCHED) {
            return widest(bits);
        }
        BigInteger p;
        do {
            p = dice.below(powerOfTwo(Math.max(2, bits), 0));
        } while (!isPrime(p));
        return p;
    }

    /** A few primes below p, smallest first. */
    public static List<BigInteger> smaller(BigInteger p) {
        return Stream.concat(
                        bigs(2, 3, 5, 7).stream(), Stream.of(17, 31, 33, 55, 65).map(Primes::widest))
                .filter(prime -> prime.compareTo(p) < 0)
                .toList();
    }
}
