package org.bezout.task.poly;

import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Values;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;
import org.bezout.text.Text;

/** What the two polynomial tasks over GF(p) share. */
abstract class FieldPolyTask extends PolyTask {
    FieldPolyTask(String id, String... answerFields) {
        super(
                id,
                Lists.plus(required(Field.Type.POLYNOMIAL, "f", "g"), new Field("p", Field.Type.INTEGER, false)),
                answerFields);
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        return Primes.refusal(input.integer("p"));
    }

    @Override
    protected final boolean within(Values input, Domain domain) {
        PolyPair pair = PolyPair.of(input);
        return super.within(input, domain) && pair.equals(pair.mod(input.integer("p")));
    }

    @Override
    public final Text describe(Domain domain) {
        return Text.of("task.domain.poly.field");
    }

    @Override
    public final Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 4, 8);
            case SMALL -> new Sizes(180, 4, 6);
            case CORNER -> new Sizes(60, 5, 8);
            case LARGE -> new Sizes(50, 256, 20);
            case BEYOND -> new Sizes(8, 4, 6);
        };
    }

    @Override
    protected final Corpus corpus(Group group, Domain domain, Sizes sizes) {
        FieldPolyCases cases = new FieldPolyCases(sizes.dimension());
        return switch (group) {
            case EXAMPLES, SMALL -> cases.small(smallest(domain));
            case CORNER -> cases.corner();
            case LARGE -> cases.large();
            case BEYOND -> FieldPolyCases.beyond();
        };
    }

    @Override
    protected final List<Values> simplest() {
        return FieldPolyCases.simplest();
    }

    @Override
    protected final List<Values> landmarks() {
        return FieldPolyCases.landmarks();
    }

    @Override
    protected final List<Values> moves(Values input) {
        BigInteger p = input.integer("p");
        PolyPair pair = PolyPair.of(input);
        List<Values> moves = new ArrayList<>();
        Primes.smaller(p).forEach(prime -> moves.add(pair.values(prime)));
        moves.add(new PolyPair(pair.g(), pair.f().remainder(pair.g().mod(p), p)).values(p));
        pair.moves().forEach(move -> moves.add(move.values().with("p", p)));
        return moves;
    }

    @Override
    public final long textbookSteps(Values input) {
        // Some programs take an inverse for every term that they cancel.
        long terms = dimension(input) + 2L;
        return 50 + terms * (12 * terms + 4L * width(input));
    }

    @Override
    public final long naiveSteps(Values input) {
        return Numbers.saturated(
                input.integer("p").multiply(big(2L * (dimension(input) + 2))).add(big(textbookSteps(input))));
    }
}
