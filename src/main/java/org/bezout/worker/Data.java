package org.bezout.worker;

import java.util.Arrays;
import java.util.List;
import org.bezout.wire.Datum;

/** Takes apart and builds the messages between Bezout's own processes, whose shapes can be trusted. */
public final class Data {
    private Data() {}

    public static Datum seq(Datum... items) {
        return new Datum.Seq(Arrays.asList(items));
    }

    public static List<Datum> items(Datum seq) {
        return ((Datum.Seq) seq).items();
    }

    public static String text(Datum text) {
        return ((Datum.Str) text).value();
    }

    static long number(Datum integer) {
        return ((Datum.Int) integer).value().longValue();
    }

    static boolean flag(Datum bool) {
        return ((Datum.Bool) bool).value();
    }

    static boolean holds(Datum names, String name) {
        for (Datum item : items(names)) {
            if (text(item).equals(name)) {
                return true;
            }
        }
        return false;
    }
}
