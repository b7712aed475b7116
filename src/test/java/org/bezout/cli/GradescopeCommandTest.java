package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.bezout.Needs;
import org.bezout.lab.Labs;
import org.bezout.report.Feedback;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the zip around the classes under test, and runs it in a folder laid out as Gradescope's is. */
class GradescopeCommandTest {
    @TempDir
    Path folder;

    private Path root;

    @BeforeEach
    void makeAHome() throws IOException {
        Needs.program("timeout");
        root = folder.resolve("auto grader");
        Path home = folder.resolve("home");
        Files.createDirectories(home.resolve("lib"));
        Files.writeString(home.resolve("lib/bezout.jar"), "jar");
        Files.writeString(
                Files.createDirectories(home.resolve("bin")).resolve("bezout"),
                "exec %s $BEZOUT_JAVA_OPTS -XX:TieredStopAtLevel=1 -cp %s org.bezout.cli.Main \"$@\"\n"
                        .formatted(
                                Feedback.quote(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                                Feedback.quote(System.getProperty("java.class.path"))));
        System.setProperty("bezout.home", home.toString());
    }

    @AfterEach
    void forgetTheHome() {
        System.clearProperty("bezout.home");
    }

    @Test
    void theZipGradesASubmissionWithTheLabsOwnCasesAndHidesTheHiddenOnes() throws Exception {
        Files.writeString(
                folder.resolve("extra.yaml"),
                "task: gcd-euclid\ncases:\n  - {group: corner, input: {a: 7731977, b: 14}, hidden: true}\n");
        Path lab = Files.writeString(
                folder.resolve("lab.yaml"),
                "name: Lab 4\ntasks: [{task: gcd-euclid, points: 20}]\ncases: [extra.yaml]\n");
        assertThat(unpack("--lab", lab).out()).contains("autograder points to 20", "320 MB");
        assertThat(root.resolve("source/bezout/lib/bezout.jar")).exists();
        assertThat(Labs.open(root.resolve("source/lab").toString(), List.of())
                        .rules()
                        .limits()
                        .memoryMegabytes())
                .isEqualTo(320);
        Files.writeString(root.resolve("submission/Gcd.java"), """
                import java.math.BigInteger;
                class Gcd {
                    static BigInteger gcd(BigInteger a, BigInteger b) {
                        if (a.equals(BigInteger.valueOf(7731977))) throw new IllegalStateException("a = " + a);
                        a = a.abs();
                        b = b.abs();
                        while (b.signum() != 0) {
                            BigInteger r = a.mod(b);
                            a = b;
                            b = r;
                        }
                        return a;
                    }
                }
                """);

        JsonNode result = runAutograder();

        assertThat(result.get("score").asText()).as(result.toString()).isEqualTo("15");
        assertThat(result.at("/tests/0/output").asText())
                .contains("hidden case")
                .doesNotContain("7731977");
    }

    @Test
    void leavesAResultThatSaysSoWhenBezoutCannotRun() throws Exception {
        unpack("--lab", "gcd", "--lang", "ru");
        Files.delete(root.resolve("source/bezout/bin/bezout"));
        assertThat(runAutograder().get("output").asText()).contains("не оценка");
    }

    @Test
    void refusesBadInput() {
        assertThat(Cli.run("gradescope", "--lab", "gcd", "--out", folder).err()).contains("is a folder");
        assertThat(Cli.run("gradescope", "--lab", "gcd", "--out", root, "--memory", 384)
                        .err())
                .contains("512 MB");
        assertThat(Cli.run("gradescope", "--lab", "nothing", "--out", root).status())
                .isEqualTo(2);
    }

    private Cli unpack(Object... options) throws IOException {
        Path file = folder.resolve("autograder.zip");
        Cli run = Cli.run(Stream.concat(Stream.of("gradescope", "--out", file), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path target = root.resolve("source").resolve(entry.getName());
                Files.createDirectories(target.getParent());
                Files.copy(zip.getInputStream(entry), target);
                target.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
            }
        }
        Files.createDirectories(root.resolve("submission"));
        Files.copy(
                root.resolve("source/run_autograder"),
                root.resolve("run_autograder"),
                StandardCopyOption.COPY_ATTRIBUTES);
        return run;
    }

    private JsonNode runAutograder() throws Exception {
        Process process = new ProcessBuilder(root.resolve("run_autograder").toString())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("stdout").toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        return new ObjectMapper().readTree(root.resolve("results/results.json").toFile());
    }
}
