package org.bezout.sandbox;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The one thread that samples every child, and the hook that kills them all when the grader shuts down. */
final class Watchdog {
    static final long TICK_NANOS = 100_000_000;

    private static final Set<Child> CHILDREN = ConcurrentHashMap.newKeySet();
    private static final CountDownLatch SHUTDOWN = new CountDownLatch(1);

    static {
        Thread thread = new Thread(Watchdog::run, "bezout-watchdog");
        thread.setDaemon(true);
        thread.start();
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(Watchdog::shutDown));
        } catch (IllegalStateException alreadyShuttingDown) {
            SHUTDOWN.countDown();
        }
    }

    private Watchdog() {}

    static void add(Child child) {
        CHILDREN.add(child);
    }

    static void remove(Child child) {
        CHILDREN.remove(child);
    }

    /** Throws if the grader is shutting down, or begins to within the time given. */
    static void requireRunning(long graceMillis) {
        try {
            if (SHUTDOWN.await(graceMillis, TimeUnit.MILLISECONDS)) {
                throw new CancellationException("the grader is shutting down");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the grader was interrupted");
        }
    }

    private static void shutDown() {
        SHUTDOWN.countDown();
        CHILDREN.forEach(Child::kill);
    }

    private static void run() {
        while (SHUTDOWN.getCount() > 0) {
            LockSupport.parkNanos(TICK_NANOS);
            CHILDREN.forEach(Child::sample);
        }
    }
}
