package org.bezout.sandbox;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.jspecify.annotations.Nullable;

/** A running process and its descendants. A child that meets a limit is killed, which ends its streams. */
public final class Child implements AutoCloseable {
    private static final Duration TIME_TO_START = Duration.ofSeconds(20);

    /** A gap this long between samples means that the grader was stopped, or the machine asleep. */
    private static final long STOPPED_NANOS = 10 * Watchdog.TICK_NANOS;

    /** Most workers have ended by their first sample, and cost the watchdog nothing. */
    private static final int FREE_TICKS = 1;

    private static final int TICKS_BETWEEN_SEARCHES = 5;

    /** The statuses after SIGHUP, SIGINT, SIGQUIT and SIGTERM, which reach the grader at the same moment. */
    private static final Set<Integer> INTERRUPTED = Set.of(129, 130, 131, 143);

    private static final long SHUTDOWN_GRACE_MILLIS = 500;
    private static final int FILE_TOO_LARGE = 128 + 25;

    /** The child could not be started, so no student's code has run. */
    static final class NotStarted extends IllegalStateException {
        private static final long serialVersionUID = 1L;

        private final String words;

        NotStarted(String words) {
            super("cannot start a process: " + words);
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    private final Enclosure enclosure;
    private final Limits limits;
    private final Meter meter;
    private final Process process;
    private final LastWords lastWords;
    private final Pipes pipes;
    private volatile ProcessTree tree;
    private volatile Meter.@Nullable Allowance allowance;
    private volatile Meter.@Nullable Allowance overspent;
    private volatile @Nullable Outcome limitMet;
    private volatile @Nullable Throwable watchdogFault;
    private long ticks;
    private long sampledAt;

    Child(Enclosure enclosure, Limits limits) {
        Watchdog.requireRunning(0);
        this.enclosure = enclosure;
        this.limits = limits;
        meter = new Meter(limits);
        process = spawn(enclosure.builder());
        tree = new PortableTree(process.toHandle());
        lastWords = new LastWords(process.getErrorStream());
        pipes = new Pipes(process);
        Watchdog.add(this);
        passGate();
    }

    /** Starts a program of Bezout's own. Only its time is limited, and it ends with the grader. */
    public static Child unconfined(List<String> command, Limits limits) {
        return new Child(Session.unlimited(command), limits);
    }

    /** Its standard input, buffered. */
    public OutputStream input() {
        return pipes.input();
    }

    /** Its standard output, buffered. */
    public InputStream output() {
        return pipes.output();
    }

    /** Gives it its whole input in the background, however little of it the child reads. */
    public void feed(byte[] bytes) {
        Host.THREADS.execute(() -> pipes.sendAll(bytes));
    }

    /** Starts the clocks anew: from now it may use this much CPU time, and wait as long as its limits say. */
    public void watch(Duration cpu) {
        watch(cpu, limits.waiting());
    }

    public void watch(Duration cpu, Duration waiting) {
        allowance = new Meter.Allowance(cpu, waiting);
    }

    /** Stops the clocks, while nothing is asked of it. */
    public void rest() {
        allowance = null;
    }

    /**
     * Waits, under the clocks, for the child to end; call it when its output has ended.
     *
     * @throws CancellationException if the grader is shutting down, which may be what ended it
     */
    public Ending ending() {
        if (allowance == null) {
            watch(limits.cpu());
        }
        int status = pipes.awaitExit();
        Watchdog.requireRunning(INTERRUPTED.contains(status) ? SHUTDOWN_GRACE_MILLIS : 0);
        if (watchdogFault != null) {
            throw new IllegalStateException("the watchdog failed", watchdogFault);
        }
        Outcome met = limitMet;
        if (met != null) {
            // A child that answered just as its time ran out was killed during a later request, which is blameless.
            boolean overtaken = met == Outcome.TIME_LIMIT && !Objects.equals(overspent, allowance);
            return new Ending(overtaken ? Outcome.CRASHED : met, status, "");
        }
        if (enclosure.limited() && (status == FILE_TOO_LARGE || scratchFull())) {
            return new Ending(Outcome.SCRATCH_LIMIT, status, "");
        }
        kill();
        String words = lastWords.text();
        if (status == 0) {
            return new Ending(Outcome.EXITED, status, words);
        }
        return new Ending(LastWords.blame(words), status, words.isEmpty() ? Ending.describe(status) : words);
    }

    /** Kills the whole tree and removes its scratch folder. */
    @Override
    public void close() {
        Watchdog.remove(this);
        kill();
        enclosure.release(process);
    }

    void kill() {
        enclosure.kill(process);
    }

    /** One tick of the watchdog. */
    void sample() {
        try {
            if (++ticks > FREE_TICKS) {
                enforce();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // The one watchdog must go on, and this child must not run unwatched.
            watchdogFault = e;
            process.toHandle().destroyForcibly();
        }
    }

    private void enforce() {
        boolean over = limitMet != null || !process.isAlive();
        if (over ? pipes.awaited() : allowance != null && ticks % TICKS_BETWEEN_SEARCHES == 0) {
            tree.findOrphans();
        }
        if (!over) {
            limitMet = measure();
        }
        // What is left of a tree would keep its streams open.
        if (over || limitMet != null) {
            kill();
        }
    }

    private @Nullable Outcome measure() {
        Meter.Allowance granted = allowance;
        ProcessTree.Usage usage = tree.usage();
        long now = System.nanoTime();
        boolean resumed = now - sampledAt > STOPPED_NANOS;
        sampledAt = now;
        if (enclosure.limited()) {
            Outcome met = scratchFull() ? Outcome.SCRATCH_LIMIT : meter.space(usage);
            if (met != null) {
                return met;
            }
        }
        if (meter.spent(granted, usage.cpuNanos(), this::activity, resumed) && Objects.equals(granted, allowance)) {
            overspent = granted;
            return Outcome.TIME_LIMIT;
        }
        return null;
    }

    /** While the grader is busy elsewhere, the child may well be waiting for it. */
    private ProcessTree.Activity activity() {
        return pipes.awaited() ? tree.activity() : ProcessTree.Activity.RUNNABLE;
    }

    private boolean scratchFull() {
        return enclosure.holdsMoreThan((long) limits.scratchMegabytes() << 20);
    }

    private void passGate() {
        watch(TIME_TO_START, TIME_TO_START);
        try {
            if (!Gate.reached(output())) {
                throw new EOFException();
            }
            tree = enclosure.adopt(process);
            Gate.open(input());
            rest();
        } catch (IOException failed) {
            try {
                throw new NotStarted(ending().lastWords());
            } finally {
                close();
            }
        }
    }

    private static Process spawn(ProcessBuilder builder) {
        CompletableFuture<Process> started = new CompletableFuture<>();
        Host.THREADS.execute(() -> {
            try {
                started.complete(builder.start());
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                started.completeExceptionally(e);
            }
        });
        try {
            return started.join();
        } catch (CompletionException e) {
            throw new NotStarted(String.valueOf(e.getCause()));
        }
    }

    /** Waits for a process that has been killed. */
    static void awaitExit(Process process) {
        try {
            process.waitFor(TIME_TO_START.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
