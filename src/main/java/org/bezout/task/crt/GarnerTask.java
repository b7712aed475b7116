package org.bezout.task.crt;

import static org.bezout.task.common.Show.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.api.MixedRadix;
import org.bezout.reference.Garner;
import org.bezout.reference.Observer;
import org.bezout.task.Field;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** Garner's algorithm. The digits may be left out. */
public final class GarnerTask extends RemainderTask {
    public GarnerTask() {
        super(
                "garner",
                List.of(new Field("x", Field.Type.INTEGER, false), new Field("digits", Field.Type.VECTOR, true)));
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        Congruences system = Congruences.of(input);
        return super.nonsense(input)
                .or(() -> system.sharingAFactor()
                        .map(two -> Text.of(
                                "task.not-coprime",
                                Show.number(system.moduli().get(two.first())),
                                Show.number(system.moduli().get(two.second())),
                                Show.number(system.gcd(two)))));
    }

    @Override
    public Values solve(Values input) {
        MixedRadix solution = Garner.solve(input.vector("residues"), input.vector("moduli"), Observer.none());
        return Values.EMPTY.with("x", solution.x()).with("digits", solution.digits());
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        Congruences system = Congruences.of(input);
        BigInteger x = answer.integer("x");
        List<BigInteger> digits = digits(answer);
        return violationBy(x, system)
                .or(() -> digits.isEmpty() ? Optional.empty() : violationByDigits(digits, x, system));
    }

    /** The digits of an answer; none when they are not given. */
    static List<BigInteger> digits(Values answer) {
        return answer.has("digits") ? answer.vector("digits") : List.of();
    }

    static Optional<Text> violationByDigits(List<BigInteger> digits, BigInteger x, Congruences system) {
        if (digits.size() != system.size()) {
            return fails("rejection.garner.count", digits.size(), system.size());
        }
        for (int i = 0; i < digits.size(); i++) {
            if (!Numbers.isReduced(digits.get(i), system.moduli().get(i))) {
                return fails(
                        "rejection.garner.range",
                        Show.indexed("q", i),
                        Show.number(digits.get(i)),
                        Show.number(system.moduli().get(i)));
            }
        }
        BigInteger value = system.valueOf(digits);
        return value.equals(x)
                ? Optional.empty()
                : fails("rejection.garner.value", Show.list(digits), Show.number(value), Show.number(x));
    }

    @Override
    public Working working(Values input) {
        Congruences system = Congruences.of(input);
        List<Garner.Step> steps = new ArrayList<>();
        MixedRadix solution = Garner.solve(system.residues(), system.moduli(), steps::add);
        List<BigInteger> digits = solution.digits();
        List<String> formulas =
                new ArrayList<>(system.residues().stream().map(Show::factor).toList());
        for (Garner.Step step : steps) {
            formulas.set(step.i(), "(" + formulas.get(step.i()) + " - " + digits.get(step.j()) + ")·" + step.inverse());
        }
        List<List<Text>> rows = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < system.size(); i++) {
            BigInteger m = system.moduli().get(i);
            rows.add(cells(system.residues().get(i), m, formulas.get(i) + " mod " + m, digits.get(i)));
            terms.add(digits.get(i)
                    + (i == 0 ? "" : "·" + Numbers.product(system.moduli().subList(0, i))));
        }
        String sum = terms.size() > 1 ? String.join(" + ", terms) + " = " : "";
        return new Working(
                cells("r", "m", Text.of("working.garner.formula"), Text.of("working.garner.digit")),
                rows,
                List.of(Text.of("working.garner.inverses"), Text.verbatim("x = " + sum + solution.x())));
    }
}
