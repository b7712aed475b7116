package org.bezout.intake;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import org.bezout.text.Text;

/** Why something is not read. It is an {@code IOException} so that it passes through streams. */
final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    Refusal(Text reason) {
        super(reason.key());
        this.reason = reason;
    }

    Refusal(String key, Object... arguments) {
        this(Text.of(key, arguments));
    }

    /** Puts a failure to read into words for people. */
    static Text explain(IOException failure) {
        if (failure instanceof ClosedChannelException) {
            // An interrupted grader is no fault of the submission.
            throw new UncheckedIOException(failure);
        } else if (failure instanceof Refusal refusal) {
            return refusal.reason;
        } else if (failure instanceof AccessDeniedException) {
            return Text.of("intake.no-permission");
        }
        return Text.of(failure instanceof FileSystemException ? "intake.unreadable" : "intake.damaged");
    }
}
