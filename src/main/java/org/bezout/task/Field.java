package org.bezout.task;

/**
 * A field of a task's input or answer.
 *
 * @param optional whether it may be null or left out
 */
public record Field(String name, Type type, boolean optional) {

    /** What the field holds. A polynomial is a {@link Value.Vector}. */
    public enum Type {
        INTEGER,
        VECTOR,
        POLYNOMIAL,
        MATRIX,
        FLAG
    }
}
