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

    /** Read backwards, x is 1 with a leading zero, and that would be mere chance. */
    private Optional<Diagnosis> reversed() {
        return inquiry.answer().flatMap(answer -> {
            Values backwards = answer;
            for (Field field : task.answerFields()) {
                List<BigInteger> items = Lists.reversed(answer.vector(field.name()));
                if (!new Poly(items).isZero() && items.get(0).signum() == 0) {
                    return Optional.empty();
                }
                backwards = backwards.with(field.name(), items);
            }
            return task.rejection(input, backwards).isEmpty() && !inquiry.passes(probe(SHARING))
                    ? inquiry.blame("reversed-coefficients", "poly")
                    : Optional.empty();
        });
    }

    /** The two probes differ only in the divisor's leading coefficient. */
    private Optional<Diagnosis> missingInverse() {
        boolean onlyMonic = !pair.g().isZero()
                && !pair.g().leading().equals(ONE)
                && inquiry.passes(
                        probe(new PolyPair(Poly.of(1, 3, 3), Poly.of(1, 1))),
                        probe(new PolyPair(Poly.of(1, 3, 2), Poly.of(1, 1))))
                && !inquiry.passes(probe(new PolyPair(Poly.of(1, 3, 3), Poly.of(3, 3))));
        return onlyMonic && !hasRightGcd() ? inquiry.blame("missing-inverse", "poly") : Optional.empty();
    }

    private Optional<Diagnosis> stoppedEarly() {
        return inquiry.answer()
                .filter(answer -> PolyDivideTask.dividend(input, answer).equals(pair.f()))
                .flatMap(answer -> inquiry.blame("not-reduced", "remainder"));
    }

    private Optional<Diagnosis> exactMultiple() {
        boolean multiple = input.has("p")
                ? pair.f().remainder(pair.g(), input.integer("p")).isZero()
                : pair.f().exactQuotient(pair.g().primitive()).isPresent();
        return multiple
                        && inquiry.passes(probe(COPRIME), probe(SHARING))
                        && !inquiry.passes(
                                probe(new PolyPair(Poly.of(2, 7, 6), Poly.of(2, 3))),
                                probe(new PolyPair(Poly.of(1), Poly.of(1))))
                ? inquiry.blame("exact-multiple", "poly")
                : Optional.empty();
    }

    private boolean hasRightGcd() {
        BigInteger p = input.integer("p");
        return inquiry.answer()
                .filter(answer -> answer.has("gcd")
                        && Poly.of(answer, "gcd").mod(p).monic(p).equals(Poly.of(task.solve(input), "gcd")))
                .isPresent();
    }

    private Optional<Diagnosis> cofactors(Values answer) {
        if (!hasRightGcd()) {
            return Optional.empty();
        }
        BigInteger p = input.integer("p");
        Poly gcd = Poly.of(answer, "gcd").mod(p);
        // Modulo a tiny prime, any constant is a multiple of a constant gcd, so a monic case must pass.
        if (PolyXgcdTask.combination(input, answer).monic(p).equals(gcd)
                && inquiry.passes(probe(new PolyPair(Poly.of(1, 3, 3), Poly.of(1, 1))))) {
            return inquiry.blame("unscaled-coefficients", "poly");
        }
        if (task.rejection(input, answer.with("u", answer.get("v")).with("v", answer.get("u")))
                .isEmpty()) {
            return inquiry.blame("swapped-coefficients", "poly");
        }
        return inquiry.gentle() ? inquiry.blame("wrong-coefficients", "poly") : Optional.empty();
    }

    private Optional<Diagnosis> content(Values answer) {
        Poly gcd = EvaluationGcd.of(pair);
        Poly claimed = Poly.of(answer, "gcd").positive();
        if (claimed.isZero() || !claimed.primitive().equals(gcd.primitive())) {
            return Optional.empty();
        }
        // Code that always gives 1 has dropped more than the content.
        if (claimed.content().equals(ONE) && inquiry.passes(probe(SHARING))) {
            return inquiry.blame("content-dropped", "poly");
        }
        return Numbers.divides(gcd.content(), claimed.content()) && (inquiry.gentle() || gcd.degree() > 0)
                ? inquiry.blame("not-primitive", "poly")
                : Optional.empty();
    }

    /** The failing input with these polynomials. */
    private Values restated(PolyPair other) {
        return input.with("f", other.f().items()).with("g", other.g().items());
    }

    private Values probe(PolyPair other) {
        return input.has("p") ? other.values(PROBES_PRIME) : other.values();
    }
}
