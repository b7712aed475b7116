package org.bezout.form;

/** The algorithm that a routine's operations show. */
public enum Algorithm {
    DIVISION,
    HALVING,
    SUBTRACTION,
    SEARCH,
    CRT_SUM,
    MIXED_RADIX,
    /** It divides as often as Euclid's algorithm, but not along Euclid's remainders. */
    OTHER_DIVISION,
    /** It goes along Euclid's remainders, but finds each by shifts and subtractions. */
    OWN_DIVISION,
    UNFAMILIAR,
    /** Its own code does next to no arithmetic. */
    NO_WORK,
    /** The task asks for no algorithm in particular, or the operations cannot be seen. */
    NOT_CHECKED;

    /** How an algorithm stands to the one that a task asks for. */
    public enum Fit {
        /** Clearly another algorithm, and the one that a sister task asks for. */
        SISTERS,
        /** Clearly another algorithm. */
        WRONG,
        UNCLEAR,
        RIGHT
    }
}
