package org.bezout.task.crt;

import static java.math.BigInteger.ONE;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bezout.task.Diagnosis;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Values;
import org.bezout.task.common.AbstractTask;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** What the Chinese remainder theorem and Garner's algorithm share. */
abstract class RemainderTask extends AbstractTask {
    RemainderTask(String id, List<Field> answerFields) {
        super(id, required(Field.Type.VECTOR, "residues", "moduli"), answerFields);
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        Congruences system = Congruences.of(input);
        if (system.residues().size() != system.size()) {
            return fails("task.residues-and-moduli", system.residues().size(), system.size());
        }
        return system.moduli().stream()
                .filter(m -> m.signum() <= 0)
                .findFirst()
                .map(m -> Text.of("task.modulus", Show.number(m)));
    }

    @Override
    protected final boolean within(Values input, Domain domain) {
        Congruences system = Congruences.of(input);
        return system.size() > 0
                && !system.moduli().contains(ONE)
                && system.equals(system.reduced())
                && system.sharingAFactor().isEmpty();
    }

    @Override
    public final Text describe(Domain domain) {
        return Text.of("task.domain.congruences");
    }

    /** Why x is not the least non-negative solution. */
    static Optional<Text> violationBy(BigInteger x, Congruences system) {
        OptionalInt broken = system.firstBrokenBy(x);
        if (broken.isPresent()) {
            BigInteger m = system.moduli().get(broken.getAsInt());
            BigInteger residue = system.residues().get(broken.getAsInt()).mod(m);
            return fails(
                    "rejection.crt.residue",
                    Show.factor(x),
                    Show.number(m),
                    Show.number(x.mod(m)),
                    Show.number(residue));
        }
        BigInteger lcm = system.lcm();
        return Numbers.isReduced(x, lcm)
                ? Optional.empty()
                : fails("rejection.range", Show.number(x), Show.number(lcm));
    }

    @Override
    public final Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 16, 5);
            case SMALL -> new Sizes(180, 14, 5);
            case CORNER -> new Sizes(50, 14, 5);
            case LARGE -> new Sizes(50, 1024, 16);
            case BEYOND -> new Sizes(10, 14, 5);
        };
    }

    @Override
    protected final Corpus corpus(Group group, Domain domain, Sizes sizes) {
        CrtCases cases = new CrtCases(sizes.dimension());
        return switch (group) {
            case EXAMPLES, SMALL -> cases.small();
            case CORNER -> cases.corner();
            case LARGE -> cases.large();
            case BEYOND -> CrtCases.beyond();
        };
    }

    /** The answer is as wide as the product of the moduli. */
    @Override
    protected final int width(Values input) {
        return Math.max(
                super.width(input), Numbers.product(input.vector("moduli")).bitLength());
    }

    @Override
    protected final int dimension(Values input) {
        return input.vector("moduli").size();
    }

    @Override
    protected final List<Values> simplest() {
        return CrtCases.simplest();
    }

    @Override
    protected final List<Values> landmarks() {
        return CrtCases.LANDMARKS;
    }

    @Override
    protected final List<Values> moves(Values input) {
        return Congruences.of(input).moves().stream().map(Congruences::values).toList();
    }

    @Override
    protected final Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new CrtMistakes(inquiry).find();
    }

    @Override
    public final long textbookSteps(Values input) {
        // Garner takes an inverse for every two moduli, and many programs first check that each two are coprime.
        long count = dimension(input);
        return 20 + count * (2L * width(input) + 10 * count);
    }

    @Override
    public final long naiveSteps(Values input) {
        // A search tries every x below the product, and nearly every try ends at the first congruence or the second.
        return Numbers.saturated(
                Numbers.product(input.vector("moduli")).shiftLeft(1).add(big(textbookSteps(input))));
    }
}
