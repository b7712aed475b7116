package org.bezout.sandbox;

import java.time.Duration;
import java.util.function.Supplier;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.jspecify.annotations.Nullable;

/** Turns the samples of one tree into the limit that it has met, if any. Used by the watchdog's thread alone. */
final class Meter {
    /** Memory for the interpreter or virtual machine itself, and for a deep stack. */
    static final long RUNTIME_MEGABYTES = 256;

    /** Bubblewrap's two, a shell and the program. */
    private static final int RUNTIME_PROCESSES = 4;

    /** A slow disk is not the student's fault, but a process can also get stuck in that state. */
    private static final int DISK_DISCOUNT = 20;

    /** The time allowed for one request. Each request has an instance of its own. */
    static final class Allowance {
        private final Duration cpu;
        private final Duration waiting;

        Allowance(Duration cpu, Duration waiting) {
            this.cpu = cpu;
            this.waiting = waiting;
        }
    }

    private final Limits limits;
    private @Nullable Allowance current;
    private long lastCpuNanos;
    private long cpuNanos;
    private long waitingNanos;

    Meter(Limits limits) {
        this.limits = limits;
    }

    /** Runtimes start threads of their own, some of them one or two for each core. */
    static long threadLimit(Limits limits) {
        return limits.processes() + 32L + 3L * Runtime.getRuntime().availableProcessors();
    }

    @Nullable
    Outcome space(ProcessTree.Usage usage) {
        if (usage.processes() - RUNTIME_PROCESSES > limits.processes() || usage.threads() > threadLimit(limits)) {
            return Outcome.PROCESS_LIMIT;
        }
        return usage.residentBytes() > (limits.memoryMegabytes() + RUNTIME_MEGABYTES) << 20
                ? Outcome.MEMORY_LIMIT
                : null;
    }

    /**
     * Charges one tick, and tells whether the allowance is spent. The tick in which a request began is free.
     *
     * @param totalCpuNanos the tree's, since it started
     * @param activity asked only when it matters
     * @param resumed whether the grader was stopped during this tick. The child may have answered many requests
     *     meanwhile, so the tick is free.
     */
    boolean spent(
            @Nullable Allowance allowance,
            long totalCpuNanos,
            Supplier<ProcessTree.Activity> activity,
            boolean resumed) {
        long used = totalCpuNanos - lastCpuNanos;
        lastCpuNanos = totalCpuNanos;
        if (allowance == null || !allowance.equals(current)) {
            current = allowance;
            cpuNanos = 0;
            waitingNanos = 0;
            return false;
        }
        if (!resumed) {
            cpuNanos += used;
            waitingNanos += switch (activity.get()) {
                case RUNNABLE -> 0;
                case DISK -> Watchdog.TICK_NANOS / DISK_DISCOUNT;
                case IDLE -> Watchdog.TICK_NANOS;
            };
        }
        return cpuNanos > allowance.cpu.toNanos() || waitingNanos > allowance.waiting.toNanos();
    }
}
