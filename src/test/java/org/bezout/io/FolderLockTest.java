package org.bezout.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @TempDir
    Path out;

    /** Holds a folder from another process, until its input ends. */
    public static void main(String[] args) throws IOException {
        try (FolderLock lock = FolderLock.acquire(Path.of(args[0]))) {
            System.out.println("held");
            System.in.read();
        } catch (BadInputException refused) {
            System.out.println("refused");
        }
    }

    @Test
    void keepsOutASecondRunUntilTheFirstIsKilled() throws Exception {
        Process holder = otherRun();
        try {
            assertThat(holder.inputReader().readLine()).isEqualTo("held");
            assertThatThrownBy(() -> FolderLock.acquire(out))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Another run");
        } finally {
            holder.destroyForcibly().waitFor();
        }
        FolderLock.acquire(out).close();
    }

    @Test
    void aRefusalInTheSameProcessDoesNotDropTheLock() throws Exception {
        try (FolderLock lock = FolderLock.acquire(out)) {
            assertThatThrownBy(() -> FolderLock.acquire(out)).isInstanceOf(BadInputException.class);
            Process other = otherRun();
            other.getOutputStream().close();
            assertThat(other.inputReader().readLine()).isEqualTo("refused");
        }
    }

    @Test
    void sweepsItsOwnDraftsButNotThoseOfARunInsideIt() throws IOException {
        Path draft = Files.createFile(
                Files.createDirectories(out.resolve("students")).resolve(".draft-1f"));
        Path notes = Files.createFile(out.resolve(".draft-notes"));
        try (FolderLock inner = FolderLock.acquire(out.resolve("shard-1"))) {
            Path busy = Files.createFile(out.resolve("shard-1/.draft-2e"));
            FolderLock.acquire(out).close();
            assertThat(List.of(draft, notes, busy)).map(Files::exists).containsExactly(false, true, true);
        }
    }

    @Test
    void aFileIsNoOutputFolder() throws IOException {
        Path file = Files.createFile(out.resolve("file"));
        assertThatThrownBy(() -> FolderLock.acquire(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a file");
        assertThatThrownBy(() -> FolderLock.acquire(file.resolve("out")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Cannot write");
    }

    private Process otherRun() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        out.toString())
                .start();
    }
}
