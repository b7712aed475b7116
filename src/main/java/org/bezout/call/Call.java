package org.bezout.call;

import java.util.List;
import java.util.Set;
import org.bezout.wire.Datum;

/**
 * One call of a routine.
 *
 * @param arguments one for each leading parameter. {@link Datum#NULL} leaves an optional one as it is, and stands for a
 *     harmless default (false, a Scanner on standard input) where the shape is OTHER. A struct {@code {new: [..]}} is an
 *     instance of the student's class made from those arguments, and {@code {dict: [[key, value]..]}} is a
 *     dictionary or a map.
 * @param input its standard input
 * @param budget how many steps it may take; a step is one pass of a loop or one call of the student's own code
 * @param spoiled the library functions that return wrong values in this call, to show whether the answer rests on them
 */
public record Call(
        int routine, List<Datum> arguments, String input, long budget, Set<Option> options, Set<Library> spoiled) {

    /** What a call does beyond running. */
    public enum Option {
        /** Report the arguments and the state as the call left them. */
        STATE,
        /** Report the arithmetic operations. */
        TRACE
    }
}
