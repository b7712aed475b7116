package org.bezout.task.poly;

import static java.math.BigInteger.ONE;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.task.Diagnosis;
import org.bezout.task.Field;
import org.bezout.task.Values;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;

/** The ways in which polynomial code goes wrong. */
final class PolyMistakes {
    private static final BigInteger PROBES_PRIME = big(7);
    private static final PolyPair COPRIME = new PolyPair(Poly.of(3, 2, 1), Poly.of(2, 1));
    private static final PolyPair SHARING = COPRIME.times(Poly.of(1, 2));
    private static final Poly NON_MONIC_GCD = Poly.of(2, 3);
    private static final PolyPair NON_MONIC = COPRIME.times(NON_MONIC_GCD);

    private final PolyTask task;
    private final Inquiry inquiry;
    private final Values input;
    private final PolyPair pair;

    PolyMistakes(PolyTask task, Inquiry inquiry) {
        this.task = task;
        this.inquiry = inquiry;
        this.input = inquiry.input();
        this.pair = input.has("p") ? PolyPair.of(input).mod(input.integer("p")) : PolyPair.of(input);
    }

    Optional<Diagnosis> ofDivision() {
        return outsideTheDomain().or(this::reversed).or(this::missingInverse).or(this::stoppedEarly);
    }

    Optional<Diagnosis> ofExtendedGcd() {
        return outsideTheDomain()
                .or(this::reversed)
                .or(this::missingInverse)
                .or(this::exactMultiple)
                .or(() -> inquiry.answer().flatMap(this::cofactors));
    }

    Optional<Diagnosis> ofIntegerGcd() {
        return outsideTheDomain()
                .or(this::reversed)
                .or(() -> inquiry.answer().flatMap(this::content))
                .or(this::exactMultiple);
    }

    private Optional<Diagnosis> outsideTheDomain() {
        if (pair.f().isZero() || pair.g().isZero()) {
            return inquiry.passes(probe(SHARING)) ? inquiry.blame("zero-input", "poly") : Optional.empty();
        }
        if (pair.f().degree() < pair.g().degree() && inquiry.passes(restated(pair.swapped()))) {
            return inquiry.blame("argument-order", "poly");
        }
        return !restated(pair).equals(input) && inquiry.passes(restated(pair))
                ? inquiry.blame("unreduced-input", "poly")
                : Optional.empty();
    }

    private Optional<Diagnosis> reversed() {
        Values probe = probe(SHARING);
        return inquiry.answer()
                                .filter(answer -> isRightBackwards(input, answer))
                                .isPresent()
                        && inquiry.answers(probe, answer -> isRightBackwards(probe, answer))
                        && !inquiry.passes(probe)
                ? inquiry.blame("reversed-coefficients", "poly")
                : Optional.empty();
    }

    /** Whether it is right with one of its polynomials reversed, or with all of them. */
    private boolean isRightBackwards(Values asked, Values answer) {
        Values all = answer;
        for (Field field : task.answerFields()) {
            List<BigInteger> items = Lists.reversed(answer.vector(field.name()));
            if (task.rejection(asked, answer.with(field.name(), items)).isEmpty()) {
                return true;
            }
            all = all.with(field.name(), items);
        }
        return task.rejection(asked, all).isEmpty();
    }

    /** The two probes differ only in the divisor's leading coefficient. */
    private Optional<Diagnosis> missingInverse() {
        boolean onlyMonic = !pair.g().isZero()
                && !pair.g().leading().equals(ONE)
                && inquiry.passes(
                        probe(new PolyPair(Poly.of(1, 3, 3), Poly.of(1, 1))),
                        probe(new PolyPair(Poly.of(1, 3, 2), Poly.of(1, 1))))
                && !inquiry.passes(probe(new PolyPair(Poly.of(1, 3, 3), Poly.of(3, 3))));
        return onlyMonic
                        && inquiry.answer()
                                .filter(answer -> hasRightGcd(input, answer))
                                .isEmpty()
                ? inquiry.blame("missing-inverse", "poly")
                : Optional.empty();
    }

