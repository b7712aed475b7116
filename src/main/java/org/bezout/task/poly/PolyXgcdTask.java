package org.bezout.task.poly;

import static org.bezout.task.common.Show.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.api.PolyBezout;
import org.bezout.reference.Observer;
import org.bezout.reference.PolynomialEuclid;
import org.bezout.task.Diagnosis;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** The extended Euclidean algorithm over GF(p). */
public final class PolyXgcdTask extends FieldPolyTask {
    public PolyXgcdTask() {
        super("poly-xgcd", "gcd", "u", "v");
    }

    @Override
    public Values solve(Values input) {
        return xgcd(input, Observer.none());
    }

    private static Values xgcd(Values input, Observer<PolynomialEuclid.Step> observer) {
        PolyBezout bezout = PolynomialEuclid.xgcd(input.vector("f"), input.vector("g"), input.integer("p"), observer);
        return Values.EMPTY.with("gcd", bezout.gcd()).with("u", bezout.u()).with("v", bezout.v());
    }

    /** A common divisor that is also a combination of f and g is the greatest. */
    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        BigInteger p = input.integer("p");
        PolyPair pair = PolyPair.of(input).mod(p);
        Poly claimed = Poly.of(answer, "gcd").mod(p);
        for (Poly multiple : List.of(pair.f(), pair.g())) {
            if (!multiple.remainder(claimed, p).isZero()) {
                return fails("rejection.poly.no-divisor-mod", claimed, multiple, Show.number(p));
            }
        }
        Poly combination = combination(input, answer);
        return combination.equals(claimed)
                ? Optional.empty()
                : fails("rejection.poly.identity", combination, claimed, Show.number(p));
    }

    /** uf + vg. */
    /** The gcd that an answer of u and v alone stands for. */
    public static List<BigInteger> combined(Values input, Values answer) {
        return combination(input, answer).items();
    }

    static Poly combination(Values input, Values answer) {
        BigInteger p = input.integer("p");
        return PolyPair.of(input)
                .combination(Poly.of(answer, "u").mod(p), Poly.of(answer, "v").mod(p))
                .mod(p);
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new PolyMistakes(this, inquiry).ofExtendedGcd();
    }

    @Override
    public Working working(Values input) {
        PolyPair pair = PolyPair.of(input).mod(input.integer("p"));
        List<List<Text>> rows = new ArrayList<>(List.of(cells("", pair.f(), 1, 0), cells("", pair.g(), 0, 1)));
        Values answer = xgcd(
                input,
                step -> rows.add(cells(
                        show(step.quotient()),
                        show(step.row().r()),
                        show(step.row().u()),
                        show(step.row().v()))));
        List<Text> conclusion = new ArrayList<>(paraphrase(answer));
        if (!answer.vector("gcd").isEmpty()) {
            conclusion.add(0, Text.of("working.poly.monic"));
        }
        return new Working(
                cells(Text.of("working.quotient"), Text.of("working.remainder"), "u", "v"), rows, conclusion);
    }
}
