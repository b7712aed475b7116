package org.bezout.worker;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.InputMismatchException;
import java.util.NoSuchElementException;

/** The student's standard input. Like a terminal it gives a line at a time, so several Scanners can share it. */
public final class Keyboard extends InputStream {
    static final Keyboard INSTANCE = new Keyboard();

    /** A menu that retries after any exception would otherwise spend its whole budget at the end of the input. */
    private static final int MAX_RETRIES = 3;

    private byte[] bytes = {};
    private int position;
    private boolean ended;
    private int retries;

    private Keyboard() {}

    /** Stands in for a stream opened on {@code FileDescriptor.in}. */
    public static FileInputStream asFile() {
        return new FileInputStream(new FileDescriptor()) {
            @Override
            public int read() {
                return INSTANCE.read();
            }

            @Override
            public int read(byte[] into) {
                return INSTANCE.read(into, 0, into.length);
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return INSTANCE.read(into, offset, length);
            }

            @Override
            public int available() {
                return 0;
            }
        };
    }

    /** Comes first in each of the student's exception handlers. */
    public static void caught(Throwable thrown) {
        if (INSTANCE.explains(thrown) && ++INSTANCE.retries > MAX_RETRIES) {
            Meter.halt(Outcome.OUT_OF_INPUT, "", Places.NONE);
        }
    }

    void start(String input) {
        bytes = (input.isEmpty() || input.endsWith("\n") ? input : input + "\n").getBytes(StandardCharsets.UTF_8);
        position = retries = 0;
        ended = false;
        TextFiles.start();
    }

    boolean wasGiven() {
        return bytes.length > 0;
    }

    boolean hasMore() {
        return position < bytes.length;
    }

    /** Whether the exception is what Scanner, or the null from readLine, leads to at the end of the input. */
    boolean explains(Throwable thrown) {
        return ended
                && ((thrown instanceof NoSuchElementException && !(thrown instanceof InputMismatchException))
                        || thrown instanceof NullPointerException
                        || thrown instanceof NumberFormatException
                        || thrown instanceof EOFException);
    }

    @Override
    public int read() {
        ended = position == bytes.length;
        return ended ? -1 : bytes[position++] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (length == 0) {
            return 0;
        }
        ended = position == bytes.length;
        if (ended) {
            return -1;
        }
        int count = 1;
        while (count < length && bytes[position + count - 1] != '\n') {
            count++;
        }
        System.arraycopy(bytes, position, into, offset, count);
        position += count;
        return count;
    }
}
