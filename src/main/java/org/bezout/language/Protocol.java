package org.bezout.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.LibraryCall;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;
import org.jspecify.annotations.Nullable;

/** The messages between the grader and a worker. All that a worker sends is checked and bounded here. */
public final class Protocol {
    private static final int VALUES_AROUND_ARGUMENTS = 16;
    private static final int MAX_ITEMS = 20_000;
    private static final int MAX_LIBRARY_CALLS = 32;
    private static final int MAX_NAME = 1000;
    private static final int MAX_ERROR = 2000;
    private static final int MAX_WORDS = 20_000;

    /** A message that does not have the protocol's shape. */
    public static final class Violation extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Violation(String expected) {
            super("expected " + expected);
        }
    }

    private Protocol() {}

    static Datum load(Limits limits, Datum program) {
        Map<String, Datum> bounds = new LinkedHashMap<>();
        bounds.put("outputBytes", Datum.of(limits.outputBytes()));
        bounds.put("answerBytes", Datum.of(limits.answerBytes()));
        bounds.put("processes", Datum.of(limits.processes()));
        bounds.put("memoryMegabytes", Datum.of(limits.memoryMegabytes()));
        bounds.put("scratchMegabytes", Datum.of(limits.scratchMegabytes()));
        bounds.put("waitingMillis", Datum.of(limits.waiting().toMillis()));
        Map<String, Datum> message = new LinkedHashMap<>();
        message.put("limits", new Datum.Struct(bounds));
        message.put("program", program);
        return new Datum.Struct(message);
    }

    /** The first calls, as many as one frame holds with ease, and at least one. */
    static List<Call> fitting(List<Call> calls) {
        long values = 0;
        int count = 0;
        while (count < calls.size() && values < Wire.MAX_VALUES / 4) {
            values += VALUES_AROUND_ARGUMENTS + values(calls.get(count++).arguments());
        }
        return calls.subList(0, count);
    }

    private static long values(List<Datum> items) {
        long values = items.size();
        for (Datum item : items) {
            if (item instanceof Datum.Seq seq) {
                values += values(seq.items());
            } else if (item instanceof Datum.Struct struct) {
                values += values(List.copyOf(struct.fields().values()));
            }
        }
        return values;
    }

    static Datum batch(List<Call> calls, int patience) {
        List<Datum> items = new ArrayList<>(calls.size());
        for (Call call : calls) {
            items.add(new Datum.Seq(List.of(
                    Datum.of(call.routine()),
                    new Datum.Seq(call.arguments()),
                    Datum.of(call.input()),
                    Datum.of(call.budget()),
                    names(call.options()),
                    names(call.spoiled()))));
        }
        return new Datum.Seq(List.of(Datum.of(patience), new Datum.Seq(items)));
    }

    private static Datum names(Collection<? extends Enum<?>> constants) {
        if (constants.isEmpty()) {
            return new Datum.Seq(List.of());
        }
        return new Datum.Seq(
                constants.stream().map(Enum::name).sorted().map(Datum::of).toList());
    }

    /** Reads a sequence of routines, or throws a {@link Violation}. */
    public static List<Routine> routines(Datum datum) {
        List<Datum> items = items(datum);
        List<Routine> routines = new ArrayList<>();
        for (Datum item : items) {
            List<Datum> parts = tuple(item, 11);
            Set<Integer> uses = new TreeSet<>(each(parts.get(4), id -> (int) natural(id, items.size() - 1L)));
            routines.add(new Routine(
                    routines.size(),
                    text(parts.get(0), MAX_NAME),
                    constant(Routine.Kind.class, parts.get(1)),
                    place(parts.get(2)),
                    each(parts.get(3), Protocol::parameter),
                    Collections.unmodifiableSet(uses),
                    flag(parts.get(5)),
                    flag(parts.get(6)),
                    flag(parts.get(7)),
                    flag(parts.get(8)),
                    parts.get(9) instanceof Datum.Null ? null : text(parts.get(9), MAX_NAME),
                    flag(parts.get(10))));
        }
        return List.copyOf(routines);
    }

    /** Reads a sequence of obstacles, or throws a {@link Violation}. */
    public static List<Obstacle> obstacles(Datum datum) {
        return each(datum, item -> {
            List<Datum> parts = tuple(item, 4);
            return new Obstacle(
                    constant(Obstacle.Kind.class, parts.get(0)),
                    placeIfAny(parts.get(1)),
                    text(parts.get(2), MAX_WORDS),
                    each(parts.get(3), name -> text(name, MAX_NAME)));
        });
    }

    /** Reads the reply to a call, or throws a {@link Violation}. What there is no room for is left out. */
    static Reply reply(Datum datum, Call call, ReplyRoom room) {
        List<Datum> parts = tuple(datum, 10);
        Outcome outcome = constant(Outcome.class, parts.get(0));
        boolean fits = room.admits(parts.get(1));
        return new Reply(
                fits || outcome.hitLimit() ? outcome : Outcome.ANSWER_LIMIT,
                fits ? parts.get(1) : Datum.NULL,
                text(parts.get(2), MAX_WORDS),
                room.arguments(items(parts.get(3))),
                room.state(parts.get(4)),
                natural(parts.get(5), Long.MAX_VALUE),
                each(first(MAX_LIBRARY_CALLS, parts.get(6)), Protocol::libraryCall),
                call.options().contains(Call.Option.TRACE) ? operations(parts.get(7), room) : List.of(),
                text(parts.get(8), MAX_ERROR),
                placeIfAny(parts.get(9)));
    }

    private static List<Operation> operations(Datum trace, ReplyRoom room) {
        List<Operation> operations = new ArrayList<>();
        for (Datum item : first(Reply.TRACE_LIMIT, trace).items()) {
            List<Datum> parts = tuple(item, 5);
            if (!room.admitsOperation(item)) {
                break;
            }
            operations.add(new Operation(
                    constant(Operation.Operator.class, parts.get(0)),
                    constant(Operation.Type.class, parts.get(1)),
                    integer(parts.get(2)),
                    integer(parts.get(3)),
                    placeIfAny(parts.get(4))));
        }
        return Collections.unmodifiableList(operations);
    }

    private static Datum.Seq first(int count, Datum datum) {
        List<Datum> items = items(datum);
        return new Datum.Seq(items.subList(0, Math.min(count, items.size())));
    }

    private static LibraryCall libraryCall(Datum datum) {
        List<Datum> parts = tuple(datum, 3);
        return new LibraryCall(
                constant(Library.class, parts.get(0)), text(parts.get(1), MAX_NAME), placeIfAny(parts.get(2)));
    }

    private static Parameter parameter(Datum datum) {
        List<Datum> parts = tuple(datum, 4);
        return new Parameter(
                text(parts.get(0), MAX_NAME),
                constant(Parameter.Shape.class, parts.get(1)),
                constant(Parameter.Width.class, parts.get(2)),
                flag(parts.get(3)));
    }

    private static @Nullable Place placeIfAny(Datum datum) {
        return datum instanceof Datum.Null ? null : place(datum);
    }

    private static Place place(Datum datum) {
        List<Datum> parts = tuple(datum, 3);
        int cell = (int) natural(parts.get(1), Integer.MAX_VALUE);
        int line = (int) natural(parts.get(2), Integer.MAX_VALUE);
        return new Place(text(parts.get(0), MAX_NAME), cell, line);
    }

    private static <T> List<T> each(Datum datum, Function<Datum, T> reader) {
        List<Datum> items = items(datum);
        return items.isEmpty() ? List.of() : items.stream().map(reader).toList();
    }

    private static List<Datum> tuple(Datum datum, int size) {
        List<Datum> items = items(datum);
        if (items.size() != size) {
            throw new Violation(size + " items");
        }
        return items;
    }

    private static List<Datum> items(Datum datum) {
        if (datum instanceof Datum.Seq seq && seq.items().size() <= MAX_ITEMS) {
            return seq.items();
        }
        throw new Violation("a sequence of at most " + MAX_ITEMS + " items");
    }

    private static String text(Datum datum, int longest) {
        if (datum instanceof Datum.Str text) {
            return text.value().length() <= longest
                    ? text.value()
                    : text.value().substring(0, longest) + "…";
        }
        throw new Violation("text");
    }

    private static BigInteger integer(Datum datum) {
        if (datum instanceof Datum.Int integer) {
            return integer.value();
        }
        throw new Violation("an integer");
    }

    private static long natural(Datum datum, long greatest) {
        BigInteger value = integer(datum);
        if (value.signum() < 0 || value.bitLength() >= Long.SIZE || value.longValue() > greatest) {
            throw new Violation("an integer from 0 to " + greatest);
        }
        return value.longValue();
    }

    private static boolean flag(Datum datum) {
        if (datum instanceof Datum.Bool bool) {
            return bool.value();
        }
        throw new Violation("true or false");
    }

    private static <E extends Enum<E>> E constant(Class<E> type, Datum datum) {
        try {
            return Enum.valueOf(type, text(datum, MAX_NAME));
        } catch (IllegalArgumentException e) {
            throw new Violation("one of " + type.getSimpleName());
        }
    }
}
