package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.results.Samples;
import org.bezout.results.SubmissionResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
    private static final List<SubmissionResult> CLASS = Samples.everyKind();

    @TempDir
    Path folder;

    @Test
    void shardsInAnyOrderGiveTheBytesOfOneRun() throws IOException {
        Path whole = write("whole", Samples.run("en", null, CLASS));
        Cli merged = Cli.run(
                "merge", shard(3, 3, "r"), shard(1, 3, "r"), shard(2, 3, "r"), "--out", folder.resolve("merged"));
        assertThat(merged.status()).as(merged.err()).isZero();
        assertThat(merged.out()).contains("Submissions: 8");
        assertThat(contents(folder.resolve("merged")))
                .containsKey("students/h-right.html")
                .isEqualTo(contents(whole));
    }

    @Test
    void oneWholeRunHasItsReportsWrittenAgainInItsOwnLanguage() throws IOException {
        Path whole = write("whole", Samples.run("ru", null, CLASS));
        Map<String, String> before = contents(whole);
        Files.delete(whole.resolve("index.html"));
        assertThat(Cli.run("merge", whole, "--out", whole).out()).contains("Отчёты: ");
        assertThat(contents(whole)).isEqualTo(before);
    }

    @Test
    void saysThatAnotherLanguageNeedsAnotherGrading() throws IOException {
        Path whole = write("whole", Samples.run("ru", null, CLASS));
        assertThat(Cli.run("merge", whole, "--out", whole, "--lang", "en").err())
                .contains("run grade again with --lang");
        assertThat(Cli.run("merge", whole, "--out", whole, "--lang", "ru").err())
                .isEmpty();
    }

    @Test
    void fillsAGradebookAndAddsFormats() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"), "Student,ID,Section,Lab (1)\nPoints Possible,,,8\nb-floats,5,A,\n");
        Path out = folder.resolve("out");
        Cli.run("merge", shard(1, 1, "r"), "--out", out, "--gradebook", sheet, "--format", "gradescope,junit");
        assertThat(out.resolve("gradebook.csv")).content().contains("b-floats,5,A,7.5");
        assertThat(out.resolve("gradescope/b-floats/results.json")).exists();
    }

    @Test
    void refusesAMissingRepeatedOrMismatchedShard() throws IOException {
        Path first = shard(1, 2, "r");
        assertRefused("Shards are missing: 2/2.", first);
        assertRefused("Shard 1/2 is given twice", first, first, shard(2, 2, "r"));
        assertRefused("the class had other submissions", first, shard(2, 2, "later"));
        assertRefused("one is of 2 shards and the other of 3", first, shard(2, 3, "r"));
        assertRefused("is not a shard", first, write("whole", Samples.run("en", null, CLASS)));
        assertRefused(
                "another shard holds too", first, write("all", Samples.run("en", new Results.Shard(2, 2, "r"), CLASS)));
        assertRefused("There is no", first, folder.resolve("nowhere"));
        Path second = shard(2, 2, "r").resolve("results.json");
        Files.writeString(second, Files.readString(second).replace("f00d", "beef"));
        assertRefused("the cases, the settings or the build", first, second);
        assertRefused("does not hold Bezout's results", first, Files.writeString(second, "{\"format\": 1, \"lab\""));
    }

    private void assertRefused(String message, Path... shards) {
        Path out = folder.resolve("refused");
        Cli run = Cli.run(Stream.concat(Stream.of("merge", "--out", out), Stream.of(shards))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(out).doesNotExist();
    }

    private Path shard(int index, int count, String roster) throws IOException {
        List<SubmissionResult> share = IntStream.range(0, CLASS.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(CLASS::get)
                .toList();
        return write(index + "-" + count + roster, Samples.run("en", new Results.Shard(index, count, roster), share));
    }

    private Path write(String name, Results results) throws IOException {
        Reports.select(List.of(), Map.of()).write(results, folder.resolve(name), new PrintWriter(new StringWriter()));
        return folder.resolve(name);
    }

    private static Map<String, String> contents(Path out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(path -> Files.isRegularFile(path) && !path.endsWith(".lock"))
                    .toList()) {
                contents.put(out.relativize(file).toString(), Files.readString(file));
            }
        }
        return contents;
    }
}
