package org.bezout.sandbox;

import org.bezout.call.Outcome;

/**
 * How a child ended.
 *
 * @param outcome the limit that it met; else EXITED if its status is 0, and CRASHED if not
 * @param lastWords the end of its standard error, or else the signal or status that ended it; empty when the watchdog
 *     killed it, since what it had said by then varies
 */
public record Ending(Outcome outcome, int status, String lastWords) {
    static String describe(int status) {
        return switch (status - 128) {
            case 4 -> "SIGILL";
            case 6 -> "SIGABRT";
            case 8 -> "SIGFPE";
            case 9 -> "SIGKILL";
            case 11 -> "SIGSEGV";
            default -> "exit " + status;
        };
    }
}
