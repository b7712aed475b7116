package org.bezout.task;

/** The inputs on which a lab grades. Each task says what a domain means for it. */
public enum Domain {
    /** For a pair, 0 &lt; b ≤ a. */
    ORDERED,
    POSITIVE,
    NON_NEGATIVE,
    INTEGERS
}
