package org.bezout.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files packed with Bezout, named by their path under {@code org/bezout/}. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String path) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/bezout/" + path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }

    public static boolean exists(String path) {
        return Resources.class.getResource("/org/bezout/" + path) != null;
    }
}
