package org.bezout.call;

import java.util.List;

/** The part of a submission that is in one language, loaded in its own worker process. Used by one thread. */
public interface Program extends AutoCloseable {
    List<Routine> routines();

    List<Obstacle> obstacles();

    /**
     * Makes the calls in order and gives a reply to each, starting a new worker after one is lost. Stops early, and so
     * returns fewer replies, after {@code patience} calls have {@linkplain Outcome#hitLimit hit a limit}.
     */
    List<Reply> call(List<Call> calls, int patience);

    @Override
    void close();
}
