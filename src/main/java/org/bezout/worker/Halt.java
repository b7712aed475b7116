package org.bezout.worker;

/** Ends a call with an outcome of the worker's own. */
final class Halt extends Error {
    private static final long serialVersionUID = 1L;

    final Outcome outcome;
    final String words;
    final int place;

    Halt(Outcome outcome, String words, int place) {
        super(words, null, false, false);
        this.outcome = outcome;
        this.words = words;
        this.place = place;
    }

    Halt(Outcome outcome, String words) {
        this(outcome, words, Places.NONE);
    }
}
