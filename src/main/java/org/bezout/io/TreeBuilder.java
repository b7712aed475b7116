package org.bezout.io;

import java.util.Map;

/** What YAML and JSON share in becoming a tree: the limits, and the rule against duplicate keys. */
final class TreeBuilder {
    private final Mistakes mistakes;
    private int values;

    TreeBuilder(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    /** Counts one more value. */
    void admit(int line, int depth) {
        if (depth > Documents.MAX_DEPTH) {
            throw mistakes.fatal(line, "document.too-deep", Documents.MAX_DEPTH);
        }
        if (++values > Documents.MAX_VALUES) {
            throw mistakes.fatal(line, "document.too-many", Documents.MAX_VALUES);
        }
    }

    Node.Scalar scalar(String text, int line) {
        if (text.length() > Documents.MAX_DIGITS + "-".length()) {
            throw mistakes.fatal(line, "document.too-long", Documents.MAX_DIGITS);
        }
        return new Node.Scalar(text, line);
    }

    void put(Map<String, Node.Entry> entries, Node.Entry entry) {
        Node.Entry first = entries.putIfAbsent(entry.key(), entry);
        if (first != null) {
            mistakes.add(entry.line(), "document.duplicate-key", Mistakes.quote(entry.key()), first.line());
        }
    }
}
