package org.bezout.task.common;

import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.text.Text;
import org.bezout.wire.Datum;

/** Numbers that did not fit their type, as the traced operations show them. */
final class WidthMistakes {
    private static final Pattern PRINTED_FRACTION = Pattern.compile("\\d\\.0*[1-9]");

    private WidthMistakes() {}

    /** The input did not fit a declared parameter. */
    static Optional<Diagnosis> tooWide(Reply reply) {
        return reply.outcome() == Outcome.TOO_WIDE
                ? Optional.of(new Diagnosis("overflow", Text.of("hint.overflow.declared"), reply.place()))
                : Optional.empty();
    }

    /** A division left a fraction, and a fraction stands where the answer should be. */
    static Optional<Diagnosis> fraction(Inquiry inquiry) {
        Reply reply = inquiry.evidence().reply();
        boolean printedOnly = reply.outcome() == Outcome.RETURNED && reply.value() instanceof Datum.Null;
        if (inquiry.answer().isPresent()
                || !(printedOnly ? PRINTED_FRACTION.matcher(reply.printed()).find() : holdsFraction(reply.value()))) {
            return Optional.empty();
        }
        return reply.operations().stream()
                .filter(operation -> operation.type() == Operation.Type.FLOAT
                        && operation.operator() == Operation.Operator.DIVIDE
                        && !Numbers.divides(operation.right(), operation.left()))
                .findFirst()
                .map(operation ->
                        new Diagnosis("float-division", Text.of("hint.float-division.fraction"), operation.place()));
    }

    /** The first operation that lost digits. */
    static Optional<Diagnosis> lostDigits(Reply reply) {
        for (Operation operation : reply.operations()) {
            Operation.Type type = operation.type();
            if (type == Operation.Type.FLOAT && rounds(operation)) {
                return Optional.of(
                        new Diagnosis("float-division", Text.of("hint.float-division.rounded"), operation.place()));
            }
            int bits = type == Operation.Type.INT ? Integer.SIZE : Long.SIZE;
            if ((type == Operation.Type.INT || type == Operation.Type.LONG)
                    && exact(operation).bitLength() >= bits) {
                return Optional.of(
                        new Diagnosis("overflow", Text.of("hint.overflow.computed", bits), operation.place()));
            }
        }
        return Optional.empty();
    }

    private static boolean rounds(Operation operation) {
        return !isDouble(operation.left()) || !isDouble(operation.right()) || !isDouble(exact(operation));
    }

    private static boolean isDouble(BigInteger n) {
        return n.signum() == 0 || (Numbers.width(n) - n.getLowestSetBit() <= 53 && Numbers.width(n) <= 1024);
    }

    /** The true result, for the operators whose result can be wider than it should; otherwise zero. */
    private static BigInteger exact(Operation operation) {
        BigInteger left = operation.left();
        BigInteger right = operation.right();
        return switch (operation.operator()) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> right.signum() == 0 ? ZERO : left.divide(right);
            case SHIFT_LEFT ->
                left.shiftLeft(right.max(ZERO).min(big(Long.SIZE)).intValue());
            case CONVERT -> left;
            case REMAINDER, SHIFT_RIGHT, BIT_TEST -> ZERO;
        };
    }

    private static boolean holdsFraction(Datum value) {
        if (value instanceof Datum.Seq sequence) {
            return sequence.items().stream().anyMatch(WidthMistakes::holdsFraction);
        } else if (value instanceof Datum.Struct struct) {
            return struct.fields().values().stream().anyMatch(WidthMistakes::holdsFraction);
        }
        return value instanceof Datum.Real real
                && Double.isFinite(real.value())
                && real.value() != Math.rint(real.value());
    }
}
