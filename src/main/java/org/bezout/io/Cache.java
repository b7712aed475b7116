package org.bezout.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's private folders for what is slow to make and safe to lose. Two runs may use one at the same time. */
public final class Cache {
    private static @Nullable Path root;

    private Cache() {}

    /** The folder for a key, made if need be. */
    public static Path folder(String key) {
        try {
            return makePrivate(root().resolve(key));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
