package org.bezout.worker;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Scanner;
import java.util.Stack;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Makes fresh, mutable Java values of a declared type from plain data. What does not fit halts the call. */
final class Arguments {
    private Arguments() {}

    static @Nullable Object convert(Datum datum, Type declared) throws ReflectiveOperationException {
        Class<?> type = erase(declared);
        if (datum instanceof Datum.Int integer) {
            return UnitLoader.defined(type) ? Instances.make(type, List.of(datum)) : number(integer.value(), type);
        }
        if (datum instanceof Datum.Seq seq) {
            return sequence(seq.items(), declared, type);
        }
        if (datum instanceof Datum.Struct struct && struct.get("new") instanceof Datum.Seq parts) {
            return UnitLoader.defined(type) ? Instances.make(type, parts.items()) : holder(declared, type);
        }
        if (datum instanceof Datum.Struct struct && struct.get("dict") instanceof Datum.Seq pairs) {
            return map(pairs.items(), declared, type);
        }
        if (datum instanceof Datum.Null) {
            return harmless(type);
        }
        if (datum instanceof Datum.Str text && type.isAssignableFrom(String.class)) {
            return text.value();
        }
        if (datum instanceof Datum.Bool bool && (type == boolean.class || type == Boolean.class)) {
            return bool.value();
        }
        if (datum instanceof Datum.Real real && (type == double.class || type == Double.class)) {
            return real.value();
        }
        throw mismatch(type);
    }

    private static Object number(BigInteger value, Class<?> type) {
        if (type.isAssignableFrom(BigInteger.class)) {
            return value;
        } else if (type == long.class || type == Long.class) {
            return fitted(value, Long.SIZE, "long");
        } else if (type == int.class || type == Integer.class) {
            return (int) fitted(value, Integer.SIZE, "int");
        } else if (type == short.class || type == Short.class) {
            return (short) fitted(value, Short.SIZE, "short");
        } else if (type == byte.class || type == Byte.class) {
            return (byte) fitted(value, Byte.SIZE, "byte");
        } else if (type == double.class || type == Double.class) {
            return exact(value, value.doubleValue(), "double");
        } else if (type == float.class || type == Float.class) {
            return (float) exact(value, value.floatValue(), "float");
        } else if (type == String.class || type == CharSequence.class) {
            return value.toString();
        } else if (type == BigDecimal.class) {
            return new BigDecimal(value);
        } else if (type == AtomicInteger.class) {
            return new AtomicInteger((int) fitted(value, Integer.SIZE, "int"));
        } else if (type == AtomicLong.class) {
            return new AtomicLong(fitted(value, Long.SIZE, "long"));
        }
        throw mismatch(type);
    }

    private static long fitted(BigInteger value, int bits, String name) {
        if (value.bitLength() >= bits) {
            throw new Halt(Outcome.TOO_WIDE, name);
        }
        return value.longValue();
    }

    private static double exact(BigInteger value, double rounded, String name) {
        if (Double.isInfinite(rounded)
                || !new BigDecimal(rounded).toBigInteger().equals(value)) {
            throw new Halt(Outcome.TOO_WIDE, name);
        }
        return rounded;
    }

    private static Object sequence(List<Datum> items, Type declared, Class<?> type)
            throws ReflectiveOperationException {
        if (type.isArray()) {
            Type element = declared instanceof GenericArrayType generic
                    ? generic.getGenericComponentType()
                    : type.getComponentType();
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, convert(items.get(i), element));
            }
            return array;
        }
        if (UnitLoader.defined(type)) {
            return Instances.fromList(type, items);
        }
        if (type != Object.class && type.isAssignableFrom(AbstractMap.SimpleEntry.class) && items.size() == 2) {
            return new AbstractMap.SimpleEntry<>(
                    convert(items.get(0), argument(declared, 0)), convert(items.get(1), argument(declared, 1)));
        }
        Collection<@Nullable Object> collection = collection(type);
        Type element = argument(declared, 0);
        for (Datum item : items) {
            collection.add(convert(item, element));
        }
        return collection;
    }

    private static Object map(List<Datum> pairs, Type declared, Class<?> type) throws ReflectiveOperationException {
        Map<@Nullable Object, @Nullable Object> map = type == TreeMap.class ? new TreeMap<>() : new LinkedHashMap<>();
        if (!type.isInstance(map)) {
            throw mismatch(type);
        }
        for (Datum pair : pairs) {
            List<Datum> sides = Data.items(pair);
            map.put(convert(sides.get(0), argument(declared, 0)), convert(sides.get(1), argument(declared, 1)));
        }
        return map;
    }

    @SuppressWarnings("JdkObsolete") // The student chose the type.
    private static Collection<@Nullable Object> collection(Class<?> type) {
        if (type.isAssignableFrom(ArrayList.class)) {
            return new ArrayList<>();
        } else if (type.isAssignableFrom(LinkedList.class)) {
            return new LinkedList<>();
        } else if (type == Vector.class) {
            return new Vector<>();
        } else if (type == Stack.class) {
            return new Stack<>();
        } else if (type == ArrayDeque.class) {
            return new ArrayDeque<>();
        }
        throw mismatch(type);
    }

    /** Something of the JDK's for a method to leave its answer in. */
    private static Object holder(Type declared, Class<?> type) throws ReflectiveOperationException {
        if (type == AtomicInteger.class || type == AtomicLong.class) {
            return number(BigInteger.ZERO, type);
        }
        if (type == AtomicReference.class) {
            return new AtomicReference<>(blank(argument(declared, 0)));
        }
        return collection(type);
    }

    /** Zero for a number, and a harmless default for anything else. */
    static @Nullable Object blank(Type declared) throws ReflectiveOperationException {
        Class<?> type = erase(declared);
        return Number.class.isAssignableFrom(type) && !UnitLoader.defined(type)
                ? number(BigInteger.ZERO, type)
                : harmless(type);
    }

    private static @Nullable Object harmless(Class<?> type) throws ReflectiveOperationException {
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        } else if (type == Boolean.class) {
            return false;
        } else if (type == Scanner.class) {
            return new Scanner(System.in, StandardCharsets.UTF_8);
        } else if (type == BufferedReader.class) {
            return new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        } else if (type == PrintStream.class) {
            return System.out;
        } else if (type == PrintWriter.class) {
            return new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        } else if (type == Random.class) {
            return Surroundings.chance();
        } else if (type == String.class || type == StringBuilder.class || type == StringBuffer.class) {
            return type.getConstructor().newInstance();
        } else if (type == Map.class || type == HashMap.class) {
            return new HashMap<>();
        }
        return type == List.class || type == ArrayList.class ? new ArrayList<>() : null;
    }

    private static Type argument(Type declared, int index) {
        return declared instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }

    private static Class<?> erase(Type declared) {
        if (declared instanceof Class<?> type) {
            return type;
        } else if (declared instanceof ParameterizedType generic) {
            return erase(generic.getRawType());
        } else if (declared instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        } else if (declared instanceof WildcardType wildcard) {
            return erase(wildcard.getUpperBounds()[0]);
        }
        return erase(((TypeVariable<?>) declared).getBounds()[0]);
    }

    static Halt mismatch(Class<?> type) {
        return new Halt(Outcome.MISMATCH, type.getSimpleName());
    }
}
