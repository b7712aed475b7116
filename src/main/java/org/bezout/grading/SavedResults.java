package org.bezout.grading;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.bezout.io.AtomicFiles;
import org.bezout.io.Fingerprint;
import org.bezout.results.ResultsJson;
import org.bezout.results.SubmissionResult;

/** Finished submissions, each in a file of its own, so that a run can resume and a regrade can skip what is unchanged. */
public final class SavedResults {
    private static final int KEY_LENGTH = 64;
    private static final int CHECKED_PREFIX = 2 * KEY_LENGTH;

    private final Path folder;
    private final boolean reuse;

    /**
     * Keeps results under an output folder.
     *
     * @param reuse whether earlier results are read, as well as new ones saved
     */
    public SavedResults(Path out, boolean reuse) {
        this.folder = out.resolve(".saved");
        this.reuse = reuse;
    }

    /** The saved result, if it was saved under this key and is whole. */
    Optional<SubmissionResult> find(String id, String key) {
        try {
            byte[] saved = reuse && Files.exists(file(id)) ? Files.readAllBytes(file(id)) : new byte[0];
            if (saved.length < CHECKED_PREFIX) {
                return Optional.empty();
            }
            byte[] json = Arrays.copyOfRange(saved, CHECKED_PREFIX, saved.length);
            return new String(saved, 0, CHECKED_PREFIX, StandardCharsets.US_ASCII).equals(prefix(key, json))
                    ? Optional.of(ResultsJson.readSubmission(new ByteArrayInputStream(json)))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    void save(String key, SubmissionResult result) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ResultsJson.write(result, json);
        AtomicFiles.write(file(result.id()), out -> {
            out.write(prefix(key, json.toByteArray()).getBytes(StandardCharsets.US_ASCII));
            json.writeTo(out);
        });
    }

    private static String prefix(String key, byte[] json) {
        return key + new Fingerprint().add(json).hex();
    }

    private Path file(String id) {
        return folder.resolve(new Fingerprint().add(id).hex());
    }
}
