package org.bezout.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;

/** A mapping with a known set of keys, in any letter case. Unknown and repeated keys are noted as mistakes. */
final class Section {
    private final Map<String, Node.Entry> entries = new LinkedHashMap<>();
    private final int line;
    private final Mistakes mistakes;

    Section(Node.Mapping mapping, List<String> keys, Mistakes mistakes) {
        this.line = mapping.line();
        this.mistakes = mistakes;
        for (Node.Entry entry : mapping.entries()) {
            String key = Spelling.fold(entry.key());
            Node.Entry first = entries.get(key);
            if (!keys.contains(key)) {
                mistakes.add(
                        entry.line(),
                        "value.unknown-key",
                        Mistakes.quote(entry.key()),
                        Spelling.mend(entry.key(), keys));
            } else if (first != null) {
                mistakes.add(entry.line(), "document.duplicate-key", Mistakes.quote(entry.key()), first.line());
            } else {
                entries.put(key, entry);
            }
        }
    }

    Optional<Item> get(String key) {
        return Optional.ofNullable(entries.get(key)).map(entry -> new Item(key, entry.value(), mistakes));
    }

    Optional<Item> require(String key) {
        if (!entries.containsKey(key)) {
            mistakes.add(line, "value.missing-key", key);
        }
        return get(key);
    }

    Optional<Section> section(String key, List<String> keys) {
        return get(key).flatMap(item -> item.section(keys));
    }

    /** The section under a key; one with no keys when it is left out or is not a mapping. */
    Section sectionOrEmpty(String key, List<String> keys) {
        return section(key, keys).orElseGet(() -> new Section(new Node.Mapping(List.of(), line), keys, mistakes));
    }
}
