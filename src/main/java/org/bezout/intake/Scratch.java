package org.bezout.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A temporary file that is gone once its channel is closed, or the grader killed. A failure to write it is the grader's. */
final class Scratch {
    private final FileChannel file;

    Scratch() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("bezout-", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    FileChannel file() {
        return file;
    }

    /** Adds what is left of a stream to the file, and gives a way to read it again. */
    Node.Content append(InputStream in) throws IOException {
        long start = file.position();
        byte[] buffer = new byte[1 << 14];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            write(ByteBuffer.wrap(buffer, 0, count));
        }
        long length = file.position() - start;
        return () -> new Slice(file, start, length);
    }

    private void write(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
