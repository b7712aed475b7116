package org.bezout.lab;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bezout.io.Documents;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** Reads a task's input or answer from a document. It checks the shape, and leaves the mathematics to the task. */
public final class ValuesReader {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]{1," + Documents.MAX_DIGITS + "}");
    /** From this many digits, BigInteger's quadratic parser is the slower one. */
    private static final int LONG_NUMBER = 2_000;

    private ValuesReader() {}

    /**
     * An optional field that is null becomes {@link Value#NONE}; one that is left out stays out.
     *
     * @throws org.bezout.text.BadInputException with every mistake, and no place
     */
    public static Values read(Node node, List<Field> fields) {
        Mistakes mistakes = new Mistakes(null);
        Optional<Values> values = read(new Item("JSON", node, mistakes), fields);
        mistakes.throwIfAny();
        return values.orElseThrow();
    }

    /** A decimal integer as a person writes it: {@code −5} is negative, and {@code 010} is ten. */
    public static Optional<BigInteger> integer(String text) {
        String plain = text.replace('\u00A0', ' ').strip().replace('−', '-').replace('–', '-');
        return INTEGER.matcher(plain).matches()
                ? Optional.of(NumberInput.parseBigInteger(plain, plain.length() >= LONG_NUMBER))
                : Optional.empty();
    }

    static Optional<Values> read(Item item, List<Field> fields) {
        int before = item.mistakes().count();
        return item.section(fields.stream().map(Field::name).toList())
                .map(section -> values(section, fields))
                .filter(values -> item.mistakes().count() == before);
    }

    private static Values values(Section section, List<Field> fields) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Field field : fields) {
            (field.optional() ? section.get(field.name()) : section.require(field.name()))
                    .flatMap(item -> value(item, field))
                    .ifPresent(value -> values.put(field.name(), value));
        }
        return new Values(Collections.unmodifiableMap(values));
    }

    private static Optional<Value> value(Item item, Field field) {
        if (field.optional() && (item.isNull() || item.written().equalsIgnoreCase("none"))) {
            return Optional.of(Value.NONE);
        }
        return switch (field.type()) {
            case INTEGER -> item.integer().map(Value.Int::new);
            case FLAG -> item.flag().map(Value.Flag::new);
            case VECTOR, POLYNOMIAL -> integers(item).map(Value.Vector::new);
            case MATRIX ->
                item.list()
                        .map(rows -> new Value.Matrix(rows.stream()
                                .flatMap(row -> integers(row).stream())
                                .toList()));
        };
    }

    private static Optional<List<BigInteger>> integers(Item list) {
        return list.list()
                .map(items ->
                        items.stream().flatMap(item -> item.integer().stream()).toList());
    }
}
