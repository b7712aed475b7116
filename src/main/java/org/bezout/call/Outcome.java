package org.bezout.call;

/** How a call ended. */
public enum Outcome {
    RETURNED,
    THREW,
    /** It asked for more standard input than it was given. What it had printed by then may still be its answer. */
    OUT_OF_INPUT,
    /** It called {@code System.exit} or {@code sys.exit}. What it had printed by then may still be its answer. */
    EXITED,
    /** An argument does not fit the declared {@code int} or {@code long}, which the error names. Nothing was run. */
    TOO_WIDE,
    /** The arguments cannot be given to these parameters. Nothing was run. */
    MISMATCH,
    /** It needs a package that is not installed, which the error names. */
    MISSING_PACKAGE,
    /** It tried to use a file, a socket or a process, and let the refusal escape. */
    DENIED,
    STEP_LIMIT,
    /** Recursion deeper than the worker's stack. */
    STACK_LIMIT,
    /** The limit on CPU time or on waiting. */
    TIME_LIMIT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    ANSWER_LIMIT,
    PROCESS_LIMIT,
    SCRATCH_LIMIT,
    /** The worker died or broke the protocol. */
    CRASHED;

    /** Whether the call was costly enough that only a few like it are worth waiting for. */
    public boolean hitLimit() {
        return compareTo(STEP_LIMIT) >= 0;
    }
}
