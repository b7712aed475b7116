package org.bezout.grading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bezout.Graded;
import org.bezout.Needs;
import org.bezout.cli.Main;

/** A small class and a small lab in a temporary folder. */
record Classroom(Path root) {
    static final String LAB = """
            groups: {small: {count: 20}, corner: {count: 5}, large: {count: 4, bits: 80}, beyond: {count: 0}}
            tasks: [gcd-euclid]
            """;
    static final String RIGHT = "def euclid(a, b):\n    return euclid(b, a % b) if b else a\n";
    static final String WRONG = "def euclid(a, b):\n    return euclid(b, a % b) if b > 1 else a\n";

    static Classroom in(Path root) throws IOException {
        Needs.python();
        Graded.write(root.resolve("lab.yaml"), LAB);
        return new Classroom(root);
    }

    Path lab() {
        return root.resolve("lab.yaml");
    }

    Path submissions() {
        return root.resolve("class");
    }

    Path out() {
        return root.resolve("out");
    }

    Path hand(String id, String python) throws IOException {
        return Graded.write(submissions().resolve(id).resolve("lab.py"), python);
    }

    Graded grade(Object... options) throws IOException {
        return gradeInto(out(), options);
    }

    Graded gradeInto(Path out, Object... options) throws IOException {
        return Graded.of(
                submissions(),
                out,
                Stream.concat(Stream.of("--lab", lab()), Stream.of(options)).toArray());
    }

    /** Each saved result's identity on disk, which changes whenever it is saved again. */
    Set<String> saved() throws IOException {
        Set<String> saved = new TreeSet<>();
        if (Files.isDirectory(out().resolve(".saved"))) {
            try (Stream<Path> files = Files.list(out().resolve(".saved"))) {
                for (Path file : files.filter(
                                each -> !each.getFileName().toString().startsWith("."))
                        .toList()) {
                    saved.add(file.getFileName() + " " + Files.getLastModifiedTime(file));
                }
            }
        }
        return saved;
    }

    /** {@code bezout grade} in a process of its own. */
    ProcessBuilder process(String classPathPrefix, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPathPrefix + System.getProperty("java.class.path"),
                Main.class.getName(),
                "grade",
                submissions().toString(),
                "--lab",
                lab().toString(),
                "--out",
                out().toString(),
                "--lang",
                "en"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("log").toFile());
    }
}
