package org.bezout.call;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something in a submission that can be called.
 *
 * @param id its index in the program's list
 * @param name such as {@code gcd} or {@code Euclid.gcd}; for a script or cell, {@code lab.py} or {@code cell 3}
 * @param parameters the constructor's, when the receiver needs any, then the method's own
 * @param uses ids of the routines that its own body calls or refers to
 * @param hidden whether it is private, or its name starts with an underscore
 * @param loops whether its own body has a loop or calls itself
 * @param readsInput whether it, or something it uses, may read standard input
 * @param stub whether its body does nothing but pass or throw "not implemented"
 * @param task the task it is declared to do: by overriding a method of {@code Solution}, or by being a {@code run:}
 *     program, which has one routine for each task
 * @param divides whether its own body divides, halves or takes a remainder, as a menu or a demo does not
 */
public record Routine(
        int id,
        String name,
        Kind kind,
        Place place,
        List<Parameter> parameters,
        Set<Integer> uses,
        boolean hidden,
        boolean loops,
        boolean readsInput,
        boolean stub,
        @Nullable String task,
        boolean divides) {

    /** How a routine gets its arguments. */
    public enum Kind {
        /** A function, or a method whose receiver the worker makes anew for each call. */
        FUNCTION,
        /**
         * A script, a cell or a {@code main}, run from a fresh state for each call. Its parameters, all optional, are
         * the constants at its top, in order. It may read standard input.
         */
        SCRIPT,
        /** A {@code run:} program. It takes a task's input fields in order, and returns its line as text. */
        COMMAND
    }
}
