package org.bezout.intake;

import java.io.IOException;
import java.io.InputStream;

/** A stream that shows all it reads to a watcher, which may refuse to go on. */
final class Watched extends InputStream {
    /** Sees each piece that is read; {@code count} is -1 at the end. */
    interface Watcher {
        void saw(byte[] bytes, int offset, int count) throws IOException;
    }

    private final InputStream in;
    private final Watcher watcher;

    Watched(InputStream in, Watcher watcher) {
        this.in = in;
        this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            count = in.read(into, offset, length);
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            // Some decompressors answer damaged data in this way.
            throw new IOException(malformed);
        }
        watcher.saw(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
