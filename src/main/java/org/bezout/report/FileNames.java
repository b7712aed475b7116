package org.bezout.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.bezout.io.Fingerprint;
import org.bezout.results.SubmissionResult;

/** Names a submission's files after its id. Intake makes ids safe for that, but results may have been edited since. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[<>:\"/\\\\|?*\\p{C}]|^\\.|^$");
    private static final int MOST_BYTES = 240;
    private static final int KEPT_CHARACTERS = 50;
    private static final int DIGEST_LENGTH = 12;

    private FileNames() {}

    /** Without an extension. */
    static String of(SubmissionResult submission) {
        String id = submission.id();
        if (id.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
                && !UNSAFE.matcher(id).find()
                && encodable(id)) {
            return id;
        }
        return id.substring(0, Math.min(id.length(), KEPT_CHARACTERS)).replaceAll("[^\\w-]", "_")
                + "~"
                + new Fingerprint().add(id).hex().substring(0, DIGEST_LENGTH);
    }

    /** Under a C locale, Java 17 cannot name a file in Cyrillic. */
    private static boolean encodable(String name) {
        try {
            return Path.of(name).toString().equals(name);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
