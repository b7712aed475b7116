package org.bezout.intake;

import org.bezout.io.TextDecoding;

/**
 * A file of a submission.
 *
 * @param path inside the submission, with forward slashes; it never leaves the submission
 * @param extension the type that it is read as: in lower case and without a dot, and normally the ending of its name
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record SourceFile(String path, byte[] bytes, String extension) {
    public SourceFile(String path, byte[] bytes) {
        this(path, bytes, ending(path));
    }

    public String text() {
        return TextDecoding.decode(bytes);
    }

    public SourceFile readAs(String type) {
        return new SourceFile(path, bytes, type);
    }

    private static String ending(String path) {
        return Names.extension(path.substring(path.lastIndexOf('/') + 1));
    }
}
