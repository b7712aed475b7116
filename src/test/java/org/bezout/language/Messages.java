package org.bezout.language;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.call.Call;
import org.bezout.wire.Datum;

/** Well-formed messages of a worker. */
final class Messages {
    static final Datum PLACE = seq("lab.py", 0, 3);
    static final Datum ROUTINES = seq(seq(
            "gcd",
            "FUNCTION",
            PLACE,
            seq(seq("a", "ANY", "UNBOUNDED", false)),
            seq(0),
            false,
            true,
            false,
            false,
            Datum.NULL,
            true));
    static final Datum OBSTACLES = seq(seq("MISSING_PACKAGE", PLACE, "sympy", seq("crt")));
    static final Datum LOADED = new Datum.Struct(Map.of("routines", ROUTINES, "obstacles", OBSTACLES));
    static final Call CALL = new Call(0, List.of(), "", 100, Set.of(Call.Option.TRACE), Set.of());

    private Messages() {}

    static Datum reply(Datum value) {
        return seq(
                "RETURNED",
                value,
                "printed",
                seq(),
                Datum.NULL,
                5,
                seq(seq("GCD", "math.gcd", PLACE)),
                seq(seq("REMAINDER", "UNBOUNDED", 12, 8, PLACE)),
                "",
                Datum.NULL);
    }

    static Datum seq(Object... items) {
        return new Datum.Seq(Arrays.stream(items).map(Messages::datum).toList());
    }

    private static Datum datum(Object item) {
        if (item instanceof String text) {
            return Datum.of(text);
        }
        if (item instanceof Integer integer) {
            return Datum.of(integer);
        }
        return item instanceof Boolean flag ? new Datum.Bool(flag) : (Datum) item;
    }
}
