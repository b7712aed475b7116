package org.bezout.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bezout.wire.Datum;

/**
 * The share of the grader's heap that the replies to one batch may take. Each answer has a limit of its own, but
 * hundreds of them just under it would add up. Small values are always admitted.
 */
final class ReplyRoom {
    /** The widest integer in a reply, about 79,000 digits: arithmetic on wider ones would stall the grader. */
    static final int MAX_INTEGER_BITS = 1 << 18;

    private static final long ROOM = 32L << 20;
    private static final long SMALL = 64L << 10;
    private static final long TOO_WIDE = Integer.MAX_VALUE;

    /** Roughly what the objects behind one value take. */
    private static final long OVERHEAD = 64;

    private long left = ROOM;
    private long leftForTraces = 4 * ROOM;

    boolean admits(Datum value) {
        long weight = weight(value);
        if (weight <= SMALL) {
            return true;
        }
        if (weight > left) {
            return false;
        }
        left -= weight;
        return true;
    }

    boolean admitsOperation(Datum operation) {
        long weight = weight(operation);
        if (weight > leftForTraces) {
            return false;
        }
        leftForTraces -= weight;
        return true;
    }

    List<Datum> arguments(List<Datum> arguments) {
        return arguments.isEmpty() || admits(new Datum.Seq(arguments)) ? arguments : List.of();
    }

    /** All of it, or else its small fields: the answer may lie beside a large table. */
    Datum state(Datum state) {
        if (admits(state)) {
            return state;
        }
        Map<String, Datum> kept = new LinkedHashMap<>();
        long spare = SMALL;
        if (state instanceof Datum.Struct struct) {
            for (Map.Entry<String, Datum> field : struct.fields().entrySet()) {
                long weight = weight(field);
                if (weight <= spare) {
                    spare -= weight;
                    kept.put(field.getKey(), field.getValue());
                }
            }
        }
        return new Datum.Struct(kept);
    }

    private static long weight(Map.Entry<String, Datum> field) {
        return OVERHEAD + field.getKey().length() + weight(field.getValue());
    }

    private static long weight(Datum datum) {
        long weight = OVERHEAD;
        if (datum instanceof Datum.Int integer) {
            int bits = integer.value().bitLength();
            weight += bits > MAX_INTEGER_BITS ? TOO_WIDE : bits / Byte.SIZE;
        } else if (datum instanceof Datum.Str text) {
            weight += text.value().length();
        } else if (datum instanceof Datum.Bytes bytes) {
            weight += bytes.value().length;
        } else if (datum instanceof Datum.Seq seq) {
            for (Datum item : seq.items()) {
                weight += weight(item);
            }
        } else if (datum instanceof Datum.Struct struct) {
            for (Map.Entry<String, Datum> field : struct.fields().entrySet()) {
                weight += weight(field);
            }
        }
        return weight;
    }
}
