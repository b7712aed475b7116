package org.bezout.form;

/**
 * A reading, and how it does on the probes.
 *
 * @param right the share of the solvable probes that it reads as right answers
 * @param alike the share on which its first part at least resembles the right one
 */
public record Match(Reading reading, double right, double alike) {
    public double score() {
        return 10 * right + alike;
    }
}
