package org.bezout.sandbox;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What the grader's own machine offers. */
public final class Host {
    public static final boolean WINDOWS = File.separatorChar == '\\';

    static final boolean LINUX = System.getProperty("os.name").equals("Linux");

    /** Threads that never end, since bubblewrap dies with the thread that started it. */
    static final Executor THREADS = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, Long.MAX_VALUE, TimeUnit.NANOSECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "bezout-sandbox");
                thread.setDaemon(true);
                return thread;
            });

    /** What runtimes need in order to start, on Unix and on Windows. */
    private static final List<String> INHERITED =
            List.of("LD_LIBRARY_PATH", "SystemRoot", "SystemDrive", "ComSpec", "PATHEXT");

    private static final List<Path> SEARCH_PATH = folders(System.getenv("PATH"));

    private Host() {}

    /** The absolute folders on the grader's PATH. */
    public static List<Path> searchPath() {
        return SEARCH_PATH;
    }

    /** The user's home; one whose name cannot be spelled in this locale is taken to be the root. */
    public static Path home() {
        return folders(System.getProperty("user.home")).stream().findFirst().orElse(Path.of(File.separator));
    }

    /** The first executable file of that name in these folders. */
    public static Optional<Path> find(String program, List<Path> searchPath) {
        for (Path folder : searchPath) {
            Path file = folder.resolve(program);
            if (Files.isExecutable(file) && !Files.isDirectory(file)) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** A child's whole environment. */
    static Map<String, String> environment(String scratch, Map<String, String> own) {
        Map<String, String> environment = new HashMap<>();
        for (String name : INHERITED) {
            String value = System.getenv(name);
            if (value != null) {
                environment.put(name, value);
            }
        }
        StringJoiner path = new StringJoiner(File.pathSeparator);
        SEARCH_PATH.forEach(folder -> path.add(folder.toString()));
        environment.put(
                "PATH", WINDOWS ? path.toString() : path.add("/usr/bin:/bin").toString());
        environment.put("LANG", LINUX ? "C.UTF-8" : "en_US.UTF-8");
        for (String name : WINDOWS ? List.of("USERPROFILE", "TEMP", "TMP") : List.of("HOME", "TMPDIR")) {
            environment.put(name, scratch);
        }
        environment.putAll(own);
        return environment;
    }

    private static List<Path> folders(@Nullable String variable) {
        List<Path> folders = new ArrayList<>();
        for (String entry : Objects.requireNonNullElse(variable, "").split(File.pathSeparator, -1)) {
            try {
                folders.add(Path.of(entry));
            } catch (InvalidPathException unusable) {
                // It cannot be spelled in this locale, so nothing in it can be run.
            }
        }
        folders.removeIf(folder -> !folder.isAbsolute());
        return List.copyOf(folders);
    }
}
