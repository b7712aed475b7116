package org.bezout.task.modular;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Bezout;
import org.bezout.reference.Modular;
import org.bezout.task.Diagnosis;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** The inverse of a modulo m. */
public final class InverseTask extends ModularTask {
    public InverseTask() {
        super(
                "mod-inverse",
                required(Field.Type.INTEGER, "a", "m"),
                List.of(new Field("inverse", Field.Type.INTEGER, true)));
    }

    @Override
    Equation equation(Values input) {
        return new Equation(input.integer("a"), ONE, input.integer("m"));
    }

    @Override
    Values input(Equation equation) {
        return Values.EMPTY.with("a", equation.a()).with("m", equation.m());
    }

    @Override
    public Values solve(Values input) {
        return Values.EMPTY.with(
                "inverse",
                Modular.inverse(input.integer("a"), input.integer("m"))
                        .<Value>map(Value.Int::new)
                        .orElse(Value.NONE));
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        Equation equation = equation(input);
        BigInteger a = equation.a();
        BigInteger m = equation.m();
        if (!answer.has("inverse")) {
            return equation.isSolvable()
                    ? fails("rejection.inverse.exists", Show.number(a), Show.number(m))
                    : Optional.empty();
        }
        BigInteger x = answer.integer("inverse");
        if (equation.isSolvedBy(x)) {
            return Numbers.isReduced(x, m)
                    ? Optional.empty()
                    : fails("rejection.range", Show.number(x), Show.number(m));
        }
        return equation.isSolvable()
                ? fails(
                        "rejection.product",
                        Show.factor(a),
                        Show.factor(x),
                        Show.number(equation.leftSide(x)),
                        Show.number(m),
                        1)
                : fails("rejection.inverse.none", Show.number(a), Show.number(m), Show.number(equation.gcd()));
    }

    @Override
    protected List<Values> simplest() {
        List<Equation> simplest = new ArrayList<>();
        for (int m = 2; m <= 15; m++) {
            for (int a = 1; a <= m + 1; a++) {
                simplest.add(Equation.of(a, 1, m));
            }
            simplest.addAll(List.of(Equation.of(0, 1, m), Equation.of(-1, 1, m), Equation.of(-2, 1, m)));
        }
        return inputs(simplest);
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new ModularMistakes(this, inquiry).ofInverse();
    }

    @Override
    List<Text> conclusion(Equation equation, Bezout bezout) {
        return List.of(Modular.inverse(equation.a(), equation.m())
                .map(inverse -> Text.of("working.inverse", Show.factor(bezout.x()), equation.m(), inverse))
                .orElseGet(() -> Text.of("working.no-inverse")));
    }
}
