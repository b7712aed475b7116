package org.bezout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.cli.Cli;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.ResultsJson;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;

/** Runs {@code bezout grade} in the test's JVM and reads its results. */
public record Graded(Cli run, Results results) {
    public static Graded of(Path folder, Path out, Object... options) throws IOException {
        Cli run = Cli.run(Stream.concat(Stream.of("grade", folder, "--out", out), Stream.of(options))
                .toArray());
        assertThat(out.resolve("results.json")).as(run.err()).exists();
        try (InputStream in = Files.newInputStream(out.resolve("results.json"))) {
            return new Graded(run, ResultsJson.read(in));
        }
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public SubmissionResult submission(String id) {
        return results.submissions().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public TaskResult task(String id, String task) {
        return submission(id).tasks().stream()
                .filter(each -> each.task().equals(task))
                .findFirst()
                .orElseThrow();
    }

    /** The findings that cost points. */
    public static List<Finding> mistakes(TaskResult task) {
        return task.findings().stream()
                .filter(finding -> !"beyond".equals(finding.group()))
                .toList();
    }

    /** Holds a task to a statement such as {@code pass} or {@code fail overflow}: a verdict, then its causes or kinds. */
    public static void assertStated(TaskResult task, String stated) {
        String summary = task.task() + " " + task.function() + " " + task.binding() + " " + task.message() + " "
                + mistakes(task).stream()
                        .map(finding -> finding.input() + " " + finding.message())
                        .toList();
        List<String> words = List.of(stated.split(" "));
        assertThat(Ids.of(task.verdict())).as("%s", summary).isEqualTo(words.get(0));
        if (words.size() > 1) {
            assertThat(mistakes(task).stream()
                            .map(finding -> finding.cause() != null ? finding.cause() : Ids.of(finding.kind()))
                            .distinct())
                    .as("%s", summary)
                    .containsExactlyInAnyOrderElementsOf(words.subList(1, words.size()));
        }
    }
}
