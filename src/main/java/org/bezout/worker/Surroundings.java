package org.bezout.worker;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Stands in for exiting, sleeping, clocks and chance, so that a call ends promptly and the same way every time. */
public final class Surroundings {
    private static final long NANOS_PER_STEP = 100;
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long SEED = 1;

    private static long maxSleepMillis;
    private static long sleptMillis;
    private static long clockReadings;
    private static @Nullable Random random;

    private Surroundings() {}

    @SuppressWarnings("DoNotCallSuggester") // Instrumented code calls it in order to throw.
    public static void exit(int status, int place) {
        throw Meter.halt(Outcome.EXITED, "System.exit(" + status + ")", place);
    }

    public static void exit(Runtime runtime, int status, int place) {
        exit(status, place);
    }

    /** Short pauses do not add up: they only let a reader follow the steps. */
    public static void sleep(long millis, int place) {
        if (!Meter.observing() || millis <= 0) {
            return;
        }
        if (millis > maxSleepMillis) {
            throw Meter.halt(Outcome.TIME_LIMIT, "Thread.sleep", place);
        }
        sleptMillis += millis;
    }

    public static void sleep(long millis, int nanos, int place) {
        sleep(millis, place);
    }

    public static void sleep(Duration duration, int place) {
        sleep(duration.toMillis(), place);
    }

    public static void sleep(TimeUnit unit, long amount, int place) {
        sleep(unit.toMillis(amount), place);
    }

    /** Moves on at every reading, because students divide by the time that they measure. */
    public static long nanoTime() {
        return (++clockReadings + sleptMillis) * NANOS_PER_MILLI + Meter.steps() * NANOS_PER_STEP;
    }

    public static long currentTimeMillis() {
        return nanoTime() / NANOS_PER_MILLI;
    }

    /** The source of all chance in the current call. */
    public static Random chance() {
        if (random == null) {
            random = new Random(SEED);
        }
        return random;
    }

    public static long seed() {
        return chance().nextLong();
    }

    public static double random() {
        return chance().nextDouble();
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, chance());
    }

    static void limit(long waitingMillis) {
        maxSleepMillis = waitingMillis;
    }

    static void start() {
        sleptMillis = clockReadings = 0;
        random = null;
    }
}
