package org.bezout.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bezout.intake.Packing.folder;
import static org.bezout.intake.Packing.symlink;
import static org.bezout.intake.Packing.tar;
import static org.bezout.intake.Packing.tarBz2;
import static org.bezout.intake.Packing.tarGz;
import static org.bezout.intake.Packing.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.bezout.Needs;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"../x.py", "a/../../x.py", "/x.py", "C:\\x.py", "..\\x.py", ".git/../../x.py"})
    void entriesThatLeaveTheArchive(String path) throws IOException {
        assertRefused("w.zip", zip(path, ""), "leads out of the archive");
        assertRefused("w.tar", tar(path, ""), "leads out of the archive");
    }

    @Test
    void linksThatLeaveTheSubmission() throws IOException {
        Object[] entries = {
            "a/x.py",
            "mine",
            "b/x.py",
            symlink("../a/x.py"),
            "c/x.py",
            symlink(dir.resolve("class/a/x.py").toString()),
            "d",
            symlink("a"),
            "e/x.py",
            symlink("x.py"),
            "f/up",
            symlink(".."),
            "g/x.py",
            symlink("absent.py")
        };
        folder(dir, "class.zip", zip(entries), "class.tar", tar(entries));
        folder(dir.resolve("class"), entries);
        for (String form : List.of("class", "class.zip", "class.tar")) {
            assertThat(Taken.all(dir.resolve(form)).subList(1, 7)).allSatisfy(taken -> {
                assertThat(taken.files()).isEmpty();
                assertThat(taken.refusals()).singleElement().asString().contains("it is a link");
            });
        }
    }

    @Test
    void hardLinksAreFollowedOnlyInsideTheSubmission() throws IOException {
        Packing.Special link = new Packing.Special(TarConstants.LF_LINK, "a/x.py");
        folder(dir, "class.tar", tar("a/x.py", "1", "a/copy/y.py", link, "b/x.py", link));
        assertThat(Taken.all(dir.resolve("class.tar")))
                .extracting(Taken::files, taken -> taken.refusals().size())
                .containsExactly(tuple(Map.of("x.py", "1", "copy/y.py", "1"), 0), tuple(Map.of(), 1));
    }

    @Test
    void pipesAndDevices() throws Exception {
        assertRefused("w.tar", tar("x.py", new Packing.Special(TarConstants.LF_CHR, "")), "a device");
        Path pipe = dir.resolve("pipe.py");
        new ProcessBuilder(Needs.program("mkfifo").toString(), pipe.toString())
                .start()
                .waitFor();
        assertThat(Taken.one(pipe).refusals()).singleElement().asString().contains("a pipe");
    }

    @Test
    void bombs() throws IOException {
        byte[] zeros = new byte[33 * Budget.MB];
        byte[] bomb = zip("x.txt", zeros);
        assertRefused("w.zip", bomb, "archive bomb");
        assertRefused("w.tgz", tarGz("x.pdf", zeros), "archive bomb");
        directoryEntry(bomb).putInt(24, 100_000);
        assertRefused("understated.zip", bomb, "damaged");
    }

    @Test
    void deepNesting() throws IOException {
        byte[] nested = zip("x.py", "");
        for (int depth = 1; depth <= Budget.ARCHIVE_DEPTH; depth++) {
            nested = zip("z.zip", nested);
        }
        assertRefused("w.zip", nested, "archives are nested more than 5");
        assertRefused("w.zip", zip("a/".repeat(20_000) + "x.py", ""), "folders are nested more than 40");
        assertRefused("w.zip", zip("a".repeat(256) + "/x.py", ""), "longer than 255");
        byte[] longName = tar("name", "a".repeat(100_000), "x.py", "");
        longName[TarConstants.LF_OFFSET] = TarConstants.LF_GNUTYPE_LONGNAME;
        assertRefused("w.tar", longName, "longer than 255");
    }

    @Test
    void tooMuch() throws IOException {
        assertRefused("w.zip", zip(many(20_001, ".pdf", "")), "20000 files");
        assertRefused("w.zip", zip(many(200, ".zip", zip())), "200 archives");
        assertRefused("w.py", new byte[Budget.CODE_FILE_BYTES + 1], "8 MB");
        Taken taken = Taken.one(folder(dir.resolve("w"), many(3, ".py", new byte[6 * Budget.MB])));
        assertThat(taken.paths()).containsExactly("0.py", "1.py");
        assertThat(taken.refusals()).singleElement().asString().contains("2.py", "16 MB");
    }

    @Test
    void refusalsAreCutShort() throws IOException {
        assertThat(Taken.one(folder(dir, many(25, ".rar", "Rar!"))).refusals())
                .hasSize(21)
                .endsWith("More files were not read: 5.");
    }

    @Test
    void archivesThatCannotBeRead() throws IOException {
        assertRefused("w.7z", "7z".getBytes(StandardCharsets.UTF_8), "not supported");
        assertRefused("w.zip", new byte[0], "damaged");
        assertRefused("w.zip", zip("a.pdf", "", "a.pdf/x.py", ""), "same name");
        byte[] locked = zip("x.py", "");
        directoryEntry(locked).putShort(8, (short) 1);
        assertRefused("w.zip", locked, "password");
    }

    @Test
    void aFileThatVanishes() throws IOException {
        try (Roster roster = Intake.ofClass(folder(dir, "a.py", ""), Set.of())) {
            Files.delete(dir.resolve("a.py"));
            assertThat(roster.submissions().get(0).work().get().refusals())
                    .extracting(text -> text.in(Lang.RU))
                    .containsExactly("Не удалось прочитать «a.py»: файл не открывается.");
        }
    }

    @Test
    void aDamagedArchiveNeverCrashesTheReaderOrGivesAlteredCode() throws IOException {
        String code = "def gcd(a, b):\n    return a if b == 0 else gcd(b, a % b)\n";
        Object[] entries = {"a/x.py", code, "y.py", code};
        byte[] zip64 = Packing.zipWith(zip -> zip.setUseZip64(Zip64Mode.Always), entries);
        Random random = new Random(1);
        for (byte[] sound : List.of(zip(entries), zip64, tarGz(entries), tarBz2(entries))) {
            for (int trial = 0; trial < 300; trial++) {
                byte[] damaged =
                        Arrays.copyOf(sound, trial % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
                Taken taken = Taken.one(folder(dir, "w.zip", damaged));
                assertThat(taken.files().values()).allMatch(code::equals);
                assertThat(taken.files().size() + taken.refusals().size()).isPositive();
            }
        }
    }

    private void assertRefused(String name, byte[] content, String words) throws IOException {
        Taken taken = Taken.one(Files.write(dir.resolve(name), content));
        assertThat(taken.files()).isEmpty();
        assertThat(taken.refusals()).singleElement().asString().contains(words);
    }

    private static ByteBuffer directoryEntry(byte[] zip) {
        int at = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        return ByteBuffer.wrap(zip).slice(at, 46).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Object[] many(int count, String ending, Object content) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of(i + ending, content))
                .toArray();
    }
}
