package org.bezout.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.bezout.Needs;
import org.bezout.call.Limits;
import org.bezout.text.Ids;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifetimeTest {
    /** A tree that ignores its input, with one member in a process group of its own. */
    private static final String SPINNING = "sleep 60 & timeout 60 sh -c 'echo; while :; do :; done'";

    @TempDir
    Path folder;

    /** A grader that starts one child, says so, and then says how the child ended. */
    static final class Grader {
        public static void main(String[] arguments) throws IOException {
            Sandbox sandbox =
                    Sandbox.of(Ids.find(Sandbox.Mode.class, arguments[0]).orElseThrow());
            try (Child child = sandbox.start(Sandboxes.shell(arguments[1]), Limits.DEFAULT)) {
                child.output().read();
                child.watch(Duration.ofSeconds(30), Duration.ofSeconds(1));
                System.out.println("started");
                child.output().readAllBytes();
                System.out.println(child.ending().outcome());
            }
        }
    }

    @BeforeEach
    void needsLinux() {
        Needs.that(Host.LINUX, "Linux");
    }

    @EachMode
    void theTreeOutlivesTheStartingThreadAndEndsWithTheChild(String mode) throws Exception {
        Sandbox sandbox = Sandboxes.named(mode);
        Set<ProcessHandle> before = ProcessHandle.current().descendants().collect(Collectors.toSet());
        AtomicReference<Child> started = new AtomicReference<>();
        Thread starter =
                new Thread(() -> started.set(sandbox.start(Sandboxes.shell("read go; " + SPINNING), Limits.DEFAULT)));
        starter.start();
        starter.join();
        List<ProcessHandle> tree;
        try (Child child = started.get()) {
            child.feed(new byte[] {'\n'});
            assertThat(child.output().read()).isEqualTo('\n');
            tree = ProcessHandle.current()
                    .descendants()
                    .filter(process -> !before.contains(process)
                            && !process.info().commandLine().orElse("").contains("enlist"))
                    .toList();
        }
        assertThat(tree).hasSizeGreaterThanOrEqualTo(3);
        Sandboxes.eventually("the tree ends", () -> tree.stream().allMatch(Sandboxes::ended));
    }

    @EachMode
    void aDetachedOrphanDoesNotKeepTheOutputOpen(String mode) throws IOException {
        Needs.program("setsid");
        String script = "setsid sh -c 'sleep 20; echo survived' & sleep 0.05; echo done";
        assertThat(Sandboxes.printed(Sandboxes.named(mode), Sandboxes.shell(script)))
                .isEqualTo("done");
    }

    @EachMode
    void nothingIsLeftWhenTheGraderIsKilled(String mode) throws IOException {
        Process grader = grader(mode, SPINNING);
        List<ProcessHandle> tree = grader.descendants().toList();

        grader.destroyForcibly();

        assertThat(tree).hasSizeGreaterThanOrEqualTo(3);
        Sandboxes.eventually("the tree ends", () -> tree.stream().allMatch(Sandboxes::ended));
        assertThat(folder).isEmptyDirectory();
    }

    @EachMode
    void aChildKilledByShutdownHasNoEnding(String mode) throws Exception {
        Process grader = grader(mode, SPINNING);

        // To the grader's whole process group, as a terminal does it.
        assertThat(new ProcessBuilder("sh", "-c", "kill -s TERM -- -" + grader.pid())
                        .start()
                        .waitFor())
                .isZero();

        assertThat(grader.inputReader().lines()).isEmpty();
    }

    @Test
    void aStoppedGraderBlamesNoOne() throws Exception {
        Process grader = grader("none", "echo; sleep 1.8");
        String pause = "kill -s STOP %1$d; sleep 1.5; kill -s CONT %1$d".formatted(grader.pid());

        assertThat(new ProcessBuilder("sh", "-c", pause).start().waitFor()).isZero();

        assertThat(grader.inputReader().lines()).containsExactly("EXITED");
    }

    private Process grader(String mode, String script) throws IOException {
        Process grader = new ProcessBuilder(
                        Needs.program("setsid").toString(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Grader.class.getName(),
                        Sandboxes.named(mode).id(),
                        script)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(grader.inputReader().readLine()).isEqualTo("started");
        return grader;
    }
}
