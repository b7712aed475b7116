package org.bezout.form;

/**
 * A reading, and how it does on the probes.
 *
 * @param right the share of the solvable probes that it reads as right answers
 * @param alike the share on which its first part at least resembles the right one
 */
public record Match(Reading reading, double right, double alike) {
    /** No simple formula is right on this share of the probes. */
    public static final double TELLING = 0.4;

    public double score() {
        // A few right answers may be luck, and say less than a first part that is always nearly right.
        return (right >= TELLING ? 10 * right : right / 2) + alike;
    }
}
