package org.bezout.task.crt;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Numbers;

/** Systems of at most so many congruences, each built from its solution. */
record CrtCases(int most) {
    /** Where a term of the sum, and then the product itself, outgrows an int, a double and a long. */
    static final List<Values> LANDMARKS = Stream.of(
                    big(1290),
                    powerOfTwo(16, 0),
                    powerOfTwo(18, 2),
                    powerOfTwo(21, 2),
                    powerOfTwo(27, 2),
                    powerOfTwo(31, -2),
                    powerOfTwo(32, 2),
                    powerOfTwo(54, 2),
                    powerOfTwo(63, 2))
            .map(n -> List.of(n, n.add(ONE)))
            .flatMap(moduli -> Stream.of(big(-1), Numbers.product(moduli).divide(big(7)))
                    .map(x -> Congruences.solvedBy(x, moduli)))
            .map(Congruences::values)
            .toList();

    static List<Values> simplest() {
        return Stream.of(
                        bigs(2),
                        bigs(3),
                        bigs(2, 3),
                        bigs(3, 2),
                        bigs(2, 5),
                        bigs(3, 4),
                        bigs(4, 3),
                        bigs(3, 5),
                        bigs(2, 3, 5))
                .flatMap(moduli ->
                        Numbers.allBelow(moduli).stream().map(residues -> new Congruences(residues, moduli).values()))
                .toList();
    }

    /** A lone congruence is left to {@code corner}, so that forgetting it costs one group. */
    Corpus small() {
        return new Corpus(
                simplest().stream()
                        .filter(input -> most == 1 || input.vector("moduli").size() > 1)
                        .toList(),
                List.of(
                        (dice, bits) -> anySolution(dice, moduli(dice, bits, dice.between(2, most))),
                        (dice, bits) -> anySolution(dice, moduli(dice, bits, dice.between(Math.min(3, most), most)))));
    }

    Corpus corner() {
        return new Corpus(
                List.of(),
                List.of(
                        (dice, bits) -> solvedBy(ZERO, moduli(dice, bits, dice.between(2, most))),
                        (dice, bits) -> solvedBy(big(-1), moduli(dice, bits, dice.between(2, most))),
                        (dice, bits) -> solvedBy(ONE, moduli(dice, bits, dice.between(2, most))),
                        (dice, bits) -> anySolution(dice, moduli(dice, bits / 2, 1)),
                        (dice, bits) -> anySolution(
                                dice,
                                dice.shuffled(dice.pick(List.of(
                                        bigs(4, 9),
                                        bigs(8, 9, 25),
                                        bigs(16, 27),
                                        bigs(6, 35),
                                        bigs(4, 15, 49),
                                        bigs(10, 21, 11))))),
                        (dice, bits) -> anySolution(
                                dice, dice.shuffled(Congruences.madeCoprime(List.of(TWO, dice.ofWidth(bits - 4))))),
                        (dice, bits) -> oneZeroResidue(dice, moduli(dice, bits, dice.between(2, most))),
                        (dice, bits) -> anySolution(dice, dice.shuffled(smallModuli(bits)))));
    }

    Corpus large() {
        return new Corpus(
                LANDMARKS,
                List.of(
                        (dice, bits) -> anySolution(dice, moduli(dice, bits, Math.min(2, most))),
                        (dice, bits) -> anySolution(dice, moduli(dice, bits, Math.min(bits / 8, most))),
                        (dice, bits) -> solvedBy(big(-1), moduli(dice, bits, dice.between(2, Math.min(4, most)))),
                        (dice, bits) -> anySolution(dice, dice.shuffled(smallModuli(bits))),
                        (dice, bits) -> anySolution(
                                dice,
                                dice.shuffled(
                                        Congruences.madeCoprime(List.of(dice.ofWidth(bits - 6), dice.ofWidth(4)))))));
    }

    static Corpus beyond() {
        return new Corpus(
                Stream.of(
                                new Congruences(bigs(7, 13), bigs(3, 5)),
                                new Congruences(bigs(-1, -2), bigs(3, 5)),
                                new Congruences(bigs(9), bigs(7)),
                                new Congruences(bigs(0, 3), bigs(1, 5)),
                                new Congruences(bigs(1, 3), bigs(4, 6)),
                                new Congruences(bigs(1, 2), bigs(4, 6)),
                                new Congruences(bigs(2, 2), bigs(5, 5)),
                                new Congruences(bigs(), bigs()))
                        .map(Congruences::values)
                        .toList(),
                List.of());
    }

    /** Moduli of about one size, in no order, whose product has about so many bits. */
    private static List<BigInteger> moduli(Dice dice, int bits, int count) {
        int many = Math.max(1, count);
        List<BigInteger> numbers = new ArrayList<>();
        for (int i = 0; i < many; i++) {
            int width = (bits + i) / many;
            numbers.add(dice.ofWidth(dice.between(width - 1, width)));
        }
        return dice.shuffled(Congruences.madeCoprime(numbers));
    }

    /** As many of the first primes as fit: each is tiny, and only their product is wide. */
    private List<BigInteger> smallModuli(int bits) {
        List<BigInteger> primes = new ArrayList<>();
        BigInteger product = ONE;
        for (BigInteger p = TWO;
                primes.size() < most && product.multiply(p).bitLength() <= bits;
                p = Numbers.nextCoprime(p, product)) {
            primes.add(p);
            product = product.multiply(p);
        }
        return primes;
    }

    private static Values oneZeroResidue(Dice dice, List<BigInteger> moduli) {
        return solvedBy(dice.below(Numbers.product(moduli)).multiply(dice.pick(moduli)), moduli);
    }

    private static Values anySolution(Dice dice, List<BigInteger> moduli) {
        return solvedBy(dice.below(Numbers.product(moduli)), moduli);
    }

    private static Values solvedBy(BigInteger x, List<BigInteger> moduli) {
        return Congruences.solvedBy(x, moduli).values();
    }
}
