package org.bezout.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.bezout.call.Outcome;

/** Drains a child's standard error, so that writing to it never blocks, and keeps the end. */
final class LastWords {
    private static final int KEPT = 2000;
    private static final long PATIENCE_SECONDS = 5;

    /** How runtimes say that the kernel refused them something. They often die of it before the next sample. */
    private static final List<Map.Entry<String, Outcome>> REFUSALS = List.of(
            Map.entry("bad_alloc", Outcome.MEMORY_LIMIT),
            Map.entry("Cannot allocate memory", Outcome.MEMORY_LIMIT),
            Map.entry("memory allocation of", Outcome.MEMORY_LIMIT),
            Map.entry("MemoryError", Outcome.MEMORY_LIMIT),
            Map.entry("Cannot fork", Outcome.PROCESS_LIMIT),
            Map.entry("fork: retry", Outcome.PROCESS_LIMIT),
            Map.entry("No space left on device", Outcome.SCRATCH_LIMIT),
            Map.entry("File too large", Outcome.SCRATCH_LIMIT),
            Map.entry("File size limit exceeded", Outcome.SCRATCH_LIMIT));

    private final CountDownLatch drained = new CountDownLatch(1);
    private volatile byte[] tail = new byte[0];

    LastWords(InputStream errors) {
        Host.THREADS.execute(() -> drain(errors));
    }

    /** The limit that a crashed child's words tell of, or else CRASHED. */
    static Outcome blame(String words) {
        for (Map.Entry<String, Outcome> refusal : REFUSALS) {
            if (words.contains(refusal.getKey())) {
                return refusal.getValue();
            }
        }
        return Outcome.CRASHED;
    }

    /** Call it when the child has ended. */
    String text() {
        try {
            return drained.await(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    ? new String(tail, StandardCharsets.UTF_8).strip()
                    : "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the grader was interrupted");
        }
    }

    private void drain(InputStream errors) {
        byte[] buffer = new byte[8 * KEPT];
        int kept = 0;
        try (errors) {
            for (int count; (count = errors.read(buffer, kept, buffer.length - kept)) >= 0; ) {
                byte[] end = Arrays.copyOfRange(buffer, Math.max(0, kept + count - KEPT), kept + count);
                kept = end.length;
                System.arraycopy(end, 0, buffer, 0, kept);
                tail = end;
            }
        } catch (IOException closed) {
            return;
        } finally {
            drained.countDown();
        }
    }
}
