package org.bezout.task.common;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.task.Domain;
import org.bezout.task.Evidence;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** What every task does alike. A family adds its mathematics, and is given only values of the right shape. */
public abstract class AbstractTask implements Task {
    /** The most that slow but right code needs for a case of {@code small} or {@code corner}. */
    public static final long GENTLE_STEPS = 30_000;

    private static final int MOST_SMALLEST = 100;
    private static final int MOST_SMALLER = 200;
    private static final int DRAWS_PER_CASE = 30;

    private final String id;
    private final List<Field> inputFields;
    private final List<Field> answerFields;

    protected AbstractTask(String id, List<Field> inputFields, List<Field> answerFields) {
        this.id = id;
        this.inputFields = inputFields;
        this.answerFields = answerFields;
    }

    protected static List<Field> required(Field.Type type, String... names) {
        return Arrays.stream(names).map(name -> new Field(name, type, false)).toList();
    }

    /** Why an input has no meaning. */
    protected abstract Optional<Text> nonsense(Values input);

    /** Whether an input that has a meaning is in the domain. */
    protected abstract boolean within(Values input, Domain domain);

    /** The first condition that the answer fails. */
    protected abstract Optional<Text> violation(Values input, Values answer);

    /** Candidates for a group. Those that do not belong in it, or exceed its sizes, are dropped. */
    protected abstract Corpus corpus(Group group, Domain domain, Sizes sizes);

    /** The simplest inputs, simplest first. Those outside the domain are dropped. */
    protected abstract List<Values> simplest();

    /** Plain inputs just past the limits of int, double and long, and too big for slow code; narrowest first. */
    protected abstract List<Values> landmarks();

    /** Changes to a failing input, boldest first. Those that are no simpler, or have no meaning, are dropped. */
    protected abstract List<Values> moves(Values input);

    /** A mistake in the mathematics, when the answer or the function's other answers show one. */
    protected abstract Optional<Diagnosis> mistake(Inquiry inquiry);

    /** The bits of the widest integer that the input stands for. */
    protected int width(Values input) {
        int width = 0;
        for (BigInteger n : Shrinking.numbers(input)) {
            width = Math.max(width, Numbers.width(n));
        }
        return width;
    }

    /** The number of congruences, rows or columns, or the degree. */
    protected int dimension(Values input) {
        return 0;
    }

    /** Whether a division by 2 is a step of the algorithm, and not a divisor that happens to be 2. */
    protected boolean halves() {
        return false;
    }

    /** Whether 32-bit arithmetic and slow but right code can pass the input. */
    protected boolean isGentle(Values input) {
        return naiveSteps(input) <= GENTLE_STEPS;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final List<Field> inputFields() {
        return inputFields;
    }

    @Override
    public final List<Field> answerFields() {
        return answerFields;
    }

    @Override
    public Text statement() {
        return Text.of("task.statement." + id);
    }

    @Override
    public final Optional<Text> refusal(Values input) {
        Optional<Text> misshapen = misshapen(input, inputFields);
        return misshapen.isPresent() ? misshapen : nonsense(input);
    }

    @Override
    public final boolean inDomain(Values input, Domain domain) {
        return refusal(input).isEmpty() && within(input, domain);
    }

    @Override
    public final Optional<Text> rejection(Values input, Values answer) {
        Optional<Text> misshapen = misshapen(answer, answerFields);
        return misshapen.isPresent() ? misshapen : violation(input, answer);
    }

    @Override
    public final List<Values> generate(Group group, Domain domain, Sizes sizes, long seed) {
        if (group == Group.EXAMPLES) {
            return List.of(); // The worked examples are in the case files.
        }
        Corpus corpus = corpus(group, domain, sizes);
        Predicate<Values> belongs = membership(group, domain, sizes);
        // However few cases a lab asks for, some of them depend on its seed.
        long mostFixed = corpus.recipes().isEmpty() ? sizes.count() : sizes.count() - sizes.count() / 3;
        long ownSeed = (seed + (id + group.id()).hashCode()) * 0x9E3779B97F4A7C15L;
        return Stream.concat(
                        corpus.fixed().stream().filter(belongs).limit(mostFixed),
                        corpus.draw(sizes.bits(), ownSeed)
                                .limit((long) DRAWS_PER_CASE * sizes.count())
                                .filter(belongs))
                .distinct()
                .limit(sizes.count())
                .toList();
    }

    private Predicate<Values> membership(Group group, Domain domain, Sizes sizes) {
        if (group == Group.BEYOND) {
            return input -> refusal(input).isEmpty() && !within(input, domain);
        }
        Sizes usual = defaultSizes(group);
        boolean mayBeHard =
                group == Group.LARGE || sizes.bits() > usual.bits() || sizes.dimension() > usual.dimension();
        return input -> inDomain(input, domain)
                && width(input) <= sizes.bits()
                && dimension(input) <= Math.max(1, sizes.dimension())
                && (mayBeHard || isGentle(input));
    }

    @Override
    public final List<Values> smallest(Domain domain) {
        return simplest().stream()
                .filter(input -> inDomain(input, domain))
                .distinct()
                .limit(MOST_SMALLEST)
                .toList();
    }

    @Override
    public final List<Values> smaller(Values input) {
        Shrinking.Bulk bulk = Shrinking.Bulk.of(input);
        int width = width(input);
        return Stream.concat(landmarks().stream().filter(landmark -> width(landmark) <= width), moves(input).stream())
                .filter(move ->
                        Shrinking.Bulk.of(move).isBelow(bulk) && refusal(move).isEmpty())
                .distinct()
                .limit(MOST_SMALLER)
                .toList();
    }

    @Override
    public final Optional<Diagnosis> diagnose(Evidence evidence) {
        Reply reply = evidence.reply();
        Inquiry inquiry = new Inquiry(this, evidence);
        Optional<Diagnosis> plain = WidthMistakes.tooWide(reply).or(() -> FractionMistakes.inTheAnswer(inquiry));
        if (!inquiry.gentle()) {
            return plain.or(() -> SlowMistakes.find(reply))
                    .or(() -> WidthMistakes.lostDigits(reply))
                    .or(() -> SlowMistakes.overflowInASearch(reply))
                    .or(() -> mistake(inquiry))
                    .or(() -> FractionMistakes.carriedOn(inquiry));
        }
        // On a small input, a number that outgrows its type in a runaway loop is the effect and not the cause.
        return plain.or(() -> mistake(inquiry))
                .or(() -> FractionMistakes.carriedOn(inquiry))
                .or(() -> reply.outcome().hitLimit() ? Optional.empty() : WidthMistakes.lostDigits(reply));
    }

    final boolean isWellFormed(Values answer) {
        return misshapen(answer, answerFields).isEmpty();
    }

    protected static Optional<Text> fails(String key, Object... arguments) {
        return Optional.of(Text.of(key, arguments));
    }

    private static Optional<Text> misshapen(Values values, List<Field> fields) {
        for (Field field : fields) {
            Value value = values.get(field.name());
            if (value instanceof Value.None) {
                if (!field.optional()) {
                    return fails("task.missing", field.name());
                }
            } else if (!holds(field.type(), value)) {
                return fails("task.must-be." + Ids.of(field.type()), field.name());
            }
        }
        return Optional.empty();
    }

    private static boolean holds(Field.Type type, Value value) {
        return switch (type) {
            case INTEGER -> value instanceof Value.Int;
            case VECTOR, POLYNOMIAL -> value instanceof Value.Vector;
            case MATRIX -> value instanceof Value.Matrix;
            case FLAG -> value instanceof Value.Flag;
        };
    }
}
