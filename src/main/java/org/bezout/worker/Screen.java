package org.bezout.worker;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The student's standard output, of which the beginning and the end are kept. */
public final class Screen extends OutputStream {
    static final Screen INSTANCE = new Screen();

    private static final int KEPT_CHARACTERS = 4000;

    /** Enough for the kept characters in any script. */
    private static final int KEPT_BYTES = 4 * KEPT_CHARACTERS;

    private final byte[] bytes = new byte[4 * KEPT_BYTES];
    private final PrintStream out = new Printer(this);
    private final PrintStream err = new Printer(OutputStream.nullOutputStream());
    private int length;
    private long written;
    private long limit;

    private Screen() {}

    /** Stands in for a stream opened on {@code FileDescriptor.out}. */
    public static FileOutputStream asFile() {
        return new FileOutputStream(new FileDescriptor()) {
            @Override
            public void write(int value) {
                INSTANCE.write(value);
            }

            @Override
            public void write(byte[] from) {
                INSTANCE.write(from, 0, from.length);
            }

            @Override
            public void write(byte[] from, int offset, int count) {
                INSTANCE.write(from, offset, count);
            }
        };
    }

    /** Empties the screen, and undoes any redirection that the last call made. */
    void start(long outputBytes) {
        limit = outputBytes;
        written = length = 0;
        System.setOut(out);
        System.setErr(err);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] from, int offset, int count) {
        for (int done = 0; done < count && Meter.observing(); ) {
            if (length == bytes.length) {
                System.arraycopy(bytes, length - KEPT_BYTES, bytes, KEPT_BYTES, KEPT_BYTES);
                length = 2 * KEPT_BYTES;
            }
            int part = Math.min(count - done, bytes.length - length);
            System.arraycopy(from, offset + done, bytes, length, part);
            length += part;
            done += part;
        }
        written += count;
        if (written > limit) {
            // Throwing here would leave text in the writers above; the student's next step throws instead.
            Meter.halt(Outcome.OUTPUT_LIMIT, "", Places.NONE);
        }
    }

    synchronized String text() {
        if (length == 0) {
            return "";
        }
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8).replace("\r\n", "\n");
        if (text.length() <= 2 * KEPT_CHARACTERS) {
            return text;
        }
        int headEnd = text.lastIndexOf('\n', KEPT_CHARACTERS - 1);
        int tailStart = text.indexOf('\n', text.length() - KEPT_CHARACTERS - 1) + 1;
        if (tailStart == 0 || tailStart == text.length()) {
            tailStart = text.length() - KEPT_CHARACTERS;
        }
        return text.substring(0, headEnd < 0 ? KEPT_CHARACTERS : headEnd) + "\n…\n" + text.substring(tailStart);
    }

    /** Cannot be closed, and passes text by the layers of writers in a PrintStream, which are slow when cold. */
    private static final class Printer extends PrintStream {
        Printer(OutputStream target) {
            super(target, false, StandardCharsets.UTF_8);
        }

        @Override
        public void print(@Nullable String text) {
            byte[] encoded = String.valueOf(text).getBytes(StandardCharsets.UTF_8);
            write(encoded, 0, encoded.length);
        }

        @Override
        public void println(@Nullable String text) {
            print(text);
            write('\n');
        }

        @Override
        public void println(@Nullable Object value) {
            println(String.valueOf(value));
        }

        @Override
        public void close() {}
    }
}
