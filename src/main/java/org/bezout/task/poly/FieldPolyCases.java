package org.bezout.task.poly;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Dice;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;

/** Pairs over GF(p) of at most this degree, each built from a chosen gcd or quotient. */
record FieldPolyCases(int degree) {
    /** Builds one kind of pair. */
    @FunctionalInterface
    private interface Shape {
        PolyPair draw(Dice dice, BigInteger p);
    }

    static List<Values> simplest() {
        List<Values> simplest = new ArrayList<>();
        addAll(simplest, 2, 0, 1);
        addAll(simplest, 3, 0, 0);
        simplest.add(new PolyPair(Poly.of(1), Poly.of(2)).values(big(5)));
        addAll(simplest, 3, 1, 1);
        addAll(simplest, 2, 2, 2);
        addAll(simplest, 2, 3, 3);
        return simplest;
    }

    /** Every pair with deg f in the range and deg g no higher. */
    private static void addAll(List<Values> inputs, long p, int least, int most) {
        List<Poly> all = Numbers.allBelow(Collections.nCopies(most + 1, big(p))).stream()
                .map(Poly::new)
                .toList();
        for (Poly f : all) {
            for (Poly g : all) {
                if (f.degree() >= least && !g.isZero() && g.degree() <= f.degree()) {
                    inputs.add(new PolyPair(f, g).values(big(p)));
                }
            }
        }
    }

    static List<Values> landmarks() {
        return Stream.of(17, 31, 33, 55, 65)
                .map(Primes::widest)
                .flatMap(p -> Stream.of(
                        new PolyPair(Poly.of(-2, 1), Poly.of(3)).values(p),
                        new PolyPair(Poly.of(-2, -5, -7), Poly.of(-3, -11)).values(p)))
                .toList();
    }

    Corpus small(List<Values> smallest) {
        return corpus(smallest, this::plantedFactor, this::unrelated, this::chain);
    }

    Corpus corner() {
        return corpus(
                List.of(),
                (dice, p) -> new PolyPair(Poly.of(1), Poly.of(1)).times(any(dice, p, 0, degree)),
                (dice, p) -> new PolyPair(any(dice, p, 0, 0), Poly.of(1)).times(any(dice, p, 1, degree)),
                (dice, p) -> new PolyPair(any(dice, p, 1, degree / 2), Poly.of(1)).times(any(dice, p, 1, degree / 2)),
                (dice, p) -> new PolyPair(any(dice, p, 0, degree), any(dice, p, 0, 0)),
                (dice, p) -> new PolyPair(binomial(dice, p), binomial(dice, p)),
                (dice, p) ->
                        new PolyPair(any(dice, p, 1, degree - 2), any(dice, p, 0, degree - 2)).times(Poly.of(1, 0, 0)),
                (dice, p) -> new PolyPair(any(dice, p, degree / 2, degree / 2), any(dice, p, degree / 2, degree / 2)),
                this::repeatedFactor,
                this::chain);
    }

    Corpus large() {
        Corpus wide = corpus(landmarks(), this::plantedFactor, this::unrelated, this::chain, this::repeatedFactor);
        return new Corpus(wide.fixed(), Lists.plus(wide.recipes(), (dice, bits) -> {
            BigInteger p = Primes.draw(dice, Math.min(bits, 4));
            return plantedFactor(dice, p).ordered().values(p);
        }));
    }

    static Corpus beyond() {
        return new Corpus(
                Stream.of(
                                new PolyPair(Poly.of(1, 2), Poly.of(1, 3, 2)),
                                new PolyPair(Poly.of(3), Poly.of(2, 1)),
                                new PolyPair(Poly.of(2, 1), Poly.of()),
                                new PolyPair(Poly.of(), Poly.of(2, 1)),
                                new PolyPair(Poly.of(), Poly.of()),
                                new PolyPair(Poly.of(1, 0, -1), Poly.of(1, -1)),
                                new PolyPair(Poly.of(6, 8, 7), Poly.of(5, 1, 2)))
                        .map(pair -> pair.values().with("p", big(5)))
                        .toList(),
                List.of());
    }

    private static Corpus corpus(List<Values> fixed, Shape... shapes) {
        return new Corpus(
                fixed,
                Arrays.stream(shapes)
                        .<Corpus.Recipe>map(shape -> (dice, bits) -> {
                            BigInteger p = Primes.draw(dice, bits);
                            return shape.draw(dice, p).mod(p).ordered().values(p);
                        })
                        .toList());
    }

    private PolyPair plantedFactor(Dice dice, BigInteger p) {
        Poly factor = any(dice, p, 1, degree / 2);
        int rest = degree - factor.degree();
        return new PolyPair(any(dice, p, rest / 2, rest), any(dice, p, 1, rest)).times(factor);
    }

    private PolyPair repeatedFactor(Dice dice, BigInteger p) {
        Poly factor = any(dice, p, 1, degree / 4);
        return new PolyPair(factor.times(any(dice, p, 0, degree / 4)), any(dice, p, 1, degree / 2))
                .times(factor.times(factor));
    }

    private PolyPair unrelated(Dice dice, BigInteger p) {
        return new PolyPair(any(dice, p, degree / 2, degree), any(dice, p, 1, degree));
    }

    /** Euclid's algorithm run backwards. A quotient above the first degree makes the remainders skip a degree. */
    private PolyPair chain(Dice dice, BigInteger p) {
        PolyPair pair = new PolyPair(any(dice, p, 0, 2), Poly.of());
        while (pair.f().degree() < degree) {
            Poly quotient = any(dice, p, 1, Math.min(3, degree - pair.f().degree()));
            pair = new PolyPair(pair.combination(quotient, Poly.of(1)).mod(p), pair.f());
        }
        return pair;
    }

    /** xⁿ + c. */
    private Poly binomial(Dice dice, BigInteger p) {
        List<BigInteger> items = new ArrayList<>(List.of(ONE));
        items.addAll(Collections.nCopies(dice.between(0, degree - 1), ZERO));
        items.add(dice.pick(List.of(ZERO, p.subtract(ONE), dice.below(p))));
        return new Poly(items);
    }

    private static Poly any(Dice dice, BigInteger p, int leastDegree, int mostDegree) {
        List<BigInteger> items = dice.listBelow(p, dice.between(leastDegree, mostDegree));
        items.add(0, dice.nonZeroBelow(p));
        return new Poly(items);
    }
}
