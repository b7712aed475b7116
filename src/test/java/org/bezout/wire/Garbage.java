package org.bezout.wire;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded values and damage for the readers of untrusted data. */
public final class Garbage {
    private Garbage() {}

    public static Datum datum(Random random, int depth) {
        return switch (random.nextInt(depth > 0 ? 7 : 5)) {
            case 0 -> Datum.NULL;
            case 1 -> new Datum.Bool(random.nextBoolean());
            case 2 -> Datum.of(new BigInteger(random.nextInt(200), random).subtract(BigInteger.valueOf(300)));
            case 3 -> new Datum.Real(Double.longBitsToDouble(random.nextLong()));
            case 4 -> Datum.of("НОД𝔽".repeat(random.nextInt(3)));
            case 5 ->
                new Datum.Seq(Stream.generate(() -> datum(random, depth - 1))
                        .limit(random.nextInt(11))
                        .toList());
            default -> new Datum.Struct(Map.of("x", datum(random, depth - 1), "y", datum(random, depth - 1)));
        };
    }

    /** The value with one part, at any depth, replaced by something else. */
    public static Datum damaged(Datum datum, Random random) {
        if (datum instanceof Datum.Seq seq && !seq.items().isEmpty() && random.nextInt(8) > 0) {
            List<Datum> items = new ArrayList<>(seq.items());
            int index = random.nextInt(items.size());
            items.set(index, damaged(items.get(index), random));
            return new Datum.Seq(items);
        }
        return datum(random, 2);
    }

    public static byte[] frames(Datum... values) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Datum value : values) {
            Wire.write(out, value);
        }
        return out.toByteArray();
    }
}
