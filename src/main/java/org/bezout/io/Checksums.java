package org.bezout.io;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells versions of Bezout's own files apart by 64 bits, at no cost to a cold JVM. What a student could forge needs a
 * {@link Fingerprint}.
 */
public final class Checksums {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    public Checksums add(byte[] part) {
        first.update(part);
        second.update(part);
        return this;
    }

    public String hex() {
        return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
    }
}
