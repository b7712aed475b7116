package org.bezout.task.poly;

import java.util.List;
import org.bezout.reference.Polynomial;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Values;
import org.bezout.task.common.AbstractTask;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** What the three polynomial tasks share. */
abstract class PolyTask extends AbstractTask {
    PolyTask(String id, List<Field> inputFields, String... answerFields) {
        super(id, inputFields, required(Field.Type.POLYNOMIAL, answerFields));
    }

    /** Both are non-zero and written without leading zeros, and deg f ≥ deg g. */
    @Override
    protected boolean within(Values input, Domain domain) {
        PolyPair pair = PolyPair.of(input);
        return !pair.g().isZero()
                && pair.f().degree() >= pair.g().degree()
                && pair.f().items().equals(input.vector("f"))
                && pair.g().items().equals(input.vector("g"));
    }

    @Override
    protected final int dimension(Values input) {
        return Math.max(input.vector("f").size(), input.vector("g").size()) - 1;
    }

    @Override
    public final List<Text> paraphrase(Values answer) {
        return answerFields().stream()
                .map(field -> Text.of(
                        "working.poly." + field.name(),
                        Poly.of(answer, field.name()).toString()))
                .toList();
    }

    static String show(Polynomial polynomial) {
        return Show.polynomial(polynomial.coefficients());
    }
}
