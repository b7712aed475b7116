package org.bezout;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** What a test needs beyond the JDK. Without it the test is skipped, or fails when {@code CI=true}. */
public final class Needs {
    private Needs() {}

    /** A program on the PATH. */
    public static Path program(String name) {
        Optional<Path> found = onPath(name).findFirst();
        that(found.isPresent(), name + " on the PATH");
        return found.orElseThrow();
    }

    /** The first Python on the PATH that can import all the modules. */
    public static Path python(String... modules) {
        String imports = "import sys" + (modules.length == 0 ? "" : ", " + String.join(", ", modules));
        Optional<Path> found = onPath("python3")
                .filter(python -> succeeds(python.toString(), "-c", imports))
                .findFirst();
        that(found.isPresent(), "python3 that can " + imports);
        return found.orElseThrow();
    }

    public static void that(boolean present, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(present, "CI must provide " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    private static Stream<Path> onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }

    private static boolean succeeds(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException cannotStart) {
            return false;
        }
    }
}
