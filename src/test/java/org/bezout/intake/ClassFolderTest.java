package org.bezout.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.bezout.intake.Packing.folder;
import static org.bezout.intake.Packing.tarGz;
import static org.bezout.intake.Packing.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassFolderTest {
    @TempDir
    Path dir;

    @Test
    void eachFolderFileAndArchiveIsOneSubmission() throws IOException {
        folder(
                dir,
                "d.tar.gz",
                tarGz("d/gcd.py", "4"),
                "c.zip",
                zip("gcd.py", "3"),
                "b.py",
                "2",
                "a/gcd.py",
                "1",
                "e.pdf",
                "");
        assertThat(Taken.all(dir))
                .extracting(Taken::id, Taken::files)
                .containsExactly(
                        tuple("a", Map.of("gcd.py", "1")),
                        tuple("b", Map.of("b.py", "2")),
                        tuple("c", Map.of("gcd.py", "3")),
                        tuple("d", Map.of("gcd.py", "4")),
                        tuple("e", Map.of()));
    }

    @Test
    void theInstructorsOwnFilesAreNotStudents() throws IOException {
        folder(
                dir,
                "a/gcd.py",
                "",
                "readme-first.py",
                "",
                "README.md",
                "",
                ".DS_Store",
                "",
                "lab.yaml",
                "",
                "Оценки.csv",
                "",
                ".git/HEAD",
                "",
                "__MACOSX/a/._gcd.py",
                "",
                "old/results.json",
                "",
                "old/grades.csv",
                "",
                "old/students/a.html",
                "",
                "venv/pyvenv.cfg",
                "",
                "runs/today/x.txt",
                "",
                "cases/extra.txt",
                "");
        assertThat(Taken.ids(dir, dir.resolve("runs/today"), dir.resolve("a/../cases/extra.txt")))
                .containsExactly("a", "readme-first");
    }

    @Test
    void idsDifferEvenIgnoringCaseAndAreSafeFileNames() throws IOException {
        folder(
                dir,
                "ann/x.py",
                "",
                "Ann.py",
                "",
                "ann.zip",
                zip(),
                "a:b/x.py",
                "",
                "a?b/x.py",
                "",
                "a_b-2/x.py",
                "",
                "nul.py",
                "",
                "Андреи\u0306/x.py",
                "",
                "я".repeat(120) + "/x.py",
                "");
        assertThat(Taken.ids(dir))
                .containsExactly(
                        "Ann.py", "_nul", "a_b", "a_b-2", "a_b-3", "ann", "ann.zip", "Андрей", "я".repeat(100));
    }

    @Test
    void aPackedClassLosesItsWrappingFolder() throws IOException {
        Object[] entries = {"2026/a/gcd.py", "1", "2026/b.zip", zip("gcd.py", "2"), "__MACOSX/2026/._a", ""};
        folder(dir, "x.zip", zip(entries), "x.tgz", tarGz(entries));
        for (String archive : List.of("x.zip", "x.tgz")) {
            assertThat(Taken.all(dir.resolve(archive)))
                    .extracting(Taken::id, Taken::files)
                    .containsExactly(tuple("a", Map.of("gcd.py", "1")), tuple("b", Map.of("gcd.py", "2")));
        }
    }

    @Test
    void aLoneEntryIsAClassOnlyWhenSomethingSaysSo() throws IOException {
        folder(
                dir,
                "one/ann/lab1/x.py",
                "",
                "one/ann/lab2/x.py",
                "",
                "zipped/ann.zip",
                zip("ann/lab1/x.py", "", "ann/lab2/x.py", ""),
                "project.zip",
                zip("ann/src/A.java", "", "ann/test/B.java", ""),
                "named/submissions/a.py",
                "",
                "named/submissions/b.py",
                "",
                "first/submissions/ann/lab04/x.py",
                "",
                "first/submissions/ann/report/x.md",
                "",
                "download/get/MATH-Lab 4-77.zip",
                zip("Test A_5_assignsubmission_file/x.py", ""));
        assertThat(Taken.ids(dir.resolve("one"))).containsExactly("ann");
        assertThat(Taken.ids(dir.resolve("zipped"))).containsExactly("ann");
        assertThat(Taken.ids(dir.resolve("project.zip"))).containsExactly("ann");
        assertThat(Taken.ids(dir.resolve("named"))).containsExactly("a", "b");
        assertThat(Taken.ids(dir.resolve("first"))).containsExactly("ann");
        assertThat(Taken.ids(dir.resolve("download"))).containsExactly("Test A_5");
    }

    @Test
    void aMissingEmptyOrBrokenClassIsBadInput() throws IOException {
        folder(dir, "empty/README.md", "", "broken.zip", "PK and no more");
        Map.of("absent", "no file or folder", "empty", "holds no submissions", "broken.zip", "damaged")
                .forEach((path, words) -> assertThatThrownBy(() -> Taken.all(dir.resolve(path)))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void aBadArchiveCostsOneSubmission() throws IOException {
        folder(dir, "class.zip", zip("a.zip", "garbage", "b/../../b.py", "", "c.zip", zip("gcd.py", "3")));
        assertThat(Taken.all(dir.resolve("class.zip")))
                .extracting(Taken::id, Taken::paths, taken -> taken.refusals().size())
                .containsExactly(tuple("a", List.of(), 1), tuple("b", List.of(), 1), tuple("c", List.of("gcd.py"), 0));
    }

    @Test
    void tenThousandSubmissionsAreReadFromOneArchiveByManyThreads() throws IOException {
        Object[] entries = IntStream.range(10_000, 20_000)
                .boxed()
                .flatMap(i -> Stream.of("S_" + i + "_assignsubmission_file/gcd.py", "" + i))
                .toArray();
        folder(dir, "class.zip", zip(entries));
        assertThat(Taken.all(dir.resolve("class.zip")))
                .hasSize(10_000)
                .allMatch(taken -> taken.files().equals(Map.of("gcd.py", taken.studentId())));
    }
}
