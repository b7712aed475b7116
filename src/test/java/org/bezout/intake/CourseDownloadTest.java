package org.bezout.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.bezout.intake.Packing.folder;
import static org.bezout.intake.Packing.tarGz;
import static org.bezout.intake.Packing.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseDownloadTest {
    @TempDir
    Path dir;

    @Test
    void moodleFoldersAndFlatFilesKeepNameAndId() throws IOException {
        folder(
                dir,
                "moodle.zip",
                zip(
                        "Студент Первый_101_assignsubmission_file/gcd.py", "",
                        "Студент Первый_101_assignsubmission_onlinetext/onlinetext.html", "<body><p>Готово</p></body>",
                        "Студент Первый_102_assignsubmission_file_/lab.zip", zip("lab/Gcd.java", ""),
                        "Test C_103_assignsubmission_file_my_gcd.py", "",
                        "Test C_103_assignsubmission_file_bezout.yaml", "",
                        "Default group_assignsubmission_file/a.py", ""));
        assertThat(Taken.all(dir.resolve("moodle.zip")))
                .extracting(Taken::id, Taken::name, Taken::studentId, Taken::paths)
                .containsExactly(
                        tuple("Default group", "Default group", null, List.of("a.py")),
                        tuple("Test C_103", "Test C", "103", List.of("bezout.yaml", "my_gcd.py")),
                        tuple("Студент Первый_101", "Студент Первый", "101", List.of("gcd.py", "onlinetext.md")),
                        tuple("Студент Первый_102", "Студент Первый", "102", List.of("Gcd.java")));
    }

    @Test
    void canvasFilesAreGroupedByUser() throws IOException {
        folder(
                dir,
                "canvas.tgz",
                tarGz(
                        "testa_11_9001_Gcd-1.java", "",
                        "testa_11_9002_lab_4_1_x.java", "",
                        "testb_LATE_12_9003_work.zip", zip("gcd.py", ""),
                        "testc_13_text.html",
                                "<title>L: C</title><body><h1>L: C</h1><div>\n  <p>def f(): pass</p>\n</div>",
                        "testd_14_link.html", "<a href=x>",
                        "LATE_anon_aB3dE_9004_gcd.py", ""));
        List<Taken> all = Taken.all(dir.resolve("canvas.tgz"));
        assertThat(all)
                .extracting(Taken::name, Taken::studentId, Taken::paths)
                .containsExactly(
                        tuple("anon_aB3dE", null, List.of("gcd.py")),
                        tuple("testa", "11", List.of("Gcd-1.java", "lab_4_1_x.java")),
                        tuple("testb", "12", List.of("gcd.py")),
                        tuple("testc", "13", List.of("onlinetext.md")),
                        tuple("testd", "14", List.of()));
        assertThat(all.get(3).files()).containsValue("```python\ndef f(): pass\n```\n");
        assertThat(all.get(4).refusals()).singleElement().asString().contains("web address");
    }

    @Test
    void namesThatOnlyLookLikeCanvasAreNotGrouped() throws IOException {
        folder(dir, "lab_4_1_a.py", "", "lab_4_2_b.py", "", "c_2026_10_gcd.py", "", "d_2026_11_gcd.py", "");
        assertThat(Taken.all(dir)).hasSize(4).allMatch(taken -> taken.studentId() == null);
        assertThat(Taken.ids(folder(dir.resolve("other"), "nod_7_1_e.py", "", "nod_7_2_f.py", "")))
                .containsExactly("nod_7_1_e", "nod_7_2_f");
    }

    @Test
    void aDownloadAmongOtherWorkIsNeverGradedAsOneStudent() throws IOException {
        folder(
                dir,
                "a.py",
                "",
                "group2.zip",
                zip("B_1_assignsubmission_file/x.py", "", "C_2_assignsubmission_file/x.py", ""));
        Taken download = Taken.all(dir).get(1);
        assertThat(download.files()).isEmpty();
        assertThat(download.refusals()).singleElement().asString().contains("several students");
    }

    @Test
    void onlineTextKeepsIndentationAndSymbols() {
        String code = "```python\ndef f(a):\n    return a < 1 & 2\n```\n";
        assertThat(OnlineText.markdown(
                        "<p dir=\"ltr\">def f(a):</p>\n<p>&nbsp; &nbsp; return a &lt; 1 &amp; &#50;</p>"))
                .isEqualTo(code);
        assertThat(OnlineText.markdown("<div>def f(a):<br />\n&nbsp;&nbsp;&#xA0; return a &lt; 1 &amp; 2</div>"))
                .isEqualTo(code);
        assertThat(OnlineText.markdown("<p>Код:</p><pre><code><b>def</b> f(a):\n    return a < 1 & 2</code></pre>"))
                .isEqualTo("Код:\n\n" + code);
    }
}
