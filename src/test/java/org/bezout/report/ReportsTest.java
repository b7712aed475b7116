package org.bezout.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.bezout.results.Results;
import org.bezout.results.Samples;
import org.bezout.results.SubmissionResult;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
    private static final List<String> ALL = List.of("gradescope", "classroom50", "github");
    private static final String ACTING = "(?s).*[\\x00\\x1b\\u202e].*";

    @TempDir
    Path out;

    private final StringWriter log = new StringWriter();

    @BeforeAll
    static void warmUpAsACommandDoes() {
        Reports.warmUp();
    }

    @Test
    void refusesAnUnknownFormatAndTakesTheDefaultsByName() {
        assertThatThrownBy(() -> Reports.select(List.of("pdf"), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("gradescope");
        assertThat(Reports.select(List.of("JUnit", "grades.csv"), Map.of()).keepsExitZero())
                .isFalse();
        assertThat(Reports.select(List.of("classroom50"), Map.of()).keepsExitZero())
                .isTrue();
    }

    @Test
    void everyFormatShowsTheSameTotal() throws Exception {
        for (SubmissionResult submission :
                List.of(Samples.floats("s"), Samples.penalised("s"), Samples.overridden("s"))) {
            write(Samples.of(submission));
            String total = submission.score().toPlainString();
            assertThat(json("results.json").at("/submissions/0/score").asText()).isEqualTo(total);
            assertThat(json("gradescope/results.json").get("score").asText()).isEqualTo(total);
            assertThat(json("result.json").get("score").intValue())
                    .isEqualTo(submission.score().movePointRight(2).intValueExact());
            assertThat(json("result.json").get("max-score").intValue()).isEqualTo(10_000);
            assertThat(junit("//property[@name='score']/@value")).isEqualTo(total);
            assertThat(read("grades.csv")).contains("," + total + ",100,");
            assertThat(read("index.html")).contains("<td>" + total + "</td>");
            assertThat(read("students/s.html")).contains("<b>" + total + "</b> / 100");
            assertThat(read("github/summary.md")).startsWith("## gcd: " + total + " / 100");
            assertThat(log.toString()).contains("::notice title=gcd::Score: " + total + " / 100");
        }
    }

    @Test
    void onlyTheInstructorsFilesHoldNotesAndHiddenCases() throws IOException {
        Results results = Samples.of(Samples.hidden("s"));
        write(results);
        Feedback.print(results, results.submissions().get(0), "bezout check", new PrintWriter(log));
        List<String> holding = new ArrayList<>();
        for (String file : files()) {
            if (read(file).contains(Samples.SECRET)) {
                holding.add(file);
            }
        }
        assertThat(holding).containsExactly("index.html", "instructor/s.html", "results.json");
        assertThat(log.toString()).doesNotContain(Samples.SECRET).contains("Exception (group large; hidden case)");
        assertThat(read("index.html")).contains("href=\"instructor/s.html\"");
    }

    @Test
    void aStudentsPageNamesNoOtherStudentAndLinksNowhere() throws IOException {
        write(Samples.run("en", null, Samples.everyKind()));
        assertThat(read("students/b-floats.html"))
                .contains(
                        Samples.HUGE,
                        "a = int(a / 2)",
                        "<td>halve a</td>",
                        "Steps on an input of 1024 bits in all: 3072 (the reference takes 2048)")
                .doesNotContain("h-right", "g-review")
                .doesNotContainPattern("(href|src)=\"[^#]");
    }

    @Test
    void whatAStudentWroteStaysText() throws Exception {
        write(Samples.of(Samples.hostile("s")));
        for (String file : files()) {
            assertThat(file.equals("results.json") || !read(file).matches(ACTING))
                    .as(file)
                    .isTrue();
        }
        assertThat(read("students/s.html") + read("index.html"))
                .doesNotContain("<script>document")
                .contains("&lt;script&gt;document");
        assertThat(junit("//testcase[@name='gcd-binary']/failure")).contains("</script>]]>&<U+001B>[2J<U+202E>");
        assertThat(Csv.read(read("grades.csv"), ',').get(1).get(1)).startsWith("'=<script>");
        assertThat(read("github/summary.md")).contains("\n````text\n");
        assertThat(log.toString().lines())
                .hasSize(2)
                .allMatch(line ->
                        line.matches("::(notice|error) [^:]*::.*") && !line.contains("##[") && !line.matches(ACTING));
        assertThat(log.toString()).contains("%250A");
    }

    @Test
    void aSubmissionUnderReviewHasNoGradeUntilItIsOverridden() throws Exception {
        write(Samples.of(Samples.overridden("a"), Samples.named(Samples.review("b"), "Студент Б", "7")));
        assertThat(read("grades.csv"))
                .isEqualTo(
                        "\uFEFFid,name,studentId,status,score,maxScore,gcd-euclid,gcd-binary,xgcd-euclid,xgcd-binary,override\r\n"
                                + "a,,,review,81.5,100,25,,25,25,shown in class\r\nb,Студент Б,7,review,,100,25,,25,25,\r\n");
        assertThat(junit("//testsuite[@name='b']/@errors")).isEqualTo("2");
        assertThat(files()).contains("gradescope/a/results.json", "classroom50/b/result.json");
    }

    @Test
    void russianGradesSuitARussianExcel() throws IOException {
        write(Samples.run("ru", null, List.of(Samples.floats("s"))));
        assertThat(Csv.read(read("grades.csv"), ';').get(1)).startsWith("s", "", "", "проверено", "93,75", "100");
        assertThat(read("students/s.html")).contains("lang=\"ru\"", "Неверный ответ: деление с плавающей точкой");
    }

    @Test
    void removesItsOwnStalePagesAndNoOtherFile() throws IOException {
        write(Samples.of(Samples.hidden("gone"), Samples.hidden("stays")));
        Files.writeString(out.resolve("students/mine.html"), "<p>The teacher's own");
        write(Samples.of(Samples.right("stays")));
        assertThat(files())
                .filteredOn(file -> file.endsWith(".html"))
                .containsExactly("index.html", "students/mine.html", "students/stays.html");
    }

    @Test
    void anIdNeverLeadsOutOfItsFolder() throws IOException {
        write(Samples.of(Samples.right("../index"), Samples.right("a #1%")));
        assertThat(files())
                .filteredOn(file -> file.startsWith("students/"))
                .hasSize(2)
                .contains("students/a #1%.html");
        assertThat(read("index.html")).contains("href=\"students/a%20%231%25.html\"");
    }

    @Test
    void onGithubItAnnotatesLinesFromTheRepositorysRootAndAddsToTheSummary() throws IOException {
        Path summary = Files.writeString(out.resolve("step.md"), "earlier\n");
        Reports.select(
                        List.of(),
                        Map.of(
                                "GITHUB_ACTIONS",
                                "true",
                                "GITHUB_WORKSPACE",
                                out.toString(),
                                "GITHUB_STEP_SUMMARY",
                                summary.toString()))
                .checking(out.resolve("labs/4,a"))
                .write(Samples.of(Samples.floats("s")), out, new PrintWriter(log));
        assertThat(log.toString())
                .contains(
                        "::error file=labs/4%2Ca/lab4.py,line=17,title=gcd-binary%3A Wrong answer%3A floating-point division::")
                .contains("::notice file=labs/4%2Ca/lab4.ipynb,title=");
        assertThat(summary).content().startsWith("earlier\n\n## gcd: 93.75 / 100");
    }

    @Test
    void theStepSummaryStaysUnderGithubsLimit() throws IOException {
        Path summary = Files.writeString(out.resolve("step.md"), "x".repeat(999_700));
        Reports.select(ALL, Map.of("GITHUB_STEP_SUMMARY", summary.toString()))
                .write(Samples.of(Samples.floats("s")), out, new PrintWriter(log));
        assertThat(Files.readString(summary).substring(999_700))
                .hasSizeLessThan(400)
                .contains("93.75", "does not fit");
    }

    @Test
    void classroom50GetsExactlyTheKeysItAllows() throws IOException {
        Reports.select(ALL, Map.of("OWNER", "student-1", "SUBMISSION_TAG", "submit/1", "COMMIT_URL", "commit"))
                .write(Samples.of(Samples.floats("s")), out, new PrintWriter(log));
        JsonNode result = json("result.json");
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly(
                        "schema",
                        "classroom",
                        "assignment",
                        "assignment_type",
                        "owner",
                        "submission",
                        "commit",
                        "release",
                        "review",
                        "datetime",
                        "score",
                        "max-score",
                        "tests");
        assertThat(result.get("owner").asText()).isEqualTo("student-1");
        assertThat(result.get("review").asText()).isEqualTo("commit");
        assertThat(result.get("datetime").asText()).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");
        assertThat(result.get("tests"))
                .map(test -> test.get("score").intValue())
                .containsExactly(2500, 1875, 2500, 2500);
    }

    private void write(Results results) throws IOException {
        Reports.select(ALL, Map.of()).write(results, out, new PrintWriter(log));
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private String read(String file) throws IOException {
        return Files.readString(out.resolve(file));
    }

    private JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(read(file));
    }

    private String junit(String path) throws Exception {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve("junit.xml").toFile()));
    }
}
