package org.bezout.worker;

import java.util.List;
import org.bezout.wire.Datum;

/** A line of the submission packed into one integer, so that instrumented code can pass it for nothing. */
public final class Places {
    static final int NONE = -1;

    /** As wide as a class file's line numbers. */
    private static final int LINE_BITS = 16;

    private static List<Datum> files = List.of();

    private Places() {}

    /** The place of a line in the file with this index. */
    public static int of(int file, int line) {
        return file << LINE_BITS | line;
    }

    static void name(List<Datum> paths) {
        files = paths;
    }

    static Datum datum(int place) {
        if (place < 0) {
            return Datum.NULL;
        }
        int line = place & ((1 << LINE_BITS) - 1);
        return Data.seq(files.get(place >> LINE_BITS), Datum.of(0), Datum.of(line));
    }
}
