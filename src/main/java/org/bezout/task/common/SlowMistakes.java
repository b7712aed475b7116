package org.bezout.task.common;

import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Code that ran out of steps while it was still making progress, one small stride at a time. */
final class SlowMistakes {
    private static final Set<Outcome> TOO_SLOW = Set.of(Outcome.STEP_LIMIT, Outcome.TIME_LIMIT, Outcome.STACK_LIMIT);
    private static final int OPERATIONS_READ = 600;
    private static final int SHORTEST_RUN = 20;
    private static final int PASSED_OVER = 4;

    /** An operand that stays the same at one place in the code, while the other one moves. */
    private record Anchor(@Nullable Place place, BigInteger operand) {}

    private SlowMistakes() {}

    static Optional<Diagnosis> find(Reply reply) {
        if (!TOO_SLOW.contains(reply.outcome())) {
            return Optional.empty();
        }
        List<Operation> last = last(reply);
        // A search may count down, so it is looked for first. A remainder by 2 only tests parity.
        List<Operation> trials = only(last, Operation.Operator.REMAINDER, TWO);
        return run(trials, Operation::right, Operation::left, (modulus, stride) -> true)
                .or(() -> run(trials, Operation::left, Operation::right, (dividend, stride) -> true))
                .map(anchor -> new Diagnosis("linear-search", Text.of("hint.linear-search"), anchor.place()))
                .or(() -> run(
                                only(last, Operation.Operator.SUBTRACT, ZERO),
                                Operation::right,
                                Operation::left,
                                (taken, stride) -> stride.equals(taken.negate()))
                        .map(anchor -> new Diagnosis(
                                "repeated-subtraction", Text.of("hint.repeated-subtraction"), anchor.place())));
    }

    /** A search whose products were bound to overflow before it ended, though the trace ends sooner. */
    static Optional<Diagnosis> overflowInASearch(Reply reply) {
        if (reply.outcome().hitLimit() || reply.operations().size() < Reply.TRACE_LIMIT) {
            return Optional.empty();
        }
        List<Operation> products = last(reply).stream()
                .filter(operation -> operation.operator() == Operation.Operator.MULTIPLY
                        && (operation.type() == Operation.Type.INT || operation.type() == Operation.Type.LONG))
                .toList();
        BiPredicate<BigInteger, BigInteger> overflows = (factor, stride) -> stride.signum() > 0
                && factor.multiply(stride).multiply(Numbers.big(reply.steps())).bitLength()
                        >= WidthMistakes.bits(products.get(0));
        return run(products, Operation::left, Operation::right, overflows)
                .or(() -> run(products, Operation::right, Operation::left, overflows))
                .flatMap(anchor -> products.stream()
                        .filter(product -> Objects.equals(product.place(), anchor.place()))
                        .findFirst())
                .map(WidthMistakes::overflow);
    }

    private static List<Operation> last(Reply reply) {
        List<Operation> all = reply.operations();
        return all.subList(Math.max(0, all.size() - OPERATIONS_READ), all.size());
    }

    /** Those with a positive left operand, and a right operand above the bound. */
    private static List<Operation> only(List<Operation> operations, Operation.Operator operator, BigInteger bound) {
        return operations.stream()
                .filter(operation -> operation.operator() == operator
                        && operation.left().signum() > 0
                        && operation.right().compareTo(bound) > 0)
                .toList();
    }

    /** Where one operand stays fixed and the other goes through an arithmetic progression with a suitable stride. */
    private static Optional<Anchor> run(
            List<Operation> operations,
            Function<Operation, BigInteger> fixed,
            Function<Operation, BigInteger> moving,
            BiPredicate<BigInteger, BigInteger> suitsStride) {
        Map<Anchor, Set<BigInteger>> runs = new LinkedHashMap<>();
        for (Operation operation : operations) {
            runs.computeIfAbsent(new Anchor(operation.place(), fixed.apply(operation)), anchor -> new LinkedHashSet<>())
                    .add(moving.apply(operation));
        }
        return runs.entrySet().stream()
                .filter(run -> stride(List.copyOf(run.getValue()))
                        .filter(stride -> suitsStride.test(run.getKey().operand(), stride))
                        .isPresent())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The first few are passed over, since the same line may also reduce a constant, as in {@code a % m * x % m}. */
    private static Optional<BigInteger> stride(List<BigInteger> values) {
        List<BigInteger> strides = IntStream.range(PASSED_OVER, values.size())
                .mapToObj(i -> values.get(i).subtract(values.get(i - 1)))
                .distinct()
                .toList();
        return values.size() >= SHORTEST_RUN && strides.size() == 1 ? Optional.of(strides.get(0)) : Optional.empty();
    }
}
