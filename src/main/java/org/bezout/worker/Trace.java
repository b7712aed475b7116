package org.bezout.worker;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Records arithmetic when a call asks for it. The hooks are small enough to be inlined when it does not. */
public final class Trace {
    private static final int LIMIT = 4000;

    /** Bounds the reply when the numbers themselves run away. */
    private static final long MAX_BITS = 64L << 20;

    private static List<Datum> operations = List.of();
    private static long bits;
    private static boolean on;

    private Trace() {}

    public static void note(long left, long right, String operator, String type, int place) {
        if (on) {
            add(BigInteger.valueOf(left), BigInteger.valueOf(right), operator, type, place);
        }
    }

    public static void note(double left, double right, String operator, String type, int place) {
        if (on) {
            add(whole(left), whole(right), operator, type, place);
        }
    }

    public static void note(@Nullable BigInteger left, long right, String operator, String type, int place) {
        if (on) {
            add(left, BigInteger.valueOf(right), operator, type, place);
        }
    }

    public static void note(
            @Nullable BigInteger left, @Nullable BigInteger right, String operator, String type, int place) {
        if (on) {
            add(left, right, operator, type, place);
        }
    }

    private static BigInteger whole(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).toBigInteger() : BigInteger.ZERO;
    }

    private static synchronized void add(
            @Nullable BigInteger left, @Nullable BigInteger right, String operator, String type, int place) {
        if (!on || left == null || right == null || !Meter.observing()) {
            return;
        }
        bits += (long) left.bitLength() + right.bitLength();
        if (bits <= MAX_BITS) {
            operations.add(
                    Data.seq(Datum.of(operator), Datum.of(type), Datum.of(left), Datum.of(right), Places.datum(place)));
        }
        on = bits <= MAX_BITS && operations.size() < LIMIT;
    }

    static synchronized void start(boolean wanted) {
        operations = new ArrayList<>();
        bits = 0;
        on = wanted;
    }

    static synchronized Datum finish() {
        on = false;
        return new Datum.Seq(operations);
    }
}
