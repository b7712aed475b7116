package org.bezout.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.bezout.call.Call;
import org.bezout.call.Obstacle;
import org.bezout.call.Outcome;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.sandbox.EachMode;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandboxes;
import org.bezout.wire.Datum;
import org.bezout.wire.Garbage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Drives workers that play back prepared frames. */
class WorkerProgramTest {
    private static final List<Call> CALLS = Collections.nCopies(3, Messages.CALL);

    @TempDir
    Path folder;

    @BeforeEach
    void prepareFrames() throws IOException {
        Files.write(folder.resolve("loaded"), Garbage.frames(Messages.LOADED));
        Files.write(folder.resolve("reply"), Garbage.frames(Messages.reply(Datum.of(4))));
        Files.write(folder.resolve("misshapen"), Garbage.frames(Datum.of(4)));
    }

    @EachMode
    void garbageIsACrashAndPatienceEndsTheBatch(String mode) {
        for (String garbage : List.of("cat misshapen", "echo full marks")) {
            try (Program program = program(mode, "cat loaded; " + garbage + "; cat >/dev/null")) {
                assertThat(program.routines()).extracting(Routine::name).containsExactly("gcd");
                assertThat(program.call(CALLS, 2))
                        .extracting(Reply::outcome)
                        .containsExactly(Outcome.CRASHED, Outcome.CRASHED);
            }
        }
    }

    @EachMode
    void aHangCostsOneCall(String mode) {
        try (Program program = program(mode, "cat loaded reply; cat >/dev/null")) {
            assertThat(program.call(CALLS, 3))
                    .extracting(Reply::outcome)
                    .containsExactly(Outcome.RETURNED, Outcome.TIME_LIMIT, Outcome.RETURNED);
        }
    }

    @EachMode
    void aWorkerMayAnnounceThatItLoadsAPackageButNotWithoutEnd(String mode) throws IOException {
        Files.write(folder.resolve("notices"), Garbage.frames(new Datum.Bool(true), new Datum.Bool(false)));
        try (Program program = program(mode, "cat loaded notices reply reply reply; cat >/dev/null")) {
            assertThat(program.call(CALLS, 1)).extracting(Reply::outcome).containsOnly(Outcome.RETURNED);
        }
        try (Program program = program(mode, "cat loaded; while cat notices; do :; done")) {
            assertThat(program.call(CALLS, 1)).extracting(Reply::outcome).containsExactly(Outcome.CRASHED);
        }
    }

    @EachMode
    void aDeathThatDoesNotRecurCostsNothing(String mode) {
        String script =
                "cat loaded; [ -e died ] || { : >died; kill -s KILL $$; }; cat reply reply reply; cat >/dev/null";
        try (Program program = program(mode, script)) {
            assertThat(program.call(CALLS, 1)).extracting(Reply::value).isEqualTo(Collections.nCopies(3, Datum.of(4)));
        }
    }

    @EachMode
    void dyingOfTheProgramIsAnObstacleButDyingWithoutOneIsTheGradersFault(String mode) {
        try (Program program = program(mode, "[ $(head -c 1 | wc -c) = 0 ] || { echo fatal >&2; exit 1; }")) {
            assertThat(program.obstacles())
                    .containsExactly(Obstacle.stopped(Obstacle.Kind.LOAD_FAILED, Outcome.CRASHED, "fatal"));
        }
        assertThatThrownBy(() -> program(mode, "echo broken runtime >&2; exit 1"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("broken runtime");
    }

    private Program program(String mode, String script) {
        Launch launch = new Launch(List.of("sh", "-c", script), List.of(), folder, Map.of());
        return new WorkerProgram(Sandboxes.named(mode), launch, Sandboxes.TIGHT, Datum.NULL);
    }
}
