package org.bezout.task.gcd;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.task.Domain;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Shrinking;

/** The cases of the gcd tasks. */
final class GcdCases {
    static final List<Values> SIMPLEST = simplest();

    static final List<Values> LANDMARKS = Stream.of(
                    new Pair(powerOfTwo(31, -1), ONE),
                    new Pair(powerOfTwo(31, -1), powerOfTwo(31, -2)),
                    new Pair(powerOfTwo(31, 1), big(3)),
                    new Pair(powerOfTwo(32, 2), big(6)),
                    new Pair(powerOfTwo(40, 0), ONE),
                    new Pair(powerOfTwo(53, 1), big(3)),
                    new Pair(powerOfTwo(54, 2), big(3)),
                    new Pair(powerOfTwo(54, 3), TWO),
                    new Pair(powerOfTwo(54, 2), powerOfTwo(53, 1)),
                    new Pair(powerOfTwo(63, -1), powerOfTwo(63, -8)),
                    new Pair(powerOfTwo(63, 1), big(3)),
                    new Pair(powerOfTwo(65, 0), powerOfTwo(64, 0)))
            .map(Pair::values)
            .toList();

    private GcdCases() {}

    private static List<Values> simplest() {
        List<Values> simplest = new ArrayList<>();
        for (int a = 1; a <= 14; a++) {
            List<Pair> ring = new ArrayList<>();
            for (int b = 1; b <= a; b++) {
                ring.addAll(List.of(Pair.of(a, b), Pair.of(b, a)));
            }
            ring.addAll(List.of(Pair.of(a, 0), Pair.of(0, a)));
            ring.forEach(pair -> simplest.add(pair.values()));
            if (a == 1) {
                simplest.add(Pair.of(0, 0).values());
            }
            // With four choices of signs, the first hundred end at 5.
            for (Pair pair : a <= 5 ? ring : List.<Pair>of()) {
                simplest.add(new Pair(pair.a(), pair.b().negate()).values());
                simplest.add(new Pair(pair.a().negate(), pair.b()).values());
                simplest.add(pair.times(big(-1)).values());
            }
        }
        return List.copyOf(simplest);
    }

    /** Zeros are left to {@code corner}, so that forgetting them costs one group. */
    static Corpus small(List<Values> smallest, Domain domain) {
        return new Corpus(
                smallest.stream()
                        .filter(input -> !Shrinking.numbers(input).contains(ZERO))
                        .toList(),
                arranged(domain, List.of(GcdCases::commonFactor, GcdCases::commonTwos, GcdCases::unrelated)));
    }

    static Corpus corner(Domain domain) {
        return new Corpus(
                pairs(
                        1, 1, 2, 2, 2, 1, 1, 2, 7, 7, 12, 4, 4, 12, 97, 1, 1024, 1024, 2048, 64, 1024, 3, 729, 512, 96,
                        64, 2584, 1597, 0, 0, 1, 0, 0, 1, 12, 0, 0, 12, -12, 0, 0, -12, 1, -1, -7, -7, -12, 4, 12, -4,
                        -8, -64),
                arranged(
                        domain,
                        List.of(
                                (dice, bits) -> Pair.of(1, 1).times(dice.upToWidth(bits)),
                                (dice, bits) -> new Pair(dice.upToWidth(bits / 2), ONE).times(dice.upToWidth(bits / 2)),
                                (dice, bits) -> new Pair(
                                        powerOfTwo(dice.between(1, bits - 1), 0),
                                        powerOfTwo(dice.between(1, bits - 1), 0)),
                                (dice, bits) ->
                                        new Pair(powerOfTwo(dice.between(1, bits - 1), 0), dice.upToWidth(bits)),
                                (dice, bits) -> neighbours(dice.upToWidth(bits)),
                                (dice, bits) -> fibonacci(dice.between(2, bits)))));
    }

    static Corpus large(Domain domain) {
        return new Corpus(
                LANDMARKS,
                arranged(
                        domain,
                        List.of(
                                GcdCases::commonFactor,
                                (dice, bits) -> fibonacci(bits),
                                GcdCases::commonTwos,
                                GcdCases::lopsided,
                                GcdCases::unrelated)));
    }

    static Corpus beyond() {
        return new Corpus(
                pairs(2, 3, 8, 12, 4, 12, 1, 0, 0, 1, 12, 0, 0, 5, 1, -1, -12, 8, 12, -8, -12, -8, 0, -5), List.of());
    }

    private static Pair commonFactor(Dice dice, int bits) {
        int shared = dice.between(2, bits * 2 / 3);
        return unrelated(dice, bits - shared).times(dice.ofWidth(shared));
    }

    /** A common power of two and an odd common factor, and more twos in one number than in the other. */
    private static Pair commonTwos(Dice dice, int bits) {
        int twos = dice.between(1, bits * 2 / 5);
        int extra = dice.between(0, bits / 6);
        Pair pair = commonFactor(dice, bits - twos - extra);
        return new Pair(pair.a().shiftLeft(twos + extra), pair.b().shiftLeft(twos));
    }

    /** A quotient too large for repeated subtraction, and for a float. */
    private static Pair lopsided(Dice dice, int bits) {
        return new Pair(dice.ofWidth(bits - 4), dice.ofWidth(dice.between(2, bits / 8)))
                .times(big(dice.between(2, 15)));
    }

    private static Pair unrelated(Dice dice, int bits) {
        return new Pair(dice.ofWidth(bits), dice.ofWidth(dice.between(bits - 3, bits)));
    }

    private static Pair neighbours(BigInteger n) {
        return new Pair(n.add(ONE), n);
    }

    /** The largest neighbouring Fibonacci numbers of so many bits: Euclid's worst case. */
    private static Pair fibonacci(int bits) {
        Pair pair = Pair.of(1, 1);
        while (pair.a().add(pair.b()).bitLength() <= bits) {
            pair = new Pair(pair.a().add(pair.b()), pair.a());
        }
        return pair;
    }

    /** Gives each pair any order and any signs that the domain allows. */
    private static List<Corpus.Recipe> arranged(Domain domain, List<BiFunction<Dice, Integer, Pair>> shapes) {
        return shapes.stream()
                .<Corpus.Recipe>map(shape -> (dice, bits) -> {
                    Pair pair = shape.apply(dice, bits);
                    if (domain == Domain.ORDERED ? pair.a().compareTo(pair.b()) < 0 : dice.oneIn(2)) {
                        pair = pair.swapped();
                    }
                    return (domain == Domain.INTEGERS
                                    ? new Pair(dice.eitherSign(pair.a()), dice.eitherSign(pair.b()))
                                    : pair)
                            .values();
                })
                .toList();
    }

    private static List<Values> pairs(long... inTurn) {
        return IntStream.range(0, inTurn.length / 2)
                .mapToObj(i -> Pair.of(inTurn[2 * i], inTurn[2 * i + 1]).values())
                .toList();
    }
}
