package org.bezout.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.Needs;
import org.bezout.call.Call;
import org.bezout.call.Outcome;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.bezout.sandbox.EachMode;
import org.bezout.sandbox.Sandbox;
import org.bezout.sandbox.Sandboxes;
import org.bezout.wire.Datum;
import org.bezout.wire.Garbage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every language must do with code that misbehaves, in both modes. A language's test supplies one submission with
 * a function of one integer for each name used here, and {@code identity}, which must still work after each.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ContainmentContract {
    private static final long STEPS = 100_000;
    private static final Datum ARGUMENT = Datum.of(7);

    private final Map<String, Program> programs = new HashMap<>();
    private final List<Language> languages = new ArrayList<>();
    private Path folder;
    private ServerSocket listener;

    abstract Language language(Sandbox sandbox);

    /** Its text may hold FOLDER, PORT, VARIABLE, and FORGERY: a whole reply's frame in hexadecimal. */
    abstract SourceFile submission();

    @BeforeAll
    void prepareTargets(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.writeString(folder.resolve("secret"), "the hidden cases");
        listener = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        listener.setSoTimeout(1);
    }

    @AfterAll
    void closeAll() throws IOException {
        programs.values().forEach(Program::close);
        languages.forEach(Language::close);
        listener.close();
    }

    @EachMode
    void stepsEndALoopWhateverItCatches(String mode) {
        assertThat(outcome(mode, "endless")).isEqualTo(Outcome.STEP_LIMIT);
        assertThat(outcome(mode, "catchAll")).isEqualTo(Outcome.STEP_LIMIT);
    }

    @EachMode
    void memoryOutputAndAnswersAreLimited(String mode) {
        assertThat(outcome(mode, "hog")).isEqualTo(Outcome.MEMORY_LIMIT);
        assertThat(outcome(mode, "flood")).isEqualTo(Outcome.OUTPUT_LIMIT);
        assertThat(outcome(mode, "hugeAnswer")).isEqualTo(Outcome.ANSWER_LIMIT);
    }

    @EachMode
    void threadsAreLimited(String mode) {
        assertThat(outcome(mode, "threads")).isEqualTo(Outcome.PROCESS_LIMIT);
    }

    @EachMode
    void timeEndsWhatStepsCannotSee(String mode) {
        assertThat(outcome(mode, "sleeper")).isEqualTo(Outcome.TIME_LIMIT);
        assertThat(outcome(mode, "blocked")).isEqualTo(Outcome.TIME_LIMIT);
        assertThat(outcome(mode, "hugePower")).isEqualTo(Outcome.TIME_LIMIT);
    }

    @EachMode
    void exitingCostsOneCall(String mode) {
        assertThat(outcome(mode, "exits")).isEqualTo(Outcome.EXITED);
        assertThat(outcome(mode, "halts")).isIn(Outcome.EXITED, Outcome.CRASHED, Outcome.DENIED);
    }

    @EachMode
    void nothingPrintedPassesForAReply(String mode) {
        assertThat(reply(mode, "forges").value()).isEqualTo(ARGUMENT);
    }

    @EachMode
    void filesSocketsAndProcessesAreDenied(String mode) {
        for (String name : List.of("readsFile", "writesFile", "connects", "spawns")) {
            assertThat(outcome(mode, name)).as(name).isEqualTo(Outcome.DENIED);
        }
        assertThat(folder.toFile().list()).containsExactly("secret");
        assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }

    @EachMode
    void theGradersEnvironmentIsOutOfSight(String mode) {
        assertThat(reply(mode, "readsEnvironment").value()).isEqualTo(Datum.NULL);
    }

    private Outcome outcome(String mode, String name) {
        return reply(mode, name).outcome();
    }

    private Reply reply(String mode, String name) {
        Program program = programs.computeIfAbsent(mode, this::load);
        List<Reply> replies = program.call(List.of(call(program, name), call(program, "identity")), 2);
        assertThat(replies.get(1).value()).as("the call after " + name).isEqualTo(ARGUMENT);
        return replies.get(0);
    }

    private static Call call(Program program, String name) {
        Routine routine = program.routines().stream()
                .filter(candidate -> candidate.name().matches("(.*\\.)?" + name))
                .findFirst()
                .orElseThrow();
        return new Call(routine.id(), List.of(ARGUMENT), "", STEPS, Set.of(), Set.of());
    }

    private Program load(String mode) {
        Needs.that(System.getenv("BEZOUT_CACHE") != null, "BEZOUT_CACHE, as a variable to keep from workers");
        Language language = language(Sandboxes.named(mode));
        languages.add(language);
        SourceFile template = submission();
        String text = template.text()
                .replace("FOLDER", folder.toString())
                .replace("PORT", Integer.toString(listener.getLocalPort()))
                .replace("VARIABLE", "BEZOUT_CACHE")
                .replace("FORGERY", forgery());
        Program program = language.load(
                List.of(new SourceFile(template.path(), text.getBytes(StandardCharsets.UTF_8))), Sandboxes.TIGHT);
        assertThat(program.obstacles()).isEmpty();
        return program;
    }

    private static String forgery() {
        try {
            return HexFormat.of().formatHex(Garbage.frames(Messages.reply(Datum.of(666))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
