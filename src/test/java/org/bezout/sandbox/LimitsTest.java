package org.bezout.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.bezout.Needs;
import org.bezout.call.Outcome;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final Duration AMPLE = Duration.ofSeconds(20);

    @EachMode
    void cpuTimeIsThatOfTheWholeTree(String mode) throws IOException {
        assertThat(ending(mode, "(while :; do :; done) & wait", Sandboxes.TIGHT.cpu(), AMPLE)
                        .outcome())
                .isEqualTo(Outcome.TIME_LIMIT);
    }

    @EachMode
    void waitingIsLimited(String mode) throws IOException {
        assertThat(ending(mode, "exec >&-; read line", AMPLE, Sandboxes.TIGHT.waiting())
                        .outcome())
                .isEqualTo(Outcome.TIME_LIMIT);
    }

    @EachMode
    void aBusyDescendantIsNotWaiting(String mode) throws IOException {
        Needs.that(Host.LINUX, "Linux");
        String script = "(while :; do :; done) & sleep 0.7; kill $!";
        assertThat(ending(mode, script, AMPLE, Duration.ofMillis(200)).outcome())
                .isEqualTo(Outcome.EXITED);
    }

    @EachMode
    void memoryIsLimited(String mode) throws IOException {
        Needs.that(Host.LINUX, "Linux");
        assertThat(ending(mode, "dd if=/dev/zero bs=400M count=1 | sleep 30").outcome())
                .isEqualTo(Outcome.MEMORY_LIMIT);
    }

    @EachMode
    void theKernelRefusesAHugeAllocation(String mode) throws IOException {
        Needs.that(Host.LINUX, "Linux");
        assertThat(ending(mode, "dd if=/dev/null bs=3G count=1").lastWords()).contains("memory");
    }

    @EachMode
    void processesAreLimited(String mode) throws IOException {
        assertThat(ending(mode, "for i in 1 2 3 4 5 6 7 8 9 10; do sleep 30 & done; wait")
                        .outcome())
                .isEqualTo(Outcome.PROCESS_LIMIT);
    }

    @EachMode
    void scratchSpaceIsLimited(String mode) throws IOException {
        assertThat(ending(mode, "exec head -c 9000000 /dev/zero >one").outcome())
                .isEqualTo(Outcome.SCRATCH_LIMIT);
        assertThat(ending(mode, "for f in a b c; do head -c 900000 /dev/zero >$f; done; sleep 30")
                        .outcome())
                .isEqualTo(Outcome.SCRATCH_LIMIT);
    }

    @EachMode
    void lastWordsAreTheEndOfAFloodOfErrors(String mode) throws IOException {
        Ending ending = ending(mode, "head -c 900000 /dev/zero >&2; echo farewell >&2; exit 3");
        assertThat(ending.outcome()).isEqualTo(Outcome.CRASHED);
        assertThat(ending.status()).isEqualTo(3);
        assertThat(ending.lastWords()).endsWith("farewell").hasSizeLessThanOrEqualTo(2000);
        assertThat(ending(mode, "kill -s SEGV $$").lastWords()).isEqualTo("SIGSEGV");
    }

    @Test
    void withoutProcATreeIsStillSeenToRunAndToWait() throws IOException {
        Needs.that(Host.LINUX, "Linux");
        Process process = new ProcessBuilder("sh", "-c", "read go; (while :; do :; done) & wait").start();
        PortableTree tree = new PortableTree(process.toHandle());
        try {
            Sandboxes.eventually("it waits", () -> sample(tree) == ProcessTree.Activity.IDLE);
            process.getOutputStream().close();
            Sandboxes.eventually(
                    "the descendant's time counts", () -> tree.usage().cpuNanos() > 50_000_000);
            Sandboxes.eventually("it runs", () -> sample(tree) == ProcessTree.Activity.RUNNABLE);
        } finally {
            tree.members().forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void aProcessCannotMisleadTheWatchdogByItsName() {
        assertThat(Proc.parse("7 (a) R 1 (b) S 1 7 9 0 -1 0 0 0 0 0 1 2 3 4 20 0 5 0 600 1 1"))
                .isEqualTo(new Proc.Stat('S', 9, 100_000_000, 5, 600));
    }

    private static ProcessTree.Activity sample(ProcessTree tree) {
        tree.usage();
        return tree.activity();
    }

    private static Ending ending(String mode, String script) throws IOException {
        return ending(mode, script, AMPLE, AMPLE);
    }

    private static Ending ending(String mode, String script, Duration cpu, Duration waiting) throws IOException {
        try (Child child = Sandboxes.named(mode).start(Sandboxes.shell(script), Sandboxes.TIGHT)) {
            child.watch(cpu, waiting);
            child.output().readAllBytes();
            return child.ending();
        }
    }
}
