package org.bezout.call;

import java.util.List;
import org.bezout.text.Ids;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A part of a submission that could not be loaded.
 *
 * @param reason the compiler's or interpreter's own words where it has any; for a missing package, its name
 * @param names the functions and classes that were lost with it, as far as they can be made out
 */
public record Obstacle(Kind kind, @Nullable Place place, Text reason, List<String> names) {
    /** With the words of a compiler or interpreter. */
    public Obstacle(Kind kind, @Nullable Place place, String words, List<String> names) {
        this(kind, place, Text.verbatim(words), names);
    }

    /** Building or loading met a limit, or crashed, after saying these words. */
    public static Obstacle stopped(Kind kind, Outcome outcome, String words) {
        return new Obstacle(
                kind,
                null,
                Text.of("sandbox.stopped", Text.of("sandbox.stopped-" + Ids.of(outcome)), words),
                List.of());
    }

    public String words() {
        return reason.in(Lang.EN).strip();
    }

    /** Why. */
    public enum Kind {
        /** A file, cell or definition does not compile, or stalls the compiler; or the build command failed. */
        COMPILE_ERROR,
        MISSING_PACKAGE,
        /** Loading crashed the worker or met a limit. */
        LOAD_FAILED,
        /** The interpreter is not installed, or commands are not allowed without a sandbox; the words say which. */
        CANNOT_RUN
    }
}
