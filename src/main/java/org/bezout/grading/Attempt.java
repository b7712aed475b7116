package org.bezout.grading;

import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.form.Data;
import org.bezout.results.Finding;
import org.bezout.task.Values;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One input, and what the student's routine made of it.
 *
 * @param answer null when there was none to read
 * @param rejection the condition that the answer fails; null when it is right, or there is no answer
 */
record Attempt(
        Values input,
        Reply reply,
        @Nullable Values answer,
        @Nullable Text rejection) {
    boolean passed() {
        return answer != null && rejection == null;
    }

    /** An exception that stands for "no solution" where there is one is reported as the exception that it is. */
    boolean gaveAnswer() {
        return answer != null && reply.outcome() != Outcome.THREW;
    }

    Finding.Kind kind() {
        if (gaveAnswer()) {
            return Finding.Kind.WRONG_ANSWER;
        }
        return switch (reply.outcome()) {
            case RETURNED -> Finding.Kind.WRONG_ANSWER;
            case THREW, OUT_OF_INPUT, TOO_WIDE, MISMATCH, MISSING_PACKAGE, DENIED, STACK_LIMIT, PROCESS_LIMIT ->
                Finding.Kind.ERROR;
            case STEP_LIMIT, TIME_LIMIT -> Finding.Kind.TIME_LIMIT;
            case MEMORY_LIMIT -> Finding.Kind.MEMORY_LIMIT;
            case OUTPUT_LIMIT, ANSWER_LIMIT, SCRATCH_LIMIT -> Finding.Kind.OUTPUT_LIMIT;
            case EXITED, CRASHED -> Finding.Kind.CRASH;
        };
    }

    /** Equal for failures that look like one mistake. */
    String symptom() {
        if (kind() == Finding.Kind.WRONG_ANSWER || kind() == Finding.Kind.TIME_LIMIT) {
            return kind().name();
        }
        return reply.outcome()
                + (reply.outcome() == Outcome.THREW ? reply.error().split(":", 2)[0] : "");
    }

    /** The bits of the input's integers, and one more for each. */
    int size() {
        return size(input);
    }

    static int size(Values input) {
        return input.fields().values().stream()
                .flatMap(value -> Data.numbers(Data.of(value)).stream())
                .mapToInt(n -> n.abs().bitLength() + 1)
                .sum();
    }
}
