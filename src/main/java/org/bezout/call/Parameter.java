package org.bezout.call;

/**
 * A routine's parameter.
 *
 * @param width what its integers are declared as
 */
public record Parameter(String name, Shape shape, Width width, boolean optional) {

    /** What a parameter can take, as far as its declaration, or a constant's own value, tells. */
    public enum Shape {
        ANY,
        INTEGER,
        LIST,
        MATRIX,
        TEXT,
        /** An instance of one of the student's classes, or a holder such as {@code AtomicInteger}. */
        OBJECT,
        /** Something that no task's input can be, such as a boolean or a Scanner. */
        OTHER
    }

    /** The range of a declared integer type. */
    public enum Width {
        INT,
        LONG,
        UNBOUNDED
    }
}
