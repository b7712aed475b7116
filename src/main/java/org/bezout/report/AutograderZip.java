package org.bezout.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.bezout.io.AtomicFiles;
import org.bezout.io.Json;
import org.bezout.io.Resources;
import org.bezout.text.Lang;
import org.jspecify.annotations.Nullable;

/** Gradescope's autograder: its two scripts, Bezout itself and the lab. */
public final class AutograderZip {
    private static final int SCRIPT = 0b1000_000_111_101_101;
    private static final int DATA = 0b1000_000_110_100_100;
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private AutograderZip() {}

    /**
     * Writes the zip.
     *
     * @param home the folder that holds Bezout's bin/ and lib/
     * @param lab the text of the lab's files, by path; {@code lab.yaml} is among them
     * @param options further options of {@code check}
     */
    public static void write(Path zip, Path home, Map<String, String> lab, List<String> options, Lang lang)
            throws IOException {
        String arguments = String.join(" ", options);
        String unfinished = Json.write(new TreeMap<String, @Nullable Object>(
                Map.of("score", 0, "output", new Words(lang).say("gradescope.unfinished"), "output_format", "text")));
        AtomicFiles.write(zip, out -> {
            try (ZipArchiveOutputStream entries = new ZipArchiveOutputStream(out)) {
                add("setup.sh", SCRIPT, Resources.bytes("report/gradescope/setup.sh"), entries);
                String run = Resources.text("report/gradescope/run_autograder").replace("@OPTIONS@", arguments);
                add("run_autograder", SCRIPT, run.getBytes(StandardCharsets.UTF_8), entries);
                add("unfinished.json", DATA, unfinished.getBytes(StandardCharsets.UTF_8), entries);
                for (Map.Entry<String, String> file : new TreeMap<>(lab).entrySet()) {
                    add("lab/" + file.getKey(), DATA, file.getValue().getBytes(StandardCharsets.UTF_8), entries);
                }
                add("bezout/bin/bezout", SCRIPT, Files.readAllBytes(home.resolve("bin/bezout")), entries);
                try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
                    for (Path jar : jars.filter(Files::isRegularFile).sorted().toList()) {
                        add("bezout/lib/" + jar.getFileName(), DATA, Files.readAllBytes(jar), entries);
                    }
                }
            }
        });
    }

    private static void add(String name, int mode, byte[] bytes, ZipArchiveOutputStream entries) throws IOException {
        ZipArchiveEntry entry = new ZipArchiveEntry(name);
        entry.setUnixMode(mode);
        entry.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setSize(bytes.length);
        entries.putArchiveEntry(entry);
        entries.write(bytes);
        entries.closeArchiveEntry();
    }
}
