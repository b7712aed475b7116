package org.bezout.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bezout.intake.Packing.folder;
import static org.bezout.intake.Packing.symlink;
import static org.bezout.intake.Packing.tar;
import static org.bezout.intake.Packing.tarBz2;
import static org.bezout.intake.Packing.tarGz;
import static org.bezout.intake.Packing.zip;
import static org.bezout.intake.Packing.zipWith;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkReaderTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "a/b/x.py a/b/c/y.py, c/y.py x.py",
        "a/x.py b/x.py, a/x.py b/x.py",
        "a/src/main/A.java, src/main/A.java",
        "a/pkg/__init__.py a/pkg/x.py, pkg/__init__.py pkg/x.py",
        "a/x.py report.pdf, a/x.py",
        "a/bezout.yaml a/x.cpp report.pdf, bezout.yaml x.cpp",
        ".git/HEAD lab4/x.py, lab4/x.py"
    })
    void wrappingFoldersAreStripped(String given, String expected) throws IOException {
        folder(dir, empty(given));
        assertThat(Taken.one(dir).paths()).containsExactly(expected.split(" "));
    }

    @Test
    void toolsLeavingsAreLeftOutButSourceInFoldersOfTheSameNamesIsNot() throws IOException {
        String own = "bin/a.py build/b.py env/c.py expected.yaml m/pom.xml out/D.java target/e.py";
        Object[] entries = empty(
                own + " __MACOSX/._a.py ._a.py .git/hooks/x.py .ipynb_checkpoints/a.ipynb __pycache__/a.pyc"
                        + " env/pyvenv.cfg env/bin/activate_this.py env/Lib/x.py node_modules/x/x.py m/target/generated/G.java"
                        + " out/production/p/D.java cmake-build-debug/CMakeCache.txt cmake-build-debug/x.cpp a.py~ r/pandoc/filters/f.py");
        folder(dir, "packed.zip", zip(entries), "packed.tar", tar(entries));
        folder(dir.resolve("plain"), entries);
        for (String form : List.of("plain", "packed.zip", "packed.tar")) {
            assertThat(Taken.one(dir.resolve(form)).paths()).containsExactly(own.split(" "));
        }
    }

    @Test
    void aListingInADocumentIsRefusedUnlessItQuotesTheSource() throws IOException {
        byte[] listing = zip(
                "word/media/image1.png",
                "picture",
                "word/document.xml",
                "<w:p><w:t>def </w:t><w:t>nod</w:t><w:t>(a, b):</w:t></w:p>");
        folder(dir, "word/report.docx", listing, "word/README.md", "Lab 4");
        folder(dir, "page/lab.html", "<span>def</span> <span>gcd</span>(a, b):");
        folder(dir, "beside/a.docx", listing, "beside/lab.py", "def nod(a, b): pass");
        folder(dir, "stub/z.docx", listing, "stub/main.py", "def print_hi(name): pass");
        folder(dir, "prose/report.docx", zip("word/document.xml", "<w:t>gcd(12, 8) = 4</w:t>"));
        folder(dir, "prose/broken.docx", "PK\3\4", "prose/slides.html", "<script>function show(i) {}</script>");
        assertThat(Taken.one(dir.resolve("word")).refusals())
                .singleElement()
                .asString()
                .contains("report.docx", "it has code in it");
        assertThat(Taken.one(dir.resolve("page")).refusals()).hasSize(1);
        assertThat(Taken.one(dir.resolve("stub")).refusals()).hasSize(1);
        assertThat(Taken.one(dir.resolve("beside")).refusals()).isEmpty();
        assertThat(Taken.one(dir.resolve("prose")).refusals()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "lab.jar, PK, compiled program",
        "link.txt, https://colab.research.google.com/drive/1, web address",
        "lab.py, {\\rtf1 def gcd, kind of file",
        "lab.py, Python 3.11.4 (main), kind of file"
    })
    void workThatCannotBeRunIsRefusedAndNotTakenForNothing(String name, String text, String reason) throws IOException {
        folder(dir, name, text);
        assertThat(Taken.one(dir).refusals()).singleElement().asString().contains(name, reason);
    }

    @Test
    void aScriptInAHiddenEnvironmentAndANotebookSavedAsJsonAreWork() throws IOException {
        folder(
                dir,
                empty("ann/.venv/pyvenv.cfg ann/.venv/lab.py ann/.venv/lib/x.py ann/notes.md bob.ipynb.json x.json"));
        assertThat(Taken.ids(dir)).containsExactly("ann", "bob");
        assertThat(Taken.one(dir.resolve("ann")).paths()).containsExactly(".venv/lab.py", "notes.md");
    }

    @Test
    void archivesWithinArchivesAreUnpackedWhateverTheirEnding() throws IOException {
        folder(
                dir,
                "w.rar",
                zip("w/a.py", "1", "w/b.tgz", tarGz("c.zip", zip("c.py", "2"), "d.tar.bz2", tarBz2("d.py", "3"))));
        assertThat(Taken.one(dir).files())
                .isEqualTo(Map.of("a.py", "1", "b.tgz/c.zip/c.py", "2", "b.tgz/d.tar.bz2/d.py", "3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM866", "windows-1251", "UTF-8"})
    void russianNamesAreReadFromZipsThatDoNotNameTheirEncoding(String encoding) throws IOException {
        folder(
                dir,
                "w.zip",
                zipWith(
                        zip -> {
                            zip.setEncoding(encoding);
                            zip.setUseLanguageEncodingFlag(false);
                        },
                        "Работа\\Евклид.py",
                        "",
                        "Работа\\отчёт.md",
                        ""));
        assertThat(Taken.one(dir).paths()).containsExactly("Евклид.py", "отчёт.md");
    }

    @Test
    void zip64AndUnicodeFieldsAreRead() throws IOException {
        folder(
                dir,
                "w.zip",
                zipWith(
                        zip -> {
                            zip.setUseZip64(Zip64Mode.Always);
                            zip.setEncoding("US-ASCII");
                            zip.setComment("comment");
                            zip.setCreateUnicodeExtraFields(ZipArchiveOutputStream.UnicodeExtraFieldPolicy.ALWAYS);
                        },
                        "нод.py",
                        "1"));
        assertThat(Taken.one(dir).files()).isEqualTo(Map.of("нод.py", "1"));
    }

    @Test
    void documentsAndBinariesAreSkippedAndOtherTextIsKept() throws IOException {
        folder(
                dir,
                "report.pdf",
                "",
                "a.out",
                new byte[] {127, 0, 0},
                "data.txt",
                "1".repeat(Budget.MB + 1),
                "gcd.zig",
                "нод".getBytes(StandardCharsets.UTF_16),
                "out/x.txt",
                "");
        Taken taken = Taken.one(dir, dir.resolve("out"));
        assertThat(taken.files()).isEqualTo(Map.of("gcd.zig", "нод"));
        assertThat(taken.skipped()).containsExactly("a.out", "data.txt", "report.pdf");
        assertThat(taken.refusals()).isEmpty();
    }

    @Test
    void aLargeNotebookKeepsItsCellsAndLosesItsOutputs() throws IOException {
        String notebook =
                "{\"cells\":[{\"outputs\":[%s],\"source\":[\"нод = 1\\n\"]},{\"source\":\"x\"}],\"nbformat\":4}";
        folder(dir, "a.ipynb", notebook.formatted("{\"image/png\":\"" + "A".repeat(21 * Budget.MB) + "\"}"));
        assertThat(Taken.one(dir).files()).isEqualTo(Map.of("a.ipynb", notebook.formatted("")));
    }

    @Test
    void linksInsideTheSubmissionAreFollowedAndCannotLoop() throws IOException {
        Object[] entries = {
            "a/x.py", "1", "b/y.py", symlink("../up/z.py"), "z.py", symlink("./a/x.py"), "up", symlink(".")
        };
        folder(dir, "w.zip", zip(entries), "w.tar", tar(entries));
        folder(dir.resolve("w"), entries);
        for (String form : List.of("w", "w.zip", "w.tar")) {
            Taken taken = Taken.one(dir.resolve(form));
            assertThat(taken.files()).isEqualTo(Map.of("a/x.py", "1", "b/y.py", "1", "z.py", "1"));
            assertThat(taken.refusals()).isEmpty();
        }
    }

    private static Object[] empty(String paths) {
        return Arrays.stream(paths.split(" "))
                .flatMap(path -> Stream.of(path, ""))
                .toArray();
    }
}
