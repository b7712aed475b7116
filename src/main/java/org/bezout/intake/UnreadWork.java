package org.bezout.intake;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bezout.io.TextDecoding;
import org.bezout.text.Text;

/** Signs that a submission has work in a form that cannot be run: a listing in a document, a link, a compiled program. */
final class UnreadWork {
    private static final int SEARCHED_DOCUMENTS = 8;
    private static final int LONGEST_NOTE = 600;
    private static final Set<String> COMPILED = Set.of("jar", "class", "pyc", "exe");
    private static final Pattern LINK = Pattern.compile(
            "(?i)https?://[\\w.-]*(?:colab|git(?:hub|lab)|drive\\.google|disk\\.yandex|cloud\\.mail|repl\\.?it|pastebin|kaggle|onlinegdb)");

    /** For each document with a listing, the functions that it defines. */
    private final Map<String, Set<String>> listings = new LinkedHashMap<>();

    private int searched;
    private boolean hasProgram;

    void kept(String path) {
        hasProgram |= FileKind.isProgram(path);
    }

    /** Web pages are large, and beside programs they are nearly always slides. */
    void skipped(String path, Node.File file) throws IOException {
        boolean slides = hasProgram && Names.extension(path).startsWith("htm");
        if (Listings.mayBeIn(file) && !slides && ++searched <= SEARCHED_DOCUMENTS) {
            String text = Listings.text(file);
            if (Listings.isIn(text)) {
                listings.put(path, Listings.functions(text));
            }
        }
    }

    /** Why each such file, by its path, needs the instructor. */
    Map<String, Text> reasons(Map<String, byte[]> files, List<String> skipped) {
        Map<String, Text> reasons = new LinkedHashMap<>();
        if (hasProgram && listings.isEmpty()) {
            return reasons;
        }
        String text = textOf(files.values());
        boolean hasCode = hasProgram || Listings.isIn(text);
        listings.forEach((path, functions) -> {
            if (!hasCode || !functions.stream().allMatch(text::contains)) {
                reasons.put(path, Text.of("intake.listing"));
            }
        });
        if (!hasCode) {
            skipped.stream()
                    .filter(path -> COMPILED.contains(Names.extension(path)))
                    .findFirst()
                    .ifPresent(path -> reasons.put(path, Text.of("intake.compiled")));
            files.entrySet().stream()
                    .filter(file -> skipped.isEmpty()
                            && text.length() < LONGEST_NOTE
                            && LINK.matcher(TextDecoding.decode(file.getValue()))
                                    .find())
                    .forEach(file -> reasons.put(file.getKey(), Text.of("intake.only-a-link")));
        }
        return reasons;
    }

    private static String textOf(Collection<byte[]> files) {
        return files.stream().map(TextDecoding::decode).collect(Collectors.joining("\n"));
    }
}
