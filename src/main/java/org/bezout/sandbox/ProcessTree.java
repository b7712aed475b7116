package org.bezout.sandbox;

import java.util.List;

/** A child and its descendants, as the system shows them. */
interface ProcessTree {
    /**
     * What the tree has at one moment. What the system does not tell is 0.
     *
     * @param cpuNanos since it started; it never falls
     */
    record Usage(long cpuNanos, long residentBytes, int processes, int threads) {}

    /** What the busiest thread is doing. */
    enum Activity {
        /** Running, or waiting for a CPU. */
        RUNNABLE,
        /** Waiting for a disk. */
        DISK,
        IDLE
    }

    Usage usage();

    /** Of the processes that the last {@link #usage} found. */
    Activity activity();

    List<ProcessHandle> members();

    /** Looks through all the machine's processes for descendants whose parents have ended. This is slow. */
    void findOrphans();
}
