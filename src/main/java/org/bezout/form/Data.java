package org.bezout.form;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.wire.Datum;

/** Conversions between a task's values and the plain data that workers take and give. */
public final class Data {
    private static final int MAX_SHOWN = 400;

    private Data() {}

    public static Datum of(Value value) {
        if (value instanceof Value.Int integer) {
            return Datum.of(integer.value());
        } else if (value instanceof Value.Vector vector) {
            return seq(vector.items());
        } else if (value instanceof Value.Matrix matrix) {
            return new Datum.Seq(matrix.rows().stream().map(Data::seq).toList());
        }
        return value instanceof Value.Flag flag ? new Datum.Bool(flag.value()) : Datum.NULL;
    }

    /** The datum as a value of the type, if it is one. A float counts only when it is exactly an integer. */
    static Optional<Value> as(Field.Type type, Datum datum) {
        return switch (type) {
            case INTEGER -> integer(datum).map(Value.Int::new);
            case VECTOR -> vector(datum).map(Value.Vector::new);
            case POLYNOMIAL -> vector(datum).or(() -> byDegree(datum)).map(Value.Vector::new);
            case MATRIX -> every(datum, row -> every(row, Data::integer)).map(Value.Matrix::new);
            case FLAG ->
                datum instanceof Datum.Bool flag
                        ? Optional.of(new Value.Flag(flag.value()))
                        : integer(datum).map(status -> new Value.Flag(status.signum() > 0));
        };
    }

    static Optional<BigInteger> integer(Datum datum) {
        if (datum instanceof Datum.Real real
                && Double.isFinite(real.value())
                && real.value() == Math.rint(real.value())) {
            return Optional.of(new BigDecimal(real.value()).toBigInteger());
        }
        return datum instanceof Datum.Int integer ? Optional.of(integer.value()) : Optional.empty();
    }

    /** All the integers in a datum, however nested, in order. */
    public static List<BigInteger> numbers(Datum datum) {
        return leaves(datum).flatMap(leaf -> integer(leaf).stream()).toList();
    }

    static Stream<Datum> leaves(Datum datum) {
        if (datum instanceof Datum.Seq seq) {
            return seq.items().stream().flatMap(Data::leaves);
        }
        return datum instanceof Datum.Struct struct
                ? struct.fields().values().stream().flatMap(Data::leaves)
                : Stream.of(datum);
    }

    static Stream<Datum> innermostLists(Datum datum) {
        if (datum instanceof Datum.Seq seq) {
            return vector(seq).filter(numbers -> !numbers.isEmpty()).isPresent()
                            && integer(seq.items().get(0)).isPresent()
                    ? Stream.of(datum)
                    : seq.items().stream().flatMap(Data::innermostLists);
        }
        return datum instanceof Datum.Struct struct
                ? struct.fields().values().stream().flatMap(Data::innermostLists)
                : Stream.empty();
    }

    /** The first item of a list or a matrix of objects, such as the elements of a field. */
    static Optional<Datum.Struct> firstObject(Datum datum) {
        return datum instanceof Datum.Seq seq
                ? seq.items().stream().findFirst().flatMap(Data::firstObject)
                : datum instanceof Datum.Struct struct ? Optional.of(struct) : Optional.empty();
    }

    static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    /** The datum as a person would write it, cut short when it is long. */
    public static String show(Datum datum) {
        String text = spell(datum);
        return text.length() <= MAX_SHOWN ? text : text.substring(0, MAX_SHOWN) + "…";
    }

    private static String spell(Datum datum) {
        if (datum instanceof Datum.Seq seq) {
            return seq.items().stream().limit(MAX_SHOWN).map(Data::show).collect(Collectors.joining(", ", "[", "]"));
        } else if (datum instanceof Datum.Struct struct) {
            return struct.fields().entrySet().stream()
                    .limit(MAX_SHOWN)
                    .map(field -> field.getKey() + ": " + show(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (datum instanceof Datum.Str text) {
            return '"' + text.value() + '"';
        } else if (datum instanceof Datum.Int integer) {
            return integer.value().toString();
        } else if (datum instanceof Datum.Real real) {
            return Double.toString(real.value());
        }
        return datum instanceof Datum.Bool flag ? Boolean.toString(flag.value()) : "null";
    }

    /** A list of integers, or a column of them. */
    private static Optional<List<BigInteger>> vector(Datum datum) {
        return every(datum, Data::integer)
                .or(() -> every(
                        datum,
                        row -> row instanceof Datum.Seq cell && cell.items().size() == 1
                                ? integer(cell.items().get(0))
                                : Optional.empty()));
    }

    /** The coefficients, highest degree first, of a dictionary from degrees to integers. */
    private static Optional<List<BigInteger>> byDegree(Datum datum) {
        if (!(datum instanceof Datum.Struct terms)
                || !terms.fields().keySet().stream().allMatch(key -> key.matches("0|[1-9]\\d{0,2}"))) {
            return Optional.empty();
        }
        int degree = terms.fields().keySet().stream()
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(-1);
        return every(
                new Datum.Seq(IntStream.iterate(degree, i -> i >= 0, i -> i - 1)
                        .mapToObj(i -> terms.fields().getOrDefault(Integer.toString(i), Datum.of(0)))
                        .toList()),
                Data::integer);
    }

    /** A matrix by its columns; null for anything else. */
    static Datum transposed(Datum datum) {
        List<List<BigInteger>> rows =
                every(datum, row -> every(row, Data::integer)).orElse(List.of());
        return rows.stream().map(List::size).distinct().count() != 1
                ? Datum.NULL
                : new Datum.Seq(IntStream.range(0, rows.get(0).size())
                        .mapToObj(column ->
                                seq(rows.stream().map(row -> row.get(column)).toList()))
                        .toList());
    }

    private static <T> Optional<List<T>> every(Datum datum, Function<Datum, Optional<T>> convert) {
        if (!(datum instanceof Datum.Seq seq)) {
            return Optional.empty();
        }
        List<T> converted = new ArrayList<>();
        for (Datum item : seq.items()) {
            Optional<T> value = convert.apply(item);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            converted.add(value.get());
        }
        return Optional.of(converted);
    }

    private static Datum seq(List<BigInteger> integers) {
        return new Datum.Seq(integers.stream().map(Datum::of).toList());
    }
}
