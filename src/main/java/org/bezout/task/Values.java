package org.bezout.task;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task's input or answer: named fields, in the order the task gives them. */
public record Values(Map<String, Value> fields) {
    public static final Values EMPTY = new Values(Map.of());

    public Values with(String name, Value value) {
        Map<String, Value> changed = new LinkedHashMap<>(fields);
        changed.put(name, value);
        return new Values(Collections.unmodifiableMap(changed));
    }

    public Values with(String name, BigInteger integer) {
        return with(name, new Value.Int(integer));
    }

    public Values with(String name, List<BigInteger> items) {
        return with(name, new Value.Vector(List.copyOf(items)));
    }

    /** The field's value; {@link Value#NONE} when it is left out. */
    public Value get(String name) {
        return fields.getOrDefault(name, Value.NONE);
    }

    public boolean has(String name) {
        return !(get(name) instanceof Value.None);
    }

    public BigInteger integer(String name) {
        return ((Value.Int) get(name)).value();
    }

    public List<BigInteger> vector(String name) {
        return ((Value.Vector) get(name)).items();
    }

    public List<List<BigInteger>> matrix(String name) {
        return ((Value.Matrix) get(name)).rows();
    }

    public boolean flag(String name) {
        return ((Value.Flag) get(name)).value();
    }

    /** The fields as JSON holds them. */
    public Map<String, @Nullable Object> plain() {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        fields.forEach((name, value) -> plain.put(name, value.plain()));
        return plain;
    }
}
