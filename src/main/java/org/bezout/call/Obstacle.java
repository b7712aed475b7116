package org.bezout.call;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a submission that could not be loaded.
 *
 * @param words the compiler's or interpreter's own; for a missing package, its name
 * @param names the functions and classes that were lost with it, as far as they can be made out
 */
public record Obstacle(Kind kind, @Nullable Place place, String words, List<String> names) {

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
