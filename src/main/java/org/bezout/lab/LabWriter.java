package org.bezout.lab;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bezout.call.Limits;
import org.bezout.io.Json;
import org.bezout.task.Group;
import org.bezout.text.Ids;

/** Writes a lab out in full, with no comment, path or expected answer of the files that it came from. */
final class LabWriter {
    private LabWriter() {}

    static Map<String, String> files(Lab lab, List<LabTask> tasks) {
        Map<String, String> files = new LinkedHashMap<>();
        StringBuilder yaml =
                new StringBuilder("format: 1\nname: " + quoted(lab.name()) + "\nseed: " + lab.seed() + "\n");
        yaml.append(rules(lab.rules())).append("tasks:\n");
        for (LabTask task : tasks) {
            yaml.append(task(task));
            if (!task.cases().isEmpty()) {
                files.put("cases/" + task.task().id() + ".json", cases(task));
            }
        }
        if (!files.isEmpty()) {
            yaml.append("cases: [").append(String.join(", ", files.keySet())).append("]\n");
        }
        files.put("lab.yaml", yaml.toString());
        return files;
    }

    /** A JSON string is a YAML one, once the characters that YAML takes for line breaks or refuses are gone. */
    private static String quoted(String text) {
        return Json.write(text).replaceAll("[\\x{7F}-\\x{9F}\\x{2028}\\x{2029}\\x{FFFE}\\x{FFFF}]", " ");
    }

    private static String rules(Rules rules) {
        Limits limits = rules.limits();
        return (rules.lang() == null ? "" : "lang: " + rules.lang().code() + "\n")
                + String.format(
                        Locale.ROOT,
                        """
                        pass-mark: %s
                        partial-credit: %s
                        penalties:
                          wrong-method: %s
                          forbidden: %s
                        limits:
                          step-factor: %d
                          cpu-seconds: %s
                          waiting-seconds: %s
                          build-seconds: %s
                          memory-mb: %d
                          output-bytes: %d
                          answer-bytes: %d
                          processes: %d
                          scratch-mb: %d
                        """,
                        rules.passMark().toPlainString(),
                        rules.partialCredit(),
                        rules.wrongMethodPenalty().toPlainString(),
                        rules.forbiddenPenalty().toPlainString(),
                        rules.stepFactor(),
                        seconds(limits.cpu()),
                        seconds(limits.waiting()),
                        seconds(limits.build()),
                        limits.memoryMegabytes(),
                        limits.outputBytes(),
                        limits.answerBytes(),
                        limits.processes(),
                        limits.scratchMegabytes());
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString();
    }

    private static String task(LabTask task) {
        TaskSettings settings = task.settings();
        StringBuilder groups = new StringBuilder();
        for (Group group : Group.values()) {
            Map<String, Integer> written = settings.of(group).written();
            if (!written.isEmpty()) {
                groups.append("      ").append(group.id()).append(":\n");
                written.forEach((key, value) -> groups.append("        " + key + ": " + value + "\n"));
            }
        }
        return "  - task: " + task.task().id() + "\n"
                + "    points: " + task.points().toPlainString() + "\n"
                + "    domain: " + Ids.of(settings.domain()) + "\n"
                + (settings.oneSolution() ? "    one-solution: true\n" : "")
                + (settings.builtInCases() ? "" : "    built-in-cases: false\n")
                + (groups.isEmpty() ? "" : "    groups:\n" + groups);
    }

    private static String cases(LabTask task) {
        return task.cases().stream()
                .map(LabWriter::oneCase)
                .collect(Collectors.joining(
                        ",\n  ", "{\"format\": 1, \"task\": \"" + task.task().id() + "\", \"cases\": [\n  ", "\n]}\n"));
    }

    private static String oneCase(GroupedCase grouped) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (grouped.value().name() != null) {
            fields.put("name", grouped.value().name());
        }
        fields.put("group", grouped.group().id());
        fields.put("input", grouped.value().input().plain());
        if (grouped.value().hidden()) {
            fields.put("hidden", true);
        }
        return Json.write(fields);
    }
}
