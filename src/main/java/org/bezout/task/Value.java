package org.bezout.task;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of an input or an answer. */
public sealed interface Value {
    @SuppressWarnings("ClassInitializationDeadlock") // None is made nowhere else.
    Value NONE = new None();

    /** An integer of any size. */
    record Int(BigInteger value) implements Value {}

    /** A vector, a list of residues or moduli, or a polynomial's coefficients from the highest degree down. */
    record Vector(List<BigInteger> items) implements Value {}

    /** A list of rows. */
    record Matrix(List<List<BigInteger>> rows) implements Value {}

    /** Whether a system is consistent. */
    record Flag(boolean value) implements Value {}

    /** There is no solution. */
    record None() implements Value {}

    /** The value as JSON holds it: a decimal string, a list of those, a boolean or null. */
    default @Nullable Object plain() {
        if (this instanceof Int integer) {
            return integer.value().toString();
        } else if (this instanceof Vector vector) {
            return decimals(vector.items());
        } else if (this instanceof Matrix matrix) {
            return matrix.rows().stream().map(Value::decimals).toList();
        }
        return this instanceof Flag flag ? flag.value() : null;
    }

    private static List<String> decimals(List<BigInteger> integers) {
        return integers.stream().map(BigInteger::toString).toList();
    }
}
