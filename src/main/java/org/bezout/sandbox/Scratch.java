package org.bezout.sandbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bezout.io.Folders;
import org.jspecify.annotations.Nullable;

/** Private temporary folders, all inside one that is removed when the grader ends, however it ends. */
public final class Scratch {
    /** What even an empty file is taken to occupy. */
    public static final long BLOCK = 4096;

    private static @Nullable Path root;
    private static long made;

    private Scratch() {}

    /** A new empty folder, which the caller removes. */
    public static synchronized Path create() {
        try {
            if (root == null) {
                Path folder = Files.createTempDirectory("bezout-").toRealPath();
                Reaper.removeAtExit(folder);
                if (Host.WINDOWS) {
                    Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.remove(folder)));
                }
                root = folder;
            }
            return Files.createDirectory(root.resolve(Long.toString(++made)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the folders hold more than this. It follows no link, and stops as soon as it knows. */
    public static boolean holdsMoreThan(List<Path> folders, long bytes) {
        long left = bytes;
        Deque<Path> pending = new ArrayDeque<>(folders);
        while (!pending.isEmpty()) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(pending.pop())) {
                for (Path entry : entries) {
                    BasicFileAttributes file =
                            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                    left -= Math.max(BLOCK, file.size());
                    if (left < 0) {
                        return true;
                    }
                    if (file.isDirectory()) {
                        pending.push(entry);
                    }
                }
            } catch (IOException | DirectoryIteratorException changedMeanwhile) {
                // The next sample sees the rest.
            }
        }
        return false;
    }
}
