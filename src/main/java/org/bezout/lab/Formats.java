package org.bezout.lab;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bezout.io.Documents;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.bezout.text.BadInputException;

/** Opens the top of a lab, case, manifest or overrides file. */
final class Formats {
    private Formats() {}

    /** The document's keys, among which may be {@code format}. A document that has none to read is thrown out. */
    static Section open(String fileName, byte[] bytes, List<String> keys, Mistakes mistakes) {
        Node root = Documents.read(fileName, bytes, mistakes);
        Optional<Item> format = root instanceof Node.Mapping mapping
                ? mapping.get("format").map(node -> new Item("format", node, mistakes))
                : Optional.empty();
        // The keys of another format would each be named as unknown, to no use.
        if (format.flatMap(Item::integer)
                .filter(number -> !number.equals(BigInteger.ONE))
                .isPresent()) {
            format.get().reject("lab.format", Mistakes.quote(format.get().written()));
            throw new BadInputException(mistakes.texts());
        }
        return new Item(fileName.replaceFirst(".*[/\\\\]", ""), root, mistakes)
                .section(keys)
                .orElseThrow(() -> new BadInputException(mistakes.texts()));
    }

    @SafeVarargs
    static List<String> keys(List<String>... parts) {
        List<String> keys = new ArrayList<>();
        for (List<String> part : parts) {
            keys.addAll(part);
        }
        return List.copyOf(keys);
    }
}
