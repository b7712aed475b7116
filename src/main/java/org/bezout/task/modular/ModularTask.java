package org.bezout.task.modular;

import static java.math.BigInteger.ONE;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Bezout;
import org.bezout.reference.ExtendedEuclid;
import org.bezout.reference.Observer;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.AbstractTask;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.task.gcd.GcdWorking;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** What the inverse and the linear congruence share. */
abstract class ModularTask extends AbstractTask {
    ModularTask(String id, List<Field> inputFields, List<Field> answerFields) {
        super(id, inputFields, answerFields);
    }

    abstract Equation equation(Values input);

    abstract Values input(Equation equation);

    /** The lines that lead from Bézout's identity for a and m to the answer. */
    abstract List<Text> conclusion(Equation equation, Bezout bezout);

    final List<Values> inputs(List<Equation> equations) {
        return equations.stream().map(this::input).toList();
    }

    @Override
    protected final Optional<Text> nonsense(Values input) {
        BigInteger m = input.integer("m");
        return m.signum() > 0 ? Optional.empty() : fails("task.modulus", Show.number(m));
    }

    @Override
    protected final boolean within(Values input, Domain domain) {
        Equation equation = equation(input);
        int leastSign = Math.min(equation.a().signum(), equation.b().signum());
        return !equation.m().equals(ONE)
                && switch (domain) {
                    case ORDERED -> leastSign > 0 && equation.equals(equation.reduced());
                    case POSITIVE -> leastSign > 0;
                    case NON_NEGATIVE -> leastSign >= 0;
                    case INTEGERS -> true;
                };
    }

    @Override
    public final Text describe(Domain domain) {
        return Text.of("task.domain." + id() + "." + Ids.of(domain));
    }

    @Override
    public final Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 16, 1);
            case SMALL -> new Sizes(180, 12, 1);
            case CORNER -> new Sizes(50, 12, 1);
            case LARGE -> new Sizes(50, 1024, 1);
            case BEYOND -> new Sizes(10, 12, 1);
        };
    }

    @Override
    protected final Corpus corpus(Group group, Domain domain, Sizes sizes) {
        return switch (group) {
            // Zeros are left to corner, so that forgetting them costs one group.
            case EXAMPLES, SMALL ->
                corpus(
                        smallest(domain).stream()
                                .filter(input -> input.integer("a").signum() != 0)
                                .toList(),
                        ModularCases.USUAL,
                        domain);
            case CORNER -> corpus(inputs(ModularCases.CORNERS), ModularCases.SPECIAL, domain);
            case LARGE -> corpus(landmarks(), ModularCases.WIDE, domain);
            case BEYOND -> corpus(inputs(ModularCases.BEYOND), List.of(), domain);
        };
    }

    private Corpus corpus(List<Values> fixed, List<ModularCases.Shape> shapes, Domain domain) {
        return new Corpus(
                fixed,
                shapes.stream()
                        .<Corpus.Recipe>map(shape ->
                                (dice, bits) -> input(ModularCases.arranged(shape.draw(dice, bits), dice, domain)))
                        .toList());
    }

    @Override
    protected final List<Values> landmarks() {
        return inputs(ModularCases.LANDMARKS);
    }

    @Override
    protected final List<Values> moves(Values input) {
        return inputs(equation(input).moves());
    }

    @Override
    public final long textbookSteps(Values input) {
        return 20 + 2L * width(input);
    }

    @Override
    public final long naiveSteps(Values input) {
        Equation equation = equation(input);
        return Numbers.saturated(
                equation.m().max(equation.a().abs()).max(equation.b().abs()).add(big(textbookSteps(input))));
    }

    @Override
    public final Working working(Values input) {
        Equation equation = equation(input);
        Working euclid = GcdWorking.extendedEuclid(equation.a(), equation.m());
        List<Text> lines = new ArrayList<>(euclid.conclusion());
        lines.addAll(conclusion(equation, ExtendedEuclid.xgcd(equation.a(), equation.m(), Observer.none())));
        return new Working(euclid.columns(), euclid.rows(), lines);
    }
}
