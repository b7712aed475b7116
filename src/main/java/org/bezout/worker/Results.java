package org.bezout.worker;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.BaseStream;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Turns Java values into plain data of bounded size. */
final class Results {
    private static final int MAX_DEPTH = 48;

    /** What the wire adds to any value: a tag and a length. */
    private static final int OVERHEAD = 5;

    private final List<Object> enclosing = new ArrayList<>();
    private long bytesLeft;

    private Results(long maxBytes) {
        bytesLeft = maxBytes;
    }

    static Datum of(@Nullable Object value, long maxBytes) throws IllegalAccessException {
        return new Results(maxBytes).convert(value);
    }

    /** Whether a value has a structure that can be read, unlike a Scanner or a lambda. */
    static boolean isPlain(@Nullable Object value) {
        return value == null
                || value instanceof Number
                || value instanceof CharSequence
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Collection
                || value instanceof Map
                || value instanceof Map.Entry
                || value instanceof Optional
                || value instanceof AtomicReference
                || value.getClass().isArray()
                || hasFields(value.getClass());
    }

    private static boolean hasFields(Class<?> type) {
        return (UnitLoader.defined(type) && !type.isSynthetic())
                || type.getName().startsWith("org.bezout.api.");
    }

    /** The fields of an instance, inherited ones first, or the static fields of the one class. */
    static List<Field> fields(Class<?> type, boolean statics) {
        List<Field> fields = new ArrayList<>();
        if (hasFields(type)) {
            if (!statics) {
                fields.addAll(fields(type.getSuperclass(), false));
            }
            for (Field field : type.getDeclaredFields()) {
                if (!field.isSynthetic() && Modifier.isStatic(field.getModifiers()) == statics) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    private Datum convert(@Nullable Object value) throws IllegalAccessException {
        spend(OVERHEAD);
        if (value == null || enclosing.size() == MAX_DEPTH) {
            return Datum.NULL;
        }
        if (value instanceof Number number && !UnitLoader.defined(number.getClass())) {
            return number(number);
        }
        if (value instanceof Boolean bool) {
            return new Datum.Bool(bool);
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return text(value.toString());
        }
        if (value instanceof Enum<?> constant) {
            return text(constant.name());
        }
        for (Object outer : enclosing) {
            if (outer == value) {
                return Datum.NULL;
            }
        }
        enclosing.add(value);
        Datum datum = compound(value);
        enclosing.remove(enclosing.size() - 1);
        return datum;
    }

    private Datum number(Number number) {
        if (number instanceof BigInteger integer) {
            spend(integer.bitLength() / Byte.SIZE + 1);
            return Datum.of(integer);
        }
        if (number instanceof Double || number instanceof Float) {
            return new Datum.Real(number.doubleValue());
        }
        if (number instanceof BigDecimal decimal) {
            spend(Math.abs((long) decimal.scale()) / 2);
            BigInteger whole = decimal.toBigInteger();
            return decimal.compareTo(new BigDecimal(whole)) == 0 ? number(whole) : number(decimal.doubleValue());
        }
        return number(BigInteger.valueOf(number.longValue()));
    }

    private Datum compound(Object value) throws IllegalAccessException {
        if (value.getClass().isArray()) {
            List<Datum> items = new ArrayList<>();
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(convert(Array.get(value, i)));
            }
            return new Datum.Seq(items);
        } else if (value instanceof Collection<?> collection) {
            return sequence(collection.iterator());
        } else if (value instanceof Map<?, ?> map) {
            // The order of Map.of changes from one JVM to the next, and a grade must not.
            Map<String, Datum> entries = map instanceof LinkedHashMap<?, ?> ? new LinkedHashMap<>() : new TreeMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(Data.text(text(String.valueOf(entry.getKey()))), convert(entry.getValue()));
            }
            return new Datum.Struct(entries);
        } else if (hasFields(value.getClass())) {
            Map<String, Datum> fields = new LinkedHashMap<>();
            for (Field field : fields(value.getClass(), false)) {
                spend(OVERHEAD + field.getName().length());
                fields.put(field.getName(), convert(field.get(value)));
            }
            return new Datum.Struct(fields);
        }
        return wrapped(value);
    }

    private Datum wrapped(Object value) throws IllegalAccessException {
        if (value instanceof Optional<?> optional) {
            return convert(optional.orElse(null));
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? Datum.of(optional.getAsInt()) : Datum.NULL;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? Datum.of(optional.getAsLong()) : Datum.NULL;
        } else if (value instanceof AtomicReference<?> reference) {
            return convert(reference.get());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Data.seq(convert(entry.getKey()), convert(entry.getValue()));
        } else if (value instanceof BaseStream<?, ?> stream && enclosing.size() == 1) {
            return sequence(stream.iterator());
        }
        return text(value.getClass().isSynthetic() ? "lambda" : Failures.steady(String.valueOf(value)));
    }

    private Datum sequence(Iterator<?> iterator) throws IllegalAccessException {
        List<Datum> items = new ArrayList<>();
        while (iterator.hasNext()) {
            items.add(convert(iterator.next()));
        }
        return new Datum.Seq(items);
    }

    private Datum text(String text) {
        spend(text.length());
        return Datum.of(text);
    }

    private void spend(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw new Halt(Outcome.ANSWER_LIMIT, "");
        }
    }
}
