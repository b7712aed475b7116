package org.bezout.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Finds where paths really lead, and removes temporary folders. */
public final class Folders {
    private Folders() {}

    /** The path without links, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException absent) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    /** Removes as much as it can, whatever the permissions inside, and follows no link. */
    public static void remove(Path path) {
        File file = path.toFile();
        if (file.delete() || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        file.setReadable(true);
        file.setWritable(true);
        file.setExecutable(true);
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            entries.forEach(Folders::remove);
        } catch (IOException | DirectoryIteratorException e) {
            return;
        }
        file.delete();
    }
}
