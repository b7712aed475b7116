package org.bezout.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.bezout.text.BadInputException;

/** Keeps two runs out of one output folder. The system holds the lock, so a killed run leaves nothing stale. */
public final class FolderLock implements AutoCloseable {
    private static final String FILE = ".lock";
    private static final Pattern DRAFT = Pattern.compile("\\.draft-[0-9a-f]+");
    private static final int DRAFT_DEPTH = 4;

    /** Closing any channel on a file drops all of a process's locks on it, so a second one is never opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Makes the folder if need be, locks it, and clears away the drafts that a killed run left. */
    public static FolderLock acquire(Path out) throws IOException {
        FolderLock lock = open(out);
        try {
            if (lock.channel.tryLock() == null) {
                throw new BadInputException("results.locked", out);
            }
            lock.sweep();
            return lock;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static FolderLock open(Path out) {
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new BadInputException("results.not-a-folder", out);
        }
        try {
            Path folder = (Files.isDirectory(out) ? out : Files.createDirectories(out)).toRealPath();
            synchronized (HELD) {
                if (HELD.contains(folder)) {
                    throw new BadInputException("results.locked", out);
                }
                FileChannel channel =
                        FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                HELD.add(folder);
                return new FolderLock(folder, channel);
            }
        } catch (IOException e) {
            throw new BadInputException("results.unwritable", out, e);
        }
    }

    private void sweep() throws IOException {
        Files.walkFileTree(folder, Set.of(), DRAFT_DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                boolean anotherRuns = !inner.equals(folder) && Files.exists(inner.resolve(FILE));
                return anotherRuns ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()
                        && DRAFT.matcher(String.valueOf(file.getFileName())).matches()) {
                    Files.deleteIfExists(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
