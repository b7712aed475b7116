package org.bezout.report;

import java.io.PrintWriter;
import java.util.List;

/** Prints a replayed call, which holds the student's own output. */
public final class ReplayView {
    private ReplayView() {}

    public static void print(List<String> lines, PrintWriter out) {
        lines.forEach(line -> out.println(Inert.terminal(line)));
    }
}
