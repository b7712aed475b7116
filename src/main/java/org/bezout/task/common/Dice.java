package org.bezout.task.common;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random choices. It uses only those methods of {@link Random} whose results are the same on every JVM. */
public final class Dice {
    private final Random random;

    Dice(Random random) {
        this.random = random;
    }

    /** From the least to the most, both included; the least, if the most is below it. */
    public int between(int least, int most) {
        return least + random.nextInt(Math.max(0, most - least) + 1);
    }

    public boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** A positive number of exactly so many bits, and of one bit if fewer are asked for. */
    public BigInteger ofWidth(int bits) {
        int top = Math.max(0, bits - 1);
        return new BigInteger(top, random).setBit(top);
    }

    /** A positive number of at most so many bits, each width as likely as another. */
    public BigInteger upToWidth(int bits) {
        return ofWidth(between(1, bits));
    }

    /** A number in [0, bound). */
    public BigInteger below(BigInteger bound) {
        return new BigInteger(bound.bitLength() + 16, random).mod(bound);
    }

    /** A number in [1, bound), for a bound of 2 or more. */
    public BigInteger nonZeroBelow(BigInteger bound) {
        return below(bound.subtract(ONE)).add(ONE);
    }

    public List<BigInteger> listBelow(BigInteger bound, int size) {
        List<BigInteger> items = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            items.add(below(bound));
        }
        return items;
    }

    public BigInteger eitherSign(BigInteger n) {
        return oneIn(2) ? n.negate() : n;
    }
}
