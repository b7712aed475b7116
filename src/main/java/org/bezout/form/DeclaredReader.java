package org.bezout.form;

import java.util.Optional;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Values;

/** Reads the value of a {@code Solution} method. Its contract has an empty value for "no solution", and no other way. */
public record DeclaredReader(Reading reading) implements AnswerReader {
    @Override
    public Optional<Values> read(Values input, Reply reply) {
        return reply.outcome() == Outcome.RETURNED ? reading.read(input, reply) : Optional.empty();
    }

    @Override
    public String toString() {
        return reading.toString();
    }
}
