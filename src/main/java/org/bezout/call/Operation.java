package org.bezout.call;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One arithmetic operation on numbers in the student's own code.
 *
 * @param type what it was carried out in; FLOAT for Python's {@code /} even on integers
 * @param left an operand, rounded toward zero if it is a float (0 if not finite)
 * @param right likewise; 0 for an operation with one operand
 */
public record Operation(
        Operator operator,
        Type type,
        BigInteger left,
        BigInteger right,
        @Nullable Place place) {

    /** What was done. */
    public enum Operator {
        /** Reported only in INT and LONG, where it can overflow. */
        ADD,
        SUBTRACT,
        MULTIPLY,
        /** Also {@code divmod} and {@code divideAndRemainder}. */
        DIVIDE,
        REMAINDER,
        /** Reported only in INT and LONG, where it can overflow. */
        SHIFT_LEFT,
        SHIFT_RIGHT,
        /** A bitwise and, {@code testBit}, {@code getLowestSetBit} or a count of trailing zeros. */
        BIT_TEST,
        /** The left operand was converted to the type: a cast, {@code intValue()}, {@code float(n)}. */
        CONVERT
    }

    /** The kind of number. NumPy's fixed-width integers are INT or LONG. */
    public enum Type {
        INT,
        LONG,
        UNBOUNDED,
        FLOAT
    }
}
