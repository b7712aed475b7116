package org.bezout.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** The mistakes found in one document, gathered so that all are reported in one pass. */
public final class Mistakes {
    private static final int MOST_KEPT = 200;
    private static final int LONGEST_QUOTE = 60;

    private record Mistake(int line, Text text) {}

    private final @Nullable String fileName;
    private final Set<Mistake> kept = new LinkedHashSet<>();
    private int count;

    /** Without a file name, the messages name no place. */
    public Mistakes(@Nullable String fileName) {
        this.fileName = fileName;
    }

    /** The user's own words, made short and harmless enough to print. */
    public static String quote(String words) {
        String start = words.length() > LONGEST_QUOTE ? words.substring(0, LONGEST_QUOTE) + "…" : words;
        return start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
    }

    public void add(int line, String key, Object... arguments) {
        add(line, Text.of(key, arguments));
    }

    public void add(int line, Text text) {
        count++;
        if (kept.size() <= MOST_KEPT) {
            kept.add(new Mistake(line, text));
        }
    }

    /** How many were added; it tells whether reading some part added any. */
    public int count() {
        return count;
    }

    /** The messages in the order of their lines. */
    public List<Text> texts() {
        List<Text> texts = new ArrayList<>();
        kept.stream()
                .sorted(Comparator.comparingInt(Mistake::line))
                .limit(MOST_KEPT)
                .forEach(mistake -> texts.add(
                        fileName == null
                                ? mistake.text()
                                : Text.of("document.at", fileName, mistake.line(), mistake.text())));
        if (kept.size() > MOST_KEPT) {
            texts.add(Text.of("document.more", MOST_KEPT));
        }
        return texts;
    }

    public void throwIfAny() {
        if (count > 0) {
            throw new BadInputException(texts());
        }
    }

    /** Adds a mistake past which the document cannot be read, and gives all of them to be thrown. */
    BadInputException fatal(int line, String key, Object... arguments) {
        add(line, key, arguments);
        return new BadInputException(texts());
    }
}
