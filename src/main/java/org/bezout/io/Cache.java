package org.bezout.io;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's private folders for what is slow to make and safe to lose. Two runs may use one at the same time. */
public final class Cache {
    private static final int VERSIONS_KEPT = 3;
    private static final Duration LONGEST_RUN = Duration.ofDays(1);

    private static @Nullable Path root;

    private Cache() {}

    /** The folder for one version of a kind of content, made if need be. The version is in hexadecimal digits. */
    public static Path folder(String kind, String version) {
        try {
            return folder(root(), kind, version);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path folder(Path root, String kind, String version) throws IOException {
        Path folder = root.resolve(kind + "-" + version);
        // Its time says when it was last used.
        if (!folder.toFile().setLastModified(System.currentTimeMillis())) {
            makePrivate(folder);
            prune(root, kind);
        }
        return folder;
    }

    /** Keeps the versions that were used last, and any that a long run may still be using. */
    private static void prune(Path root, String kind) {
        File[] versions = root.toFile().listFiles((parent, name) -> name.matches(kind + "-[0-9a-f]+"));
        long idleSince = System.currentTimeMillis() - LONGEST_RUN.toMillis();
        Stream.of(Objects.requireNonNullElse(versions, new File[0]))
                .map(folder -> Map.entry(folder.toPath(), folder.lastModified()))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .skip(VERSIONS_KEPT)
                .filter(used -> used.getValue() < idleSince)
                .forEach(used -> Folders.remove(used.getKey()));
    }

    private static synchronized Path root() throws IOException {
        if (root == null) {
            root = choose(System.getenv(), System.getProperty("user.home"));
        }
        return root;
    }

    /** The first of the usual places that can be written to, or else a temporary folder. */
    static Path choose(Map<String, String> environment, String home) throws IOException {
        String own = environment.getOrDefault("BEZOUT_CACHE", "");
        String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
        List<String> places = new ArrayList<>();
        if (!own.isEmpty()) {
            places.add(own);
        }
        if (!shared.isEmpty()) {
            places.add(shared + "/bezout");
        }
        // Java's name for the home of a user who has none.
        if (!home.equals("?")) {
            places.add(home + "/.cache/bezout");
        }
        for (String place : places) {
            Path folder = usable(place);
            if (folder != null) {
                return folder;
            }
        }
        Path temporary = Files.createTempDirectory("bezout-cache-").toRealPath();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.remove(temporary)));
        return temporary;
    }

    private static @Nullable Path usable(String place) {
        try {
            Path folder = makePrivate(Path.of(place)).toRealPath();
            return Files.isWritable(folder) ? folder : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private static Path makePrivate(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectories(folder);
    }
}
