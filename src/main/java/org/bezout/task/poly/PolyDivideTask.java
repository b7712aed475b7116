package org.bezout.task.poly;

import static org.bezout.task.common.Show.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Division;
import org.bezout.reference.Observer;
import org.bezout.reference.PolynomialDivision;
import org.bezout.task.Diagnosis;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** Division with remainder over GF(p). */
public final class PolyDivideTask extends FieldPolyTask {
    public PolyDivideTask() {
        super("poly-divide", "quotient", "remainder");
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        return super.nonsense(input)
                .or(() -> Poly.of(input, "g").mod(input.integer("p")).isZero()
                        ? fails("task.zero-divisor")
                        : Optional.empty());
    }

    @Override
    public Values solve(Values input) {
        return divide(input, Observer.none());
    }

    private static Values divide(Values input, Observer<PolynomialDivision.Step> observer) {
        Division division =
                PolynomialDivision.divide(input.vector("f"), input.vector("g"), input.integer("p"), observer);
        return Values.EMPTY.with("quotient", division.quotient()).with("remainder", division.remainder());
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        BigInteger p = input.integer("p");
        PolyPair pair = PolyPair.of(input).mod(p);
        Poly dividend = dividend(input, answer);
        if (!dividend.equals(pair.f())) {
            return fails("rejection.poly.division", dividend, pair.f(), Show.number(p));
        }
        Poly remainder = Poly.of(answer, "remainder").mod(p);
        return remainder.degree() < pair.g().degree()
                ? Optional.empty()
                : fails(
                        "rejection.poly.degree",
                        remainder,
                        remainder.degree(),
                        pair.g().degree());
    }

    /** qg + r. */
    static Poly dividend(Values input, Values answer) {
        BigInteger p = input.integer("p");
        return Poly.of(answer, "quotient")
                .mod(p)
                .times(Poly.of(input, "g"))
                .plus(Poly.of(answer, "remainder"))
                .mod(p);
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new PolyMistakes(this, inquiry).ofDivision();
    }

    @Override
    public Working working(Values input) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(cells("", "", Poly.of(input, "f").mod(input.integer("p"))));
        Values answer =
                divide(input, step -> rows.add(cells(show(step.term()), show(step.product()), show(step.remainder()))));
        return new Working(
                cells(Text.of("working.poly.term"), Text.of("working.poly.product"), Text.of("working.remainder")),
                rows,
                paraphrase(answer));
    }
}
