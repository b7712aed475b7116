package org.bezout.lab;

import java.math.BigInteger;
import java.util.List;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/**
 * How big an input is.
 *
 * @param bits of its widest integer
 * @param dimension its most congruences, rows or columns, or its highest degree; 0 when it holds no list
 */
public record Extent(int bits, int dimension) {
    public static final Extent NONE = new Extent(0, 0);

    public static Extent of(Task task, Values input) {
        Extent extent = NONE;
        for (Field field : task.inputFields()) {
            Value value = input.get(field.name());
            if (value instanceof Value.Int integer) {
                extent = extent.max(of(List.of(integer.value()), 0));
            } else if (value instanceof Value.Vector vector) {
                int length = vector.items().size();
                extent = extent.max(of(vector.items(), field.type() == Field.Type.POLYNOMIAL ? length - 1 : length));
            } else if (value instanceof Value.Matrix matrix) {
                for (List<BigInteger> row : matrix.rows()) {
                    extent = extent.max(
                            of(row, Math.max(row.size(), matrix.rows().size())));
                }
            }
        }
        return extent;
    }

    private static Extent of(List<BigInteger> integers, int dimension) {
        int bits = 0;
        for (BigInteger integer : integers) {
            bits = Math.max(bits, integer.abs().bitLength());
        }
        return new Extent(bits, dimension);
    }

    public Extent max(Extent other) {
        return new Extent(Math.max(bits, other.bits), Math.max(dimension, other.dimension));
    }

    boolean within(Extent ceiling) {
        return bits <= ceiling.bits && dimension <= ceiling.dimension;
    }
}
