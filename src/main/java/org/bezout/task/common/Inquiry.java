package org.bezout.task.common;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.bezout.call.Reply;
import org.bezout.task.Diagnosis;
import org.bezout.task.Evidence;
import org.bezout.task.Values;
import org.bezout.text.Text;

/**
 * A failed call, as a family's rules question it. A shrunk input is so small that any wrong answer fits some pattern
 * by chance, so a rule confirms its pattern on a probe: an input on which chance is unlikely.
 */
public final class Inquiry {
    private final AbstractTask task;
    private final Evidence evidence;
    private final Map<Values, Optional<Values>> asked = new HashMap<>();

    Inquiry(AbstractTask task, Evidence evidence) {
        this.task = task;
        this.evidence = evidence;
    }

    public Values input() {
        return evidence.input();
    }

    boolean halves() {
        return task.halves();
    }

    Reply reply() {
        return evidence.reply();
    }

    /** The student's answer, if there was one and its fields are of the right types. */
    public Optional<Values> answer() {
        return Optional.ofNullable(evidence.answer()).filter(task::isWellFormed);
    }

    /** Whether the input is too small for overflow or slowness to explain the failure. */
    public boolean gentle() {
        return task.isGentle(input());
    }

    /** Whether the same function gives such an answer to another input. That is a call, so ask last. */
    public boolean answers(Values probe, Predicate<Values> test) {
        return task.refusal(probe).isEmpty()
                && asked.computeIfAbsent(probe, evidence.answers())
                        .filter(task::isWellFormed)
                        .filter(test)
                        .isPresent();
    }

    /** Whether the same function is right on every one of these inputs. */
    public boolean passes(Values... probes) {
        return Arrays.stream(probes)
                .allMatch(probe ->
                        answers(probe, answer -> task.rejection(probe, answer).isEmpty()));
    }

    /** The cause, with the hint {@code hint.CAUSE.FLAVOUR} and the place where the call stopped, if it did. */
    public Optional<Diagnosis> blame(String cause, String flavour) {
        return Optional.of(new Diagnosis(cause, Text.of("hint." + cause + "." + flavour), reply().place()));
    }
}
