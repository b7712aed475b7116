package org.bezout.task.gcd;

import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Bezout;
import org.bezout.task.Diagnosis;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.task.Working;
import org.bezout.task.common.AbstractTask;
import org.bezout.task.common.Corpus;
import org.bezout.task.common.Inquiry;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** One of the four gcd tasks. They differ in the algorithm asked for, and in whether x and y are wanted. */
public final class GcdTask extends AbstractTask {
    private final GcdAlgorithm algorithm;
    private final boolean extended;

    private GcdTask(String id, GcdAlgorithm algorithm, boolean extended) {
        super(
                id,
                required(Field.Type.INTEGER, "a", "b"),
                extended ? required(Field.Type.INTEGER, "gcd", "x", "y") : required(Field.Type.INTEGER, "gcd"));
        this.algorithm = algorithm;
        this.extended = extended;
    }

    public static List<Task> all() {
        return List.of(
                new GcdTask("gcd-euclid", GcdAlgorithm.EUCLID, false),
                new GcdTask("gcd-binary", GcdAlgorithm.BINARY, false),
                new GcdTask("xgcd-euclid", GcdAlgorithm.EUCLID, true),
                new GcdTask("xgcd-binary", GcdAlgorithm.BINARY, true));
    }

    @Override
    public Optional<Task> variant(String name) {
        return algorithm == GcdAlgorithm.BINARY && name.equalsIgnoreCase("knuth")
                ? Optional.of(new GcdTask(id(), GcdAlgorithm.KNUTH, extended))
                : Optional.empty();
    }

    @Override
    protected Optional<Text> nonsense(Values input) {
        return Optional.empty();
    }

    @Override
    protected boolean within(Values input, Domain domain) {
        Pair pair = Pair.of(input);
        int leastSign = Math.min(pair.a().signum(), pair.b().signum());
        return switch (domain) {
            case ORDERED -> leastSign > 0 && pair.b().compareTo(pair.a()) <= 0;
            case POSITIVE -> leastSign > 0;
            case NON_NEGATIVE -> leastSign >= 0;
            case INTEGERS -> true;
        };
    }

    @Override
    public Values fitted(Values input, Domain domain) {
        Values swapped = Pair.of(input).swapped().values();
        return !within(input, domain) && within(swapped, domain) ? swapped : input;
    }

    @Override
    public Text describe(Domain domain) {
        return Text.of("task.domain.gcd." + Ids.of(domain));
    }

    @Override
    public Values solve(Values input) {
        Pair pair = Pair.of(input);
        if (!extended) {
            return Values.EMPTY.with("gcd", algorithm.gcd(pair.a(), pair.b()));
        }
        Bezout bezout = algorithm.xgcd(pair.a(), pair.b());
        return Values.EMPTY.with("gcd", bezout.gcd()).with("x", bezout.x()).with("y", bezout.y());
    }

    @Override
    protected Optional<Text> violation(Values input, Values answer) {
        Pair pair = Pair.of(input);
        BigInteger claimed = answer.integer("gcd");
        if (claimed.signum() < 0) {
            return fails("rejection.gcd.negative", Show.number(claimed));
        }
        for (BigInteger n : List.of(pair.a(), pair.b())) {
            if (!Numbers.divides(claimed, n)) {
                return fails("rejection.gcd.no-divisor", Show.number(claimed), Show.number(n));
            }
        }
        // A common divisor that is also a combination of a and b is the greatest, so most answers need no gcd.
        if (extended
                && pair.combination(answer.integer("x"), answer.integer("y")).equals(claimed)) {
            return Optional.empty();
        }
        BigInteger gcd = pair.gcd();
        if (!claimed.equals(gcd)) {
            return fails("rejection.gcd.not-greatest", Show.number(claimed), Show.number(gcd));
        }
        return extended
                ? fails(
                        "rejection.gcd.identity",
                        pair.identity(answer.integer("x"), answer.integer("y")),
                        Show.number(gcd))
                : Optional.empty();
    }

    @Override
    public Sizes defaultSizes(Group group) {
        return switch (group) {
            case EXAMPLES -> new Sizes(0, 16, 1);
            case SMALL -> new Sizes(180, 12, 1);
            case CORNER -> new Sizes(50, 12, 1);
            case LARGE -> new Sizes(50, 1024, 1);
            case BEYOND -> new Sizes(12, 12, 1);
        };
    }

    @Override
    protected Corpus corpus(Group group, Domain domain, Sizes sizes) {
        return switch (group) {
            case EXAMPLES, SMALL -> GcdCases.small(smallest(domain), domain);
            case CORNER -> GcdCases.corner(domain);
            case LARGE -> GcdCases.large(domain);
            case BEYOND -> GcdCases.beyond();
        };
    }

    @Override
    protected List<Values> simplest() {
        return GcdCases.SIMPLEST;
    }

    @Override
    protected List<Values> landmarks() {
        return GcdCases.LANDMARKS;
    }

    @Override
    protected List<Values> moves(Values input) {
        return Pair.of(input).moves().stream().map(Pair::values).toList();
    }

    @Override
    protected boolean halves() {
        return algorithm != GcdAlgorithm.EUCLID;
    }

    @Override
    public long textbookSteps(Values input) {
        // Lamé's bound is 1.44 divisions a bit. Each bit of each number costs a halving, and at most a subtraction.
        return 10 + (algorithm == GcdAlgorithm.EUCLID ? 2L : 4L) * width(input);
    }

    @Override
    public long naiveSteps(Values input) {
        Pair pair = Pair.of(input);
        return Numbers.saturated(pair.a().abs().max(pair.b().abs()).add(big(textbookSteps(input))));
    }

    @Override
    protected Optional<Diagnosis> mistake(Inquiry inquiry) {
        return new GcdMistakes(inquiry).find(algorithm);
    }

    @Override
    public Working working(Values input) {
        Pair pair = Pair.of(input);
        return extended ? GcdWorking.extended(algorithm, pair) : GcdWorking.plain(algorithm, pair);
    }
}