    private Optional<Diagnosis> stoppedEarly() {
        Values probe = probe(new PolyPair(Poly.of(3, 2, 1), Poly.of(2, 1, 5)));
        return inquiry.answer().filter(answer -> isPartlyDivided(input, answer)).isPresent()
                        && inquiry.answers(probe, answer -> isPartlyDivided(probe, answer))
                ? inquiry.blame("not-reduced", "remainder")
                : Optional.empty();
    }

    /** Whether the remainder is f less a multiple of g, and can be divided further. */
    private static boolean isPartlyDivided(Values asked, Values answer) {
        BigInteger p = asked.integer("p");
        PolyPair pair = PolyPair.of(asked).mod(p);
        Poly remainder = Poly.of(answer, "remainder").mod(p);
        return remainder.degree() >= pair.g().degree()
                && remainder.remainder(pair.g(), p).equals(pair.f().remainder(pair.g(), p));
    }

    private Optional<Diagnosis> exactMultiple() {
        boolean multiple = input.has("p")
                ? pair.f().remainder(pair.g(), input.integer("p")).isZero()
                : pair.f().exactQuotient(pair.g().primitive()).isPresent();
        return multiple
                        && inquiry.passes(probe(COPRIME), probe(SHARING), probe(NON_MONIC))
                        && !inquiry.passes(
                                probe(new PolyPair(Poly.of(2, 7, 6), Poly.of(2, 3))),
                                probe(new PolyPair(Poly.of(1), Poly.of(1))))
                ? inquiry.blame("exact-multiple", "poly")
                : Optional.empty();
    }

    private boolean hasRightGcd(Values asked, Values answer) {
        BigInteger p = asked.integer("p");
        return answer.has("gcd") && Poly.of(answer, "gcd").mod(p).monic(p).equals(Poly.of(task.solve(asked), "gcd"));
    }

    private Optional<Diagnosis> cofactors(Values answer) {
        Values probe = probe(SHARING);
        if (!hasRightGcd(input, answer) || !inquiry.answers(probe, other -> hasRightGcd(probe, other))) {
            return Optional.empty();
        }
        if (isUnscaled(input, answer) && inquiry.answers(probe, other -> isUnscaled(probe, other))) {
            return inquiry.blame("unscaled-coefficients", "poly");
        }
        if (fitsExchanged(input, answer) && inquiry.answers(probe, other -> fitsExchanged(probe, other))) {
            return inquiry.blame("swapped-coefficients", "poly");
        }
        return inquiry.gentle() ? inquiry.blame("wrong-coefficients", "poly") : Optional.empty();
    }

    private static boolean isUnscaled(Values asked, Values answer) {
        BigInteger p = asked.integer("p");
        return PolyXgcdTask.combination(asked, answer)
                .monic(p)
                .equals(Poly.of(answer, "gcd").mod(p));
    }

    private boolean fitsExchanged(Values asked, Values answer) {
        return task.rejection(asked, answer.with("u", answer.get("v")).with("v", answer.get("u")))
                .isEmpty();
    }

    private Optional<Diagnosis> content(Values answer) {
        Poly gcd = EvaluationGcd.of(pair);
        Poly claimed = Poly.of(answer, "gcd").positive();
        // Code that always gives 1, or a monic gcd, has lost more than the content.

        if (!hasPrimitivePart(answer, gcd.primitive())
                || !inquiry.answers(probe(NON_MONIC), other -> hasPrimitivePart(other, NON_MONIC_GCD))) {
            return Optional.empty();
        }
        if (claimed.content().equals(ONE)) {
            return inquiry.blame("content-dropped", "poly");
        }
        return Numbers.divides(gcd.content(), claimed.content()) && (inquiry.gentle() || gcd.degree() > 0)
                ? inquiry.blame("not-primitive", "poly")
                : Optional.empty();
    }

    private static boolean hasPrimitivePart(Values answer, Poly part) {
        Poly claimed = Poly.of(answer, "gcd").positive();
        return !claimed.isZero() && claimed.primitive().equals(part);
    }

    /** The failing input with these polynomials. */
    private Values restated(PolyPair other) {
        return input.with("f", other.f().items()).with("g", other.g().items());
    }

    private Values probe(PolyPair other) {
        return input.has("p") ? other.values(PROBES_PRIME) : other.values();
    }
}
