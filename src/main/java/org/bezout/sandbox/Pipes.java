package org.bezout.sandbox;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/** A child's standard input and output, which know whether the grader is waiting on them. */
final class Pipes {
    private final Process process;
    private final AtomicInteger waiters = new AtomicInteger();
    private final InputStream output = new BufferedInputStream(new Output());
    private final OutputStream input = new BufferedOutputStream(new Input());

    Pipes(Process process) {
        this.process = process;
    }

    InputStream output() {
        return output;
    }

    OutputStream input() {
        return input;
    }

    boolean awaited() {
        return waiters.get() > 0;
    }

    /** Writes the whole input and closes it. This is no wait: the answers are what the grader waits for. */
    void sendAll(byte[] bytes) {
        try (OutputStream stream = process.getOutputStream()) {
            stream.write(bytes);
        } catch (IOException stoppedReading) {
            return;
        }
    }

    int awaitExit() {
        waiters.incrementAndGet();
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the grader was interrupted");
        } finally {
            waiters.decrementAndGet();
        }
    }

    private final class Output extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            waiters.incrementAndGet();
            try {
                return process.getInputStream().read(bytes, offset, length);
            } finally {
                waiters.decrementAndGet();
            }
        }
    }

    private final class Input extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            waiters.incrementAndGet();
            try {
                process.getOutputStream().write(bytes, offset, length);
                process.getOutputStream().flush();
            } finally {
                waiters.decrementAndGet();
            }
        }

        @Override
        public void close() throws IOException {
            process.getOutputStream().close();
        }
    }
}
