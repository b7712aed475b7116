package org.bezout.intake;

import java.util.Locale;
import org.bezout.io.TextDecoding;

/**
 * A file of a submission.
 *
 * @param path inside the submission, with forward slashes; it never leaves the submission
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record SourceFile(String path, byte[] bytes) {
    public String text() {
        return TextDecoding.decode(bytes);
    }

    /** The name's ending in lower case, without the dot. */
    public String extension() {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }
}
