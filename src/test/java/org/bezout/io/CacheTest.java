package org.bezout.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path folder;

    @Test
    void aNewVersionRemovesIdleOnesOfItsKindBeyondTheThreeUsedLast(@TempDir Path root) throws IOException {
        List<String> names = List.of("python-1", "python-2", "python-3", "python-4", "python-mine", "java-worker-1");
        for (int i = 0; i < names.size(); i++) {
            Path folder = Files.createDirectories(root.resolve(names.get(i)));
            Files.writeString(folder.resolve("content"), "");
            Files.setLastModifiedTime(folder, FileTime.fromMillis(1000L * (i + 1)));
        }
        Cache.folder(root, "python", "1");
        Cache.folder(root, "python", "a");
        assertThat(root.toFile().list())
                .containsExactlyInAnyOrder("python-a", "python-1", "python-4", "python-mine", "java-worker-1");

        Cache.folder(root, "python", "b");
        Cache.folder(root, "python", "c");
        assertThat(root.resolve("python-4")).doesNotExist();
        assertThat(root.resolve("python-1/content")).exists();
    }

    @Test
    void takesTheFirstPlaceThatCanBeMade() throws IOException {
        Path real = folder.toRealPath();
        String blocked = Files.createFile(real.resolve("file")) + "/cache";
        String home = real.toString();

        assertThat(Cache.choose(Map.of("BEZOUT_CACHE", home + "/own", "XDG_CACHE_HOME", home), home))
                .isEqualTo(real.resolve("own"));
        assertThat(Cache.choose(Map.of("BEZOUT_CACHE", blocked, "XDG_CACHE_HOME", home), home))
                .isEqualTo(real.resolve("bezout"));
        assertThat(Cache.choose(Map.of(), home)).isEqualTo(real.resolve(".cache/bezout"));
        assertThat(Cache.choose(Map.of(), blocked)).isEmptyDirectory();
    }

    @Test
    void removingAFolderFollowsNoLink() throws IOException {
        Path kept =
                Files.createFile(Files.createDirectory(folder.resolve("kept")).resolve("file"));
        Path doomed = Files.createDirectories(folder.resolve("doomed/inner"));
        Files.createSymbolicLink(doomed.resolve("link"), kept.getParent());
        doomed.toFile().setWritable(false);

        Folders.remove(doomed.getParent());

        assertThat(doomed.getParent()).doesNotExist();
        assertThat(kept).exists();
    }
}
