package org.bezout.proof;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bezout.Graded;
import org.bezout.Needs;
import org.bezout.results.Finding;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;

/** Grades samples. Those that share a lab are graded in one run, when the first is asked for. */
final class SampleClass {
    private final List<Sample> samples;
    private final Path scratch;
    private final String settings;
    private final Map<List<String>, Graded> runs = new HashMap<>();
    private final Map<Boolean, Path> pythons = new HashMap<>();

    SampleClass(List<Sample> samples, Path scratch, String settings) {
        this.samples = samples;
        this.scratch = scratch;
        this.settings = settings;
    }

    /** What became of the sample, in the words in which samples state it. */
    List<String> outcome(Sample sample) throws IOException {
        TaskResult result = result(sample);
        if (result.verdict() != TaskResult.Verdict.FAIL) {
            return List.of(Ids.of(result.verdict()));
        }
        return Graded.mistakes(result).stream()
                .map(finding -> describe(finding, sample, result))
                .toList();
    }

    TaskResult result(Sample sample) throws IOException {
        if (!runs.containsKey(sample.lab())) {
            runs.put(sample.lab(), grade(sample.lab()));
        }
        return runs.get(sample.lab()).task(id(sample), sample.task());
    }

    private Graded grade(List<String> lab) throws IOException {
        Path python =
                pythons.computeIfAbsent(lab.contains("numpy"), numpy -> numpy ? Needs.python("numpy") : Needs.python());
        String sizes = lab.contains("narrow") ? "groups: {large: {bits: 12}}\n" : "";
        Path folder = scratch.resolve(String.join("-", lab));
        for (Sample sample : samples) {
            if (sample.lab().equals(lab)) {
                Path home = folder.resolve("class").resolve(id(sample));
                Graded.write(home.resolve(sample.isJava() ? "Main.java" : "main.py"), sample.source());
                if (!sample.manifest().isEmpty()) {
                    Graded.write(
                            home.resolve("bezout.yaml"),
                            "functions: {%s: %s}".formatted(sample.task(), sample.manifest()));
                }
            }
        }
        Path file = Graded.write(
                folder.resolve("lab.yaml"),
                "tasks: [%s]\ndomain: %s\n%s".formatted(lab.get(0), lab.get(1), sizes + settings));
        return Graded.of(folder.resolve("class"), folder.resolve("out"), "--lab", file, "--python", python);
    }

    /** The ids say nothing, so that only the code can guide the grader. */
    private String id(Sample sample) {
        return "s" + samples.indexOf(sample);
    }

    private static String describe(Finding finding, Sample sample, TaskResult result) {
        StringBuilder line = new StringBuilder(finding.cause() == null ? Ids.of(finding.kind()) : finding.cause());
        if (finding.input() != null) {
            finding.input()
                    .forEach((name, value) ->
                            line.append(" " + name + "=" + value.toString().replace(" ", "")));
        } else if (finding.cause() != null) {
            line.append(" (" + Ids.of(finding.kind()) + ")");
        }
        if (finding.line() != null && finding.line() != result.binding().line()) {
            line.append(" | "
                    + sample.source().lines().toList().get(finding.line() - 1).strip());
        }
        return line.toString();
    }
}
