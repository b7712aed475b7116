package org.bezout.worker;

/** The ways in which a worker can see a call end. The grader knows them by these names. */
enum Outcome {
    RETURNED,
    THREW,
    OUT_OF_INPUT,
    EXITED,
    TOO_WIDE,
    MISMATCH,
    DENIED,
    STEP_LIMIT,
    STACK_LIMIT,
    TIME_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    ANSWER_LIMIT,
    PROCESS_LIMIT;

    boolean hitLimit() {
        return compareTo(STEP_LIMIT) >= 0;
    }
}
