package org.bezout.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A student's solution to one task, from src/test/resources/solutions; the README there gives the format.
 *
 * @param lab the task, the domain, and any options
 * @param stated {@code pass}, or one line for each finding
 * @param manifest the task's entry in bezout.yaml; empty when there is none
 */
record Sample(String name, List<String> lab, List<String> stated, String body, String manifest) {
    private static final Path FOLDER = Path.of("src/test/resources/solutions");

    private static final String JAVA_IMPORTS = "import static java.math.BigInteger.*; import java.math.*;"
            + " import java.util.*; import java.util.stream.*; import org.bezout.api.*;\n";

    static List<Sample> all() throws IOException {
        Map<String, Sample> samples = new LinkedHashMap<>();
        read("parts", samples);
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".txt") && !name.equals("parts.txt")) {
                    read(name.replace(".txt", ""), samples);
                }
            }
        }
        return samples.values().stream()
                .filter(sample -> !sample.task().equals("parts"))
                .toList();
    }

    private static void read(String task, Map<String, Sample> samples) throws IOException {
        for (String section : Files.readString(FOLDER.resolve(task + ".txt")).split("(?m)^### ")) {
            if (!section.isBlank()) {
                Sample sample = parse(task, section.lines().toList(), samples);
                if (samples.put(sample.toString(), sample) != null) {
                    throw new IllegalArgumentException("two samples are called " + sample);
                }
            }
        }
    }

    private static Sample parse(String task, List<String> lines, Map<String, Sample> earlier) {
        String[] heading = lines.get(0).split(" < ");
        List<String> lab = new ArrayList<>(List.of(heading[0].split(" ")));
        String name = lab.set(0, task);
        String body = heading.length == 1
                ? ""
                : earlier.get(heading[1].contains("/") ? heading[1] : task + "/" + heading[1])
                        .body();
        List<String> stated = new ArrayList<>();
        String manifest = "";
        for (String line : lines.subList(1, lines.size())) {
            if (line.startsWith("> ")) {
                stated.add(line.substring(2));
            } else if (line.startsWith("! ")) {
                manifest = line.substring(2);
            } else if (line.startsWith("~ ")) {
                String[] edit = line.substring(2).replace("\\n", "\n").split(" => ?", -1);
                if (edit.length != 2 || !body.contains(edit[0])) {
                    throw new IllegalArgumentException(name + " cannot make the edit " + line);
                }
                body = body.replace(edit[0], edit[1]);
            } else {
                body += line + "\n";
            }
        }
        return new Sample(name, lab, stated, body, manifest);
    }

    String task() {
        return lab.get(0);
    }

    boolean isJava() {
        return name.endsWith(".java");
    }

    boolean isRight() {
        return stated.equals(List.of("pass"));
    }

    String source() {
        return isJava() ? JAVA_IMPORTS + body : body;
    }

    @Override
    public String toString() {
        return task() + "/" + name;
    }
}
