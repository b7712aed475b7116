package org.bezout.call;

import java.util.List;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/**
 * What came of one call. All of it is untrusted, and bounded in size.
 *
 * @param printed what it wrote to standard output; the beginning and the end, when that is long
 * @param arguments the arguments as the call left them, if asked for
 * @param state the receiver's fields, and the static fields or globals that hold plain data, if asked for
 * @param libraryCalls one for each distinct library function that it called
 * @param operations the first {@link #TRACE_LIMIT} operations, if asked for; also when the call failed
 * @param error the exception's type and message, or the worker's last words; empty when there are none
 * @param place where the exception was thrown or the budget ran out, in the student's own code
 */
public record Reply(
        Outcome outcome,
        Datum value,
        String printed,
        List<Datum> arguments,
        Datum state,
        long steps,
        List<LibraryCall> libraryCalls,
        List<Operation> operations,
        String error,
        @Nullable Place place) {

    public static final int TRACE_LIMIT = 4000;

    public Reply withPrinted(String text) {
        return new Reply(outcome, value, text, arguments, state, steps, libraryCalls, operations, error, place);
    }

    /** A call that ended without a word from the worker. */
    public static Reply lost(Outcome outcome, String error) {
        return new Reply(outcome, Datum.NULL, "", List.of(), Datum.NULL, 0, List.of(), List.of(), error, null);
    }
}
