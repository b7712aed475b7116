package org.bezout.worker;

/** Caps the threads that a call creates, those of pools included, and lets them finish before it is reported. */
final class Threads extends InheritableThreadLocal<Boolean> {
    private final ThreadGroup group = Thread.currentThread().getThreadGroup();
    private final Thread runner = Thread.currentThread();
    private final long limit;
    private int created;
    private boolean used;

    /** Watches the descendants of the current thread, which is alone in its group. */
    Threads(long limit) {
        this.limit = limit;
        set(true);
    }

    /** Called by the constructor of every descendant. */
    @Override
    protected synchronized Boolean childValue(Boolean parent) {
        used = true;
        if (++created > limit) {
            throw Meter.halt(Outcome.PROCESS_LIMIT, "", Places.NONE);
        }
        return parent;
    }

    /** Waits until no thread is running. The step budget, or failing that the grader's clock, ends the wait. */
    void settle() {
        while (anyRunning()) {
            try {
                Thread.sleep(1);
            } catch (InterruptedException byTheStudent) {
                // The flag is clear now, and the wait goes on.
            }
        }
        Thread.interrupted();
    }

    /** Whether calls have left more threads waiting, as those of a pool do, than one call may create. */
    synchronized boolean tooManyLeft() {
        return used && group.activeCount() - 1 > limit;
    }

    private synchronized boolean anyRunning() {
        if (used) {
            Thread[] threads = new Thread[group.activeCount() + 1];
            for (int i = group.enumerate(threads) - 1; i >= 0; i--) {
                if (!threads[i].equals(runner) && threads[i].getState() == Thread.State.RUNNABLE) {
                    return true;
                }
            }
        }
        created = 0;
        return false;
    }
}
