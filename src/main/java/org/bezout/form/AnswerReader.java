package org.bezout.form;

import java.util.Optional;
import org.bezout.call.Reply;
import org.bezout.task.Values;

/** Reads a task's answer from a reply, in one fixed way. Its {@code toString} is that way as reports spell it. */
public interface AnswerReader {
    /** The answer; empty when the call failed or gave nothing of the expected form. */
    Optional<Values> read(Values input, Reply reply);

    /** Whether calls must report their arguments and state. */
    default boolean needsState() {
        return false;
    }

    /** Whether a rejected answer may be a right one, put in words that this reader does not follow. */
    default boolean mayHaveMisread(Values input, Reply reply) {
        return false;
    }
}
