package org.bezout.lab;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bezout.io.Documents;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.jspecify.annotations.Nullable;

/** What an instructor has decided for single submissions, kept apart from the students' files. */
public final class Overrides {
    public static final Overrides NONE = new Overrides(Map.of());

    static final List<String> KEYS = List.of("format", "submissions");
    static final List<String> ENTRY_KEYS = Formats.keys(List.of("score", "reason"), Manifests.KEYS);

    /**
     * The decision for one submission.
     *
     * @param id as the file spells it
     * @param reason never null when there is a score
     * @param manifest its lines of {@code bezout.yaml}; {@link Manifest#EMPTY} when it has none
     */
    public record Entry(
            String id, @Nullable BigDecimal score, @Nullable String reason, Manifest manifest) {}

    private final Map<String, Entry> byFoldedId;

    private Overrides(Map<String, Entry> byFoldedId) {
        this.byFoldedId = byFoldedId;
    }

    /** Throws a {@link org.bezout.text.BadInputException} with every mistake in the file. */
    public static Overrides read(Path file) {
        Mistakes mistakes = new Mistakes(file.toString());
        List<Node.Entry> submissions = Formats.open(file.toString(), Documents.bytes(file), KEYS, mistakes)
                .get("submissions")
                .map(Overrides::submissions)
                .orElse(List.of());
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, Integer> lines = new HashMap<>();
        for (Node.Entry submission : submissions) {
            String id = submission.key();
            Integer first = lines.putIfAbsent(fold(id), submission.line());
            if (first != null) {
                mistakes.add(submission.line(), "document.duplicate-key", Mistakes.quote(id), first);
            }
            new Item(id, submission.value(), mistakes)
                    .section(ENTRY_KEYS)
                    .ifPresent(section -> entries.put(fold(id), readEntry(id, section)));
        }
        mistakes.throwIfAny();
        return new Overrides(entries);
    }

    /** The entry for a submission, whatever the letter case and the Unicode form of its id. */
    public Optional<Entry> entry(String id) {
        return Optional.ofNullable(byFoldedId.get(fold(id)));
    }

    /** The ids as the file spells them. */
    public List<String> ids() {
        return byFoldedId.values().stream().map(Entry::id).toList();
    }

    private static List<Node.Entry> submissions(Item item) {
        if (item.node() instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (!item.isNull()) {
            item.expected("lab.submission-ids");
        }
        return List.of();
    }

    private static Entry readEntry(String id, Section section) {
        Optional<Item> score = section.get("score");
        if (section.get("reason").isEmpty()) {
            score.ifPresent(item -> item.reject("lab.score-without-reason"));
        }
        return new Entry(
                id,
                score.flatMap(item -> item.decimal(BigDecimal.ZERO, BigDecimal.valueOf(1_000_000)))
                        .orElse(null),
                section.get("reason").flatMap(Item::text).orElse(null),
                Manifests.read(section));
    }

    private static String fold(String id) {
        return Normalizer.normalize(id.replace('\u00A0', ' '), Normalizer.Form.NFC)
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
