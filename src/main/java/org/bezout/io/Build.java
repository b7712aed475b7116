package org.bezout.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Which Bezout this is. */
public final class Build {
    private Build() {}

    /** Changes with any change to Bezout's own classes and resources. */
    public static String fingerprint() throws IOException {
        Checksums checksums = new Checksums();
        try (Stream<Path> files = Files.walk(location())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                checksums.add(Files.readAllBytes(file));
            }
        }
        return checksums.hex();
    }

    /** Bezout's own jar, or its folder of classes. */
    public static Path location() {
        return Path.of(java.net.URI.create(
                Build.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    public static String version() {
        return Resources.text("version.txt").strip();
    }
}
