package org.bezout.worker;

import org.jspecify.annotations.Nullable;

/** Counts the steps and the depth of the current call. Once a call is halted, every further step throws. */
@SuppressWarnings("StaticAssignmentOfThrowable") // A halt has no trace, and is thrown again and again.
public final class Meter {
    /** Counted rather than left to the stack, whose capacity varies with what the JVM has compiled. */
    private static final int MAX_DEPTH = 30_000;

    /** Static initialisers have a budget of their own, so that a table of primes is not charged to one call. */
    private static final long INITIALISER_STEPS = 20_000_000;

    /** How many calls of the student's code are under way. Instrumented code restores it as they end. */
    public static int depth;

    private static long left;
    private static long budget;
    private static long leftOutside;
    private static long stepsAtHalt;
    private static int initialisers;
    private static boolean scripted;
    private static @Nullable Halt halt;

    private Meter() {}

    /** One pass of a loop. */
    public static void step(int place) {
        if (--left < 0) {
            throw halt(Outcome.STEP_LIMIT, "", place);
        }
    }

    /** One call; gives the depth inside it. */
    public static int enter(int place) {
        if (--left < 0 || depth >= MAX_DEPTH) {
            throw refusal(place);
        }
        return ++depth;
    }

    /**
     * Comes before the library's search for a random prime of this many bits, and gives the number back. It is charged
     * as the loop that it is, or an RSA lab beside the graded one would spend seconds on every probe.
     */
    public static int searchesPrime(int bits, int place) {
        left -= (long) bits * bits / 2;
        step(place);
        return bits;
    }

    private static Error refusal(int place) {
        return left < 0 ? halt(Outcome.STEP_LIMIT, "", place) : new StackOverflowError();
    }

    public static void initialiserStarts() {
        if (initialisers++ == 0 && halt == null) {
            leftOutside = left;
            left = INITIALISER_STEPS;
        }
    }

    public static void initialiserEnds(Class<?> type) {
        if (--initialisers == 0 && halt == null) {
            left = leftOutside;
        }
        if (type.getClassLoader() instanceof UnitLoader loader) {
            loader.initialised.add(type);
        }
    }

    static void start(long steps, boolean script) {
        budget = left = steps;
        depth = initialisers = 0;
        scripted = script;
        halt = null;
    }

    /** Decides the call's outcome, unless that is done, and gives what to throw. */
    static Halt halt(Outcome outcome, String words, int place) {
        Halt first = halt;
        if (first == null) {
            stepsAtHalt = steps();
            halt = first = new Halt(outcome, words, place);
        }
        left = -1;
        return first;
    }

    static @Nullable Halt halted() {
        return halt;
    }

    static long steps() {
        return halt != null ? stepsAtHalt : budget - Math.max(0, initialisers > 0 ? leftOutside : left);
    }

    /** Whether an initialiser is running, or has failed if the call is over. */
    static boolean initialising() {
        return initialisers > 0;
    }

    /** Whether what happens now belongs to the call, and not to the loading that only a first call would do. */
    static boolean observing() {
        return halt == null && (scripted || initialisers == 0);
    }
}
