package org.bezout.intake;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** A stretch of an open file. Slices of one file can be read from many threads at once. */
final class Slice extends InputStream {
    private final FileChannel file;
    private final long end;
    private long position;

    Slice(FileChannel file, long start, long length) throws IOException {
        if (start < 0 || length < 0 || length > file.size() - start) {
            throw new EOFException();
        }
        this.file = file;
        this.position = start;
        this.end = start + length;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        int count = position == end ? -1 : file.read(ByteBuffer.wrap(into, offset, available(length)), position);
        position += Math.max(count, 0);
        return count;
    }

    @Override
    public int available() {
        return available(Integer.MAX_VALUE);
    }

    private int available(int atMost) {
        return (int) Math.min(atMost, end - position);
    }
}
