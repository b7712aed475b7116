package org.bezout.task.gcd;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import org.bezout.task.Diagnosis;
import org.bezout.task.Values;
import org.bezout.task.common.Inquiry;

/** The ways in which gcd code goes wrong. */
final class GcdMistakes {
    private final Inquiry inquiry;
    private final Pair pair;
    private final BigInteger gcd;

    GcdMistakes(Inquiry inquiry) {
        this.inquiry = inquiry;
        this.pair = Pair.of(inquiry.input());
        this.gcd = pair.gcd();
    }

    Optional<Diagnosis> find(GcdAlgorithm algorithm) {
        if (gcd.signum() > 0 && claims(gcd.negate()::equals) && negatesAMultipleToo()) {
            return inquiry.blame("negative-result", "gcd");
        }
        if (!pair.equals(pair.abs()) && inquiry.passes(pair.abs().values())) {
            return inquiry.blame("negative-input", "gcd");
        }
        if (pair.zeros() > 0 && inquiry.passes(probe(3, 2), probe(15, 9))) {
            return inquiry.blame("zero-input", "gcd");
        }
        if (claims(this::lacksOnlyTwos) && inquiry.passes(probe(15, 9)) && !inquiry.passes(probe(2, 2), probe(12, 8))) {
            return inquiry.blame("lost-power-of-two", "gcd");
        }
        if (isMultiple() && failsOnlyMultiples()) {
            return inquiry.blame("exact-multiple", "gcd");
        }
        Values probe = probe(39, 15);
        Optional<Values> coefficients = inquiry.answer()
                .filter(answer -> answer.has("x") && answer.integer("gcd").equals(gcd))
                .filter(unused -> inquiry.answers(
                        probe,
                        answer -> answer.integer("gcd").equals(Pair.of(probe).gcd())));
        if (coefficients.filter(answer -> fitsExchanged(pair, answer)).isPresent()
                && inquiry.answers(probe, answer -> fitsExchanged(Pair.of(probe), answer))) {
            return inquiry.blame("swapped-coefficients", "gcd");
        }
        if (coefficients.isPresent() && (inquiry.gentle() || !inquiry.passes(probe(15, 9), probe(12, 8)))) {
            return inquiry.blame("wrong-coefficients", algorithm == GcdAlgorithm.EUCLID ? "euclid" : "binary");
        }
        if (smallerFirst() && inquiry.passes(pair.swapped().values()) && !inquiry.passes(probe(15, 9), probe(12, 8))) {
            return inquiry.blame("argument-order", "gcd");
        }
        return Optional.empty();
    }

    private static boolean fitsExchanged(Pair pair, Values answer) {
        return pair.combination(answer.integer("y"), answer.integer("x")).equals(pair.gcd());
    }

    private boolean claims(Predicate<BigInteger> test) {
        return inquiry.answer()
                .filter(answer -> test.test(answer.integer("gcd")))
                .isPresent();
    }

    /** A −1 may be no more than a variable's starting value. */
    private boolean negatesAMultipleToo() {
        Pair multiple = pair.times(BigInteger.valueOf(3));
        return inquiry.answers(
                multiple.values(),
                answer -> answer.integer("gcd").equals(multiple.gcd().negate()));
    }

    private boolean lacksOnlyTwos(BigInteger claimed) {
        return claimed.signum() > 0
                && claimed.compareTo(gcd) < 0
                && claimed.shiftLeft(gcd.bitLength() - claimed.bitLength()).equals(gcd);
    }

    private boolean isMultiple() {
        return pair.zeros() == 0 && gcd.equals(pair.a().abs().min(pair.b().abs()));
    }

    /** Shrinking turns many a failure into one with b = 1, so small multiples must fail too. */
    private boolean failsOnlyMultiples() {
        return inquiry.passes(probe(15, 9), probe(12, 8), probe(8, 5))
                && !inquiry.passes(probe(1, 1), probe(2, 1), probe(12, 4), probe(7, 7));
    }

    private boolean smallerFirst() {
        return pair.a().abs().compareTo(pair.b().abs()) < 0;
    }

    /** A pair in the same order as the failing one, so that a fault of order is not taken for another. */
    private Values probe(long larger, long smaller) {
        return (smallerFirst() ? Pair.of(smaller, larger) : Pair.of(larger, smaller)).values();
    }
}
