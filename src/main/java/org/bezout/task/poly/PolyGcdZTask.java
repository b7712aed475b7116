package org.bezout.task.poly;

import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Show.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.reference.Observer;
import org.bezout.reference.PrimitiveEuclid;
import org.bezout.task.Diagnosis;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Numbers;
import org.bezout.text.Text;

/** The gcd in Z[x]. */
public final class PolyGcdZTask extends PolyTask {
    public PolyGcdZTask() {
        super("poly-gcd-z", required(Field.Type.POLYNOMIAL, "f", "g"), "gcd");
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        return Optional.empty();
    }

    @Override
    public Text describe(Domain domain) {
        return Text.of("task.domain.poly.integers");
    }

    @Override
    public Values solve(Values input) {
        return Values.EMPTY.with("gcd", PrimitiveEuclid.gcd(input.vector("f"), input.vector("g"), Observer.none()));
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        PolyPair pair = PolyPair.of(input);
        Poly claimed = Poly.of(answer, "gcd");
        Poly gcd = EvaluationGcd.of(pair);
        if (claimed.positive().equals(gcd)) {
            return Optional.empty();
        }
        for (Poly multiple : List.of(pair.f(), pair.g())) {
            if (multiple.exactQuotient(claimed).isEmpty()) {
                return fails("rejection.poly.no-divisor", claimed, multiple);
            }
        }
        return fails("rejection.gcd.not-greatest", claimed, gcd);
    }

    @Override
    public Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 8, 8);
            case SMALL -> new Sizes(180, 8, 5);
            case CORNER -> new Sizes(60, 8, 6);
            case LARGE -> new Sizes(50, 128, 12);
            case BEYOND -> new Sizes(8, 8, 5);
        };
    }

    @Override
    protected Corpus corpus(Group group, Domain domain, Sizes sizes) {
        IntegerPolyCases cases = new IntegerPolyCases(sizes.dimension());
        return switch (group) {
            case EXAMPLES, SMALL -> cases.small(smallest(domain));
            case CORNER -> cases.corner();
            case LARGE -> cases.large();
            case BEYOND -> IntegerPolyCases.beyond();
        };
    }

    /** Code that takes the content out only at the end is right too, so its numbers must fit as well. */
    @Override
    protected boolean isGentle(Values input) {
        return super.isGentle(input) && Growth.peak(PolyPair.of(input), false) <= Integer.MAX_VALUE;
    }

    @Override
    protected List<Values> simplest() {
        return IntegerPolyCases.simplest();
    }

    @Override
    protected List<Values> landmarks() {
        return IntegerPolyCases.landmarks();
    }

    /** The gcd and the cofactors shrink apart: changing f or g alone leaves a gcd of 1, which most faults get right. */
    @Override
    protected List<Values> moves(Values input) {
        PolyPair pair = PolyPair.of(input);
        Poly gcd = EvaluationGcd.of(pair);
        PolyPair cofactors = new PolyPair(
                pair.f().exactQuotient(gcd).orElseThrow(),
                pair.g().exactQuotient(gcd).orElseThrow());
        List<PolyPair> moves = new ArrayList<>(List.of(
                cofactors,
                new PolyPair(pair.f().primitive(), pair.g().primitive()),
                new PolyPair(Poly.of(1, 0), Poly.of(1)).times(gcd),
                new PolyPair(Poly.of(1, 1), Poly.of(1, 0)).times(gcd),
                cofactors.times(Poly.of(1, 1))));
        gcd.moves().forEach(smaller -> moves.add(cofactors.times(smaller)));
        cofactors.moves().forEach(smaller -> moves.add(smaller.times(gcd)));
        return moves.stream().map(PolyPair::values).toList();
    }

    @Override
    public long textbookSteps(Values input) {
        // The coefficients grow by about twice their width at each step, and Euclid's algorithm finds their content.
        long terms = dimension(input) + 2L;
        return 50 + terms * terms * (12 + 4L * width(input));
    }

    @Override
    public long naiveSteps(Values input) {
        return Numbers.saturated(big(Growth.peak(PolyPair.of(input), true)).add(big(textbookSteps(input))));
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new PolyMistakes(this, inquiry).ofIntegerGcd();
    }

    @Override
    public Working working(Values input) {
        List<List<Text>> rows = new ArrayList<>();
        Poly gcd = new Poly(PrimitiveEuclid.gcd(
                input.vector("f"),
                input.vector("g"),
                step -> rows.add(cells(
                        show(step.dividend()),
                        show(step.divisor()),
                        show(step.remainder()),
                        show(step.primitivePart())))));
        PolyPair pair = PolyPair.of(input);
        return new Working(
                cells(
                        Text.of("working.poly.dividend"),
                        Text.of("working.poly.divisor"),
                        Text.of("working.poly.pseudo-remainder"),
                        Text.of("working.poly.primitive-part")),
                rows,
                List.of(
                        Text.of(
                                "working.poly.contents",
                                pair.f().content(),
                                pair.g().content(),
                                gcd.content(),
                                gcd.primitive()),
                        Text.of("working.poly.gcd", gcd)));
    }
}
