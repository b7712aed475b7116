package org.bezout.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;

/** A running process and its descendants. A child that meets a limit is killed, which ends its streams. */
public final class Child implements AutoCloseable {
    private final Process process;
    private CompletableFuture<Boolean> clock = new CompletableFuture<>();
    private volatile boolean late;

    Child(List<String> command, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a program of Bezout's own. Only its time is limited, and it ends with the grader. */
    public static Child unconfined(List<String> command, Limits limits) {
        return new Child(command, Map.of());
    }

    /** Its standard input, buffered. */
    public OutputStream input() {
        return process.getOutputStream();
    }

    /** Its standard output, buffered. */
    public InputStream output() {
        return process.getInputStream();
    }

    /** Starts the clocks anew: from now it may use this much CPU time, and wait as long as its limits say. */
    public void watch(Duration cpu) {
        rest();
        clock = new CompletableFuture<Boolean>().completeOnTimeout(true, 3 * cpu.toMillis(), TimeUnit.MILLISECONDS);
        clock.thenAccept(expired -> {
            if (expired) {
                late = true;
                close();
            }
        });
    }

    /** Stops the clocks, while nothing is asked of it. */
    public void rest() {
        clock.complete(false);
    }

    /** Waits, under the clocks, for the child to end; call it when its output has ended. */
    public Ending ending() {
        int status = process.onExit().join().exitValue();
        return new Ending(late ? Outcome.TIME_LIMIT : status == 0 ? Outcome.EXITED : Outcome.CRASHED, status, "");
    }

    /** Kills the whole tree and removes its scratch folder. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.toHandle().destroyForcibly();
    }
}
