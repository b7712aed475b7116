package org.bezout.task.common;

import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.Optional;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.text.Text;

/** Numbers that did not fit their type, as the traced operations show them. */
final class WidthMistakes {
    private static final int DOUBLE_BITS = 53;

    /** A double with so many significant bits is no round number that happened to be exact. */
    private static final int DENSE_BITS = 45;

    private WidthMistakes() {}

    /** The input did not fit a declared parameter. */
    static Optional<Diagnosis> tooWide(Reply reply) {
        return reply.outcome() == Outcome.TOO_WIDE
                ? Optional.of(new Diagnosis("overflow", Text.of("hint.overflow.declared"), reply.place()))
                : Optional.empty();
    }

    /** The first operation that lost digits. */
    static Optional<Diagnosis> lostDigits(Reply reply) {
        for (Operation operation : reply.operations()) {
            Operation.Type type = operation.type();
            if (type == Operation.Type.FLOAT && rounds(operation)) {
                return Optional.of(rounding(operation));
            }

            if ((type == Operation.Type.INT || type == Operation.Type.LONG)
                    && exact(operation).bitLength() >= bits(operation)) {
                return Optional.of(overflow(operation));
            }
        }
        // Sums of floats are not traced, so one that was rounded shows only when it is used.
        return reply.operations().stream()
                .filter(operation -> operation.type() == Operation.Type.FLOAT
                        && Numbers.width(operation.left()) > DOUBLE_BITS
                        && significantBits(operation.left()) >= DENSE_BITS)
                .findFirst()
                .map(WidthMistakes::rounding);
    }

    static Diagnosis overflow(Operation operation) {
        return new Diagnosis("overflow", Text.of("hint.overflow.computed", bits(operation)), operation.place());
    }

    /** The width of an operation in {@code int} or {@code long}. */
    static int bits(Operation operation) {
        return operation.type() == Operation.Type.INT ? Integer.SIZE : Long.SIZE;
    }

    private static Diagnosis rounding(Operation operation) {
        return new Diagnosis("float-division", Text.of("hint.float-division.rounded"), operation.place());
    }

    private static int significantBits(BigInteger n) {
        return Numbers.width(n) - n.getLowestSetBit();
    }

    private static boolean rounds(Operation operation) {
        return !isDouble(operation.left()) || !isDouble(operation.right()) || !isDouble(exact(operation));
    }

    private static boolean isDouble(BigInteger n) {
        return n.signum() == 0 || (significantBits(n) <= DOUBLE_BITS && Numbers.width(n) <= 1024);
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
}
