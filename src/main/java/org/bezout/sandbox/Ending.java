package org.bezout.sandbox;

import org.bezout.call.Outcome;

/**
 * How a child ended.
 *
 * @param outcome the limit that it met; else EXITED if its status is 0, and CRASHED if not
 * @param lastWords the end of its standard error, or else its status in words
 */
public record Ending(Outcome outcome, int status, String lastWords) {}
