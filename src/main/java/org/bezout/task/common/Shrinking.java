package org.bezout.task.common;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.bigs;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** What "simpler" means, and the moves on one number that every family uses. */
public final class Shrinking {
    private static final int WIDEST_COUNTED_DOWN = 8;

    private Shrinking() {}

    /** Numbers nearer to zero, or the same without its minus; boldest first. */
    public static List<BigInteger> smaller(BigInteger n) {
        if (n.signum() < 0) {
            return Stream.concat(
                            Stream.of(n.negate()), smaller(n.negate()).stream().map(BigInteger::negate))
                    .toList();
        }
        List<BigInteger> moves = new ArrayList<>(bigs(0, 1, 2, 3));
        int bits = n.bitLength();
        for (int dropped = bits / 2; dropped > 0; dropped /= 2) {
            moves.add(n.shiftRight(dropped));
        }
        // Counting down from a wide number would spend every call on nothing.
        moves.addAll(
                bits > WIDEST_COUNTED_DOWN
                        ? List.of(powerOfTwo(bits - 1, 0), powerOfTwo(bits - 1, 1))
                        : List.of(n.subtract(TWO).abs(), n.subtract(ONE).abs()));
        return moves.stream().filter(move -> move.compareTo(n) < 0).distinct().toList();
    }

    /** The lists that differ from this one in a single item, made smaller; the boldest move on each item first. */
    public static List<List<BigInteger>> smallerItems(List<BigInteger> items) {
        List<List<BigInteger>> moves = items.stream().map(Shrinking::smaller).toList();
        int rounds = moves.stream().mapToInt(List::size).max().orElse(0);
        List<List<BigInteger>> lists = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < items.size(); i++) {
                if (round < moves.get(i).size()) {
                    lists.add(Lists.with(items, i, moves.get(i).get(round)));
                }
            }
        }
        return lists;
    }

    /** Every integer in the input. */
    public static List<BigInteger> numbers(Values input) {
        List<BigInteger> numbers = new ArrayList<>();
        for (Value value : input.fields().values()) {
            if (value instanceof Value.Int integer) {
                numbers.add(integer.value());
            } else if (value instanceof Value.Vector vector) {
                numbers.addAll(vector.items());
            } else if (value instanceof Value.Matrix matrix) {
                matrix.rows().forEach(numbers::addAll);
            }
        }
        return numbers;
    }

    /** Fewer bits in all, then smaller magnitudes, then fewer minus signs. No chain of simpler inputs is endless. */
    record Bulk(long bits, BigInteger magnitudes, int negatives) {
        static Bulk of(Values input) {
            long bits = 0;
            BigInteger magnitudes = ZERO;
            int negatives = 0;
            for (BigInteger n : numbers(input)) {
                bits += Numbers.width(n) + 1;
                magnitudes = magnitudes.add(n.abs());
                negatives += n.signum() < 0 ? 1 : 0;
            }
            return new Bulk(bits, magnitudes, negatives);
        }

        boolean isBelow(Bulk other) {
            if (bits != other.bits) {
                return bits < other.bits;
            }
            return magnitudes.equals(other.magnitudes)
                    ? negatives < other.negatives
                    : magnitudes.compareTo(other.magnitudes) < 0;
        }
    }
}
