package org.bezout.task.poly;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.powerOfTwo;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Lists;

/** Pairs in Z[x] of at most this degree, each built from a chosen common factor and chosen contents. */
record IntegerPolyCases(int degree) {
    static List<Values> simplest() {
        List<Poly> polynomials = List.of(
                Poly.of(1),
                Poly.of(1, 0),
                Poly.of(1, 1),
                Poly.of(2),
                Poly.of(2, 2),
                Poly.of(-1),
                Poly.of(1, -1),
                Poly.of(2, 1),
                Poly.of(-1, 1),
                Poly.of(1, 0, -1),
                Poly.of(1, 2, 1),
                Poly.of(2, 3, 1),
                Poly.of(2, 1, 0));
        List<Values> simplest = new ArrayList<>();
        for (int i = 0; i < polynomials.size(); i++) {
            for (int j = 0; j <= i; j++) {
                PolyPair pair = new PolyPair(polynomials.get(i), polynomials.get(j));
                simplest.add(pair.values());
                simplest.add(pair.swapped().values());
            }
        }
        return simplest;
    }

    static List<Values> landmarks() {
        return Stream.of(11, 16, 21, 27, 32, 53, 64)
                .map(bits -> powerOfTwo(bits, 1))
                .flatMap(n -> Stream.of(
                        new PolyPair(Poly.of(3, 3).times(n), Poly.of(2).times(n)),
                        new PolyPair(Poly.of(3, 1), Poly.of(2, 3)).times(new Poly(List.of(n, n.add(TWO))))))
                .map(PolyPair::values)
                .toList();
    }

    Corpus small(List<Values> smallest) {
        return corpus(
                smallest,
                List.of(
                        (dice, bits) -> withContents(dice, plantedFactor(dice, bits / 4, bits / 4), 2),
                        (dice, bits) -> plantedFactor(dice, bits / 4, bits / 4),
                        (dice, bits) -> withContents(dice, chain(dice), 2),
                        (dice, bits) -> withContents(dice, cofactors(dice, bits / 3, degree - 1), 2)));
    }

    Corpus corner() {
        return corpus(
                List.of(),
                List.of(
                        (dice, bits) -> new PolyPair(Poly.of(1), Poly.of(dice.oneIn(2) ? 1 : -1))
                                .times(any(dice, bits / 2, 0, degree)),
                        (dice, bits) -> withContents(
                                dice, new PolyPair(Poly.of(1), Poly.of(1)).times(any(dice, bits / 4, 1, degree)), 3),
                        (dice, bits) -> new PolyPair(any(dice, bits / 4, 1, degree / 2), Poly.of(1))
                                .times(any(dice, bits / 4, 1, degree / 2)),
                        (dice, bits) -> withContents(dice, new PolyPair(any(dice, bits / 4, 0, 2), Poly.of(1)), 3),
                        (dice, bits) -> withContents(dice, new PolyPair(powerLessOne(dice), powerLessOne(dice)), 2),
                        (dice, bits) -> cofactors(dice, bits / 4, degree - 2).times(Poly.of(1, 0, 0)),
                        (dice, bits) -> withDerivative(any(dice, bits / 4, 1, 1), any(dice, 1, 1, degree - 3)),
                        (dice, bits) -> chain(dice)));
    }

    Corpus large() {
        // A sum of products needs a few bits more than each product.
        return corpus(
                landmarks(),
                List.of(
                        (dice, bits) -> plantedFactor(dice, bits / 2, bits / 2 - 3),
                        (dice, bits) -> withContents(dice, plantedFactor(dice, bits / 4, bits / 4 - 3), bits / 2),
                        (dice, bits) -> plantedFactor(dice, bits - 7, 4),
                        (dice, bits) -> withContents(dice, cofactors(dice, bits / 2, degree / 2), bits / 2)));
    }

    static Corpus beyond() {
        return new Corpus(
                Stream.of(
                                new PolyPair(Poly.of(1, 2), Poly.of(1, 3, 2)),
                                new PolyPair(Poly.of(4), Poly.of(2, 6)),
                                new PolyPair(Poly.of(2, 4), Poly.of()),
                                new PolyPair(Poly.of(), Poly.of(2, 4)),
                                new PolyPair(Poly.of(), Poly.of()))
                        .map(PolyPair::values)
                        .toList(),
                List.of());
    }

    private static Corpus corpus(List<Values> fixed, List<BiFunction<Dice, Integer, PolyPair>> shapes) {
        return new Corpus(
                fixed,
                shapes.stream()
                        .<Corpus.Recipe>map(shape -> (dice, bits) ->
                                shape.apply(dice, bits).ordered().values())
                        .toList());
    }

    private PolyPair plantedFactor(Dice dice, int factorBits, int cofactorBits) {
        Poly factor = any(dice, factorBits, 1, degree / 2);
        return cofactors(dice, cofactorBits, Math.min(degree - factor.degree(), degree * 2 / 3))
                .times(factor);
    }

    private static PolyPair cofactors(Dice dice, int bits, int mostDegree) {
        return new PolyPair(any(dice, bits, 1, mostDegree), any(dice, bits, 1, mostDegree));
    }

    /** Contents that share a factor, and are seldom equal. */
    private static PolyPair withContents(Dice dice, PolyPair pair, int bits) {
        BigInteger shared = dice.ofWidth(dice.between(bits / 2, bits - 1)).add(ONE);
        return new PolyPair(
                pair.f().times(shared.multiply(big(dice.between(1, 3)))),
                pair.g().times(shared.multiply(big(dice.between(1, 3)))));
    }

    /** Euclid's algorithm run backwards: a long sequence whose numbers stay small, and which may skip degrees. */
    private PolyPair chain(Dice dice) {
        PolyPair pair = new PolyPair(any(dice, 2, 0, 1), Poly.of());
        while (pair.f().degree() < degree) {
            Poly quotient = any(dice, 1, 1, Math.min(2, degree - pair.f().degree()));
            pair = new PolyPair(pair.combination(quotient, Poly.of(1)), pair.f());
        }
        return pair;
    }

    /** A polynomial with a squared factor, and its derivative. */
    private static PolyPair withDerivative(Poly squared, Poly rest) {
        Poly f = squared.times(squared).times(rest);
        return new PolyPair(
                f,
                new Poly(IntStream.range(0, f.degree())
                        .mapToObj(i -> f.items().get(i).multiply(big(f.degree() - i)))
                        .toList()));
    }

    /** xⁿ − 1. */
    private Poly powerLessOne(Dice dice) {
        return new Poly(Lists.with(Collections.nCopies(dice.between(1, degree) + 1, ZERO), 0, ONE)).plus(Poly.of(-1));
    }

    private static Poly any(Dice dice, int bits, int leastDegree, int mostDegree) {
        BigInteger bound = powerOfTwo(Math.max(1, bits), 0);
        List<BigInteger> items = dice.listBelow(bound, dice.between(leastDegree, mostDegree));
        items.add(0, dice.nonZeroBelow(bound));
        items.replaceAll(dice::eitherSign);
        return new Poly(items);
    }
}
