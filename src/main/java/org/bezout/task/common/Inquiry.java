package org.bezout.task.common;

import java.util.Arrays;
import java.util.Optional;
import org.bezout.task.Diagnosis;
import org.bezout.task.Evidence;
import org.bezout.task.Values;
import org.bezout.text.Text;

/**
 * A failed call, as a family's rules question it.
 *
 * @param answer the student's answer, if there was one and its fields are of the right types
 * @param gentle whether the input is too small for overflow or slowness to explain the failure
 */
public record Inquiry(Evidence evidence, Optional<Values> answer, boolean gentle) {
    public Values input() {
        return evidence.input();
    }

    /** Whether the same function is right on every one of these inputs. Each is a call, so ask last. */
    public boolean passes(Values... inputs) {
        return Arrays.stream(inputs).allMatch(evidence.passes());
    }

    /** The cause, with the hint {@code hint.CAUSE.FLAVOUR} and the place where the call stopped, if it did. */
    public Optional<Diagnosis> blame(String cause, String flavour) {
        return Optional.of(new Diagnosis(
                cause,
                Text.of("hint." + cause + "." + flavour),
                evidence.reply().place()));
    }
}
