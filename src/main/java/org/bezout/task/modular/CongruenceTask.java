package org.bezout.task.modular;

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

/** All solutions of ax ≡ b (mod m). */
public final class CongruenceTask extends ModularTask {
    public CongruenceTask() {
        super(
                "linear-congruence",
                required(Field.Type.INTEGER, "a", "b", "m"),
                List.of(new Field("x", Field.Type.INTEGER, true), new Field("modulus", Field.Type.INTEGER, true)));
    }

    @Override
    Equation equation(Values input) {
        return new Equation(input.integer("a"), input.integer("b"), input.integer("m"));
    }

    @Override
    Values input(Equation equation) {
        return Values.EMPTY.with("a", equation.a()).with("b", equation.b()).with("m", equation.m());
    }

    @Override
    public Values solve(Values input) {
        return Modular.solve(input.integer("a"), input.integer("b"), input.integer("m"))
                .map(solutions -> Values.EMPTY.with("x", solutions.x()).with("modulus", solutions.modulus()))
                .orElseGet(() -> Values.EMPTY.with("x", Value.NONE).with("modulus", Value.NONE));
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        Equation equation = equation(input);
        BigInteger m = equation.m();
        BigInteger gcd = equation.gcd();
        boolean solvable = Numbers.divides(gcd, equation.b());
        if (solvable != answer.has("x")) {
            return fails(
                    solvable ? "rejection.congruence.exists" : "rejection.congruence.none",
                    Show.number(equation.a()),
                    Show.number(m),
                    Show.number(gcd),
                    Show.number(equation.b()));
        }
        if (!solvable) {
            return Optional.empty();
        }
        BigInteger x = answer.integer("x");
        if (!equation.isSolvedBy(x)) {
            return fails(
                    "rejection.product",
                    Show.factor(equation.a()),
                    Show.factor(x),
                    Show.number(equation.leftSide(x)),
                    Show.number(m),
                    Show.number(equation.b().mod(m)));
        }
        if (!answer.has("modulus")) {
            return fails("task.missing", "modulus");
        }
        BigInteger modulus = answer.integer("modulus");
        return modulus.equals(m.divide(gcd))
                ? Optional.empty()
                : fails("rejection.congruence.modulus", Show.number(m.divide(gcd)), Show.number(modulus));
    }

    @Override
    protected List<Values> simplest() {
        List<Equation> simplest = new ArrayList<>();
        for (int m = 2; m <= 8; m++) {
            for (int a = 1; a <= m; a++) {
                for (int b = 1; b <= m; b++) {
                    simplest.add(Equation.of(a % m, b % m, m));
                }
            }
            simplest.addAll(List.of(Equation.of(m + 1, m + 1, m), Equation.of(-1, 1, m), Equation.of(1, -1, m)));
        }
        return inputs(simplest);
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new ModularMistakes(this, inquiry).ofCongruence();
    }

    @Override
    List<Text> conclusion(Equation equation, Bezout bezout) {
        return List.of(Modular.solve(equation.a(), equation.b(), equation.m())
                .map(solutions -> Text.of(
                        "working.congruence",
                        bezout.gcd(),
                        Show.factor(equation.b()),
                        Show.factor(bezout.x()),
                        solutions.x(),
                        solutions.modulus()))
                .orElseGet(() -> Text.of("working.no-congruence", bezout.gcd(), equation.b())));
    }
}
