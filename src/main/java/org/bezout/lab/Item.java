package org.bezout.lab;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/**
 * A value in a document, to be read as the type its key calls for. One of another type is noted as a mistake and
 * gives nothing, so that reading goes on.
 *
 * @param key what messages call it
 */
record Item(String key, Node node, Mistakes mistakes) {
    private static final Pattern DECIMAL = Pattern.compile("\\+?(\\d{1,12}([.,]\\d{1,12})?|\\.\\d{1,12})");

    int line() {
        return node.line();
    }

    boolean isNull() {
        return node instanceof Node.Null;
    }

    void reject(String message, Object... arguments) {
        mistakes.add(line(), message, arguments);
    }

    /** Notes that the value should have been something else. */
    <T> Optional<T> expected(String what, Object... arguments) {
        Text found;
        if (node instanceof Node.Scalar scalar) {
            found = Text.of("value.found-text", Mistakes.quote(scalar.text()));
        } else if (isNull()) {
            found = Text.of("value.found-nothing");
        } else {
            found = Text.of(node instanceof Node.Sequence ? "value.found-list" : "value.found-keys");
        }
        reject("value.expected", Mistakes.quote(key), Text.of(what, arguments), found);
        return Optional.empty();
    }

    /** The value as written; empty unless it is a scalar. */
    String written() {
        return node instanceof Node.Scalar scalar
                ? scalar.text().replace('\u00A0', ' ').strip()
                : "";
    }

    Optional<String> text() {
        return written().isEmpty() ? expected("value.text") : Optional.of(written());
    }

    /** Text that is fit to print on one line. */
    Optional<String> label() {
        return text().map(text -> text.replaceAll("\\p{Cc}+", " ").strip());
    }

    Optional<BigInteger> integer() {
        return ValuesReader.integer(written()).or(() -> expected("value.integer"));
    }

    Optional<Long> whole(long least, long most) {
        return ValuesReader.integer(written())
                .filter(number -> number.bitLength() < Long.SIZE)
                .map(BigInteger::longValue)
                .filter(number -> least <= number && number <= most)
                .or(() -> expected("value.whole", least, most));
    }

    Optional<Integer> count(int least, int most) {
        return whole(least, most).map(Long::intValue);
    }

    Optional<BigDecimal> decimal(BigDecimal least, BigDecimal most) {
        return Optional.of(written())
                .filter(text -> DECIMAL.matcher(text).matches())
                // 1,000 is one in Russian and a thousand in English.
                .filter(text -> text.indexOf(',') < 0 || text.length() - text.indexOf(',') != ",000".length())
                .map(text -> new BigDecimal(text.replace(',', '.')))
                .filter(number -> least.compareTo(number) <= 0 && number.compareTo(most) <= 0)
                .or(() -> expected("value.decimal", least, most));
    }

    Optional<Boolean> flag() {
        return switch (Spelling.fold(written())) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> expected("value.flag");
        };
    }

    /** One of the given ids, as that list spells it. */
    Optional<String> oneOf(List<String> ids) {
        return text().flatMap(text -> {
            String id = Spelling.fold(text);
            if (ids.contains(id)) {
                return Optional.of(id);
            }
            reject("value.unknown", key, Mistakes.quote(text), Spelling.mend(text, ids));
            return Optional.empty();
        });
    }

    <E extends Enum<E>> Optional<E> oneOf(Class<E> type) {
        return oneOf(ids(type)).flatMap(id -> Ids.find(type, id));
    }

    static List<String> ids(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Ids::of).toList();
    }

    Optional<List<Item>> list() {
        return node instanceof Node.Sequence sequence
                ? Optional.of(sequence.items().stream()
                        .map(item -> new Item(key, item, mistakes))
                        .toList())
                : expected("value.list");
    }

    /** A list's items, or a lone value as the only one. */
    List<Item> oneOrMany() {
        if (isNull()) {
            return List.of();
        }
        return node instanceof Node.Sequence ? list().orElseThrow() : List.of(this);
    }

    Optional<Section> section(List<String> keys) {
        if (node instanceof Node.Mapping mapping) {
            return Optional.of(new Section(mapping, keys, mistakes));
        }
        return isNull()
                ? Optional.of(new Section(new Node.Mapping(List.of(), line()), keys, mistakes))
                : expected("value.keys", String.join(", ", keys));
    }

    /** The same value without a unit written after it. */
    Item without(String unit) {
        String text = written();
        return text.endsWith(unit)
                ? new Item(key, new Node.Scalar(text.substring(0, text.length() - unit.length()), line()), mistakes)
                : this;
    }
}
