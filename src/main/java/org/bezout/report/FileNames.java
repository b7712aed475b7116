package org.bezout.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bezout.io.Fingerprint;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;

/** Gives each submission a file name: its id where every system can hold that, and never the same name to two. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _.,()+@='-]|^[. ]|[. ]$");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int MOST_BYTES = 240;
    private static final int KEPT_CHARACTERS = 50;
    private static final int DIGEST_LENGTH = 12;

    private FileNames() {}

    /** By id, without an extension. */
    static Map<String, String> of(Results results) {
        Map<String, Integer> uses = new HashMap<>();
        results.submissions().forEach(submission -> uses.merge(folded(submission.id()), 1, Integer::sum));
        Map<String, String> names = new HashMap<>();
        for (SubmissionResult submission : results.submissions()) {
            String id = submission.id();
            names.put(id, uses.getOrDefault(folded(id), 0) == 1 && safe(id) ? id : substitute(id));
        }
        return names;
    }

    /** Windows and macOS take names that differ only in case or in composition for one file. */
    private static String folded(String id) {
        boolean ascii = id.chars().allMatch(character -> character < 128);
        return (ascii ? id : Normalizer.normalize(id, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
    }

    private static boolean safe(String id) {
        return !id.isEmpty()
                && id.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES
                && !UNSAFE.matcher(id).find()
                && !DEVICE.matcher(id).matches()
                && encodable(id);
    }

    private static String substitute(String id) {
        String readable =
                id.substring(0, Math.min(id.length(), KEPT_CHARACTERS)).replaceAll("[^\\p{L}\\p{N}_-]", "_");
        String digest = new Fingerprint().add(id).hex().substring(0, DIGEST_LENGTH);
        return (encodable(readable) ? readable : readable.replaceAll("[^\\w-]", "_")) + "~" + digest;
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
