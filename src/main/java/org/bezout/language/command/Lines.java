package org.bezout.language.command;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** The line protocol: writes the line for a call, and reads a program's lines within the limits. */
final class Lines {
    private final InputStream output;
    private final Limits limits;
    private @Nullable Outcome limitMet;
    private boolean unfinished;

    Lines(InputStream output, Limits limits) {
        this.output = output;
        this.limits = limits;
    }

    /** The task, then its integers, each list led by its length. */
    static String question(String task, List<Datum> arguments) {
        StringBuilder line = new StringBuilder(task);
        arguments.forEach(argument -> append(argument, line));
        return line.append('\n').toString();
    }

    /** The next line that is not blank; null at the end of the output, or when it meets a limit. */
    @Nullable
    String next() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (long read = 1; limitMet == null; read++) {
                int next = output.read();
                if (next < 0 || (next == '\n' && line.size() > 0)) {
                    unfinished = next < 0;
                    return line.size() == 0
                            ? null
                            : line.toString(StandardCharsets.UTF_8).stripTrailing();
                }
                if (line.size() > 0 || " \t\r\n".indexOf(next) < 0) {
                    line.write(next);
                }
                if (line.size() > limits.answerBytes()) {
                    limitMet = Outcome.ANSWER_LIMIT;
                } else if (read > limits.outputBytes()) {
                    limitMet = Outcome.OUTPUT_LIMIT;
                }
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the output ended in the last line, which a crash may have cut short. */
    boolean unfinished() {
        return unfinished;
    }

    @Nullable
    Outcome limitMet() {
        return limitMet;
    }

    private static void append(Datum argument, StringBuilder line) {
        if (argument instanceof Datum.Int integer) {
            line.append(' ').append(integer.value());
        } else if (argument instanceof Datum.Seq list) {
            line.append(' ').append(list.items().size());
            list.items().forEach(item -> append(item, line));
        } else {
            throw new IllegalArgumentException("a line holds only integers and lists of them: " + argument);
        }
    }
}
