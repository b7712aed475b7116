package org.bezout.io;

import java.util.List;
import java.util.Optional;

/** A value in a YAML or JSON document. Scalars stay as written, so {@code 010} and {@code 1e20} are not yet numbers. */
public sealed interface Node {
    /** The line on which it starts, from 1. */
    int line();

    /** A number, a word or a string. */
    record Scalar(String text, int line) implements Node {}

    /** {@code null}, or nothing written at all. */
    record Null(int line) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, int line) implements Node {}

    /** Keys with their values, in the order written. */
    record Mapping(List<Entry> entries, int line) implements Node {
        /** The value of a key, in any letter case. */
        public Optional<Node> get(String key) {
            return entries.stream()
                    .filter(entry -> entry.key().equalsIgnoreCase(key))
                    .map(Entry::value)
                    .findFirst();
        }
    }

    /** A key, the key's line, and its value. */
    record Entry(String key, int line, Node value) {}
}
