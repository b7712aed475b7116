package org.bezout.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path folder;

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
