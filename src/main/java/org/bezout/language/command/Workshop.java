package org.bezout.language.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Outcome;
import org.bezout.intake.SourceFile;
import org.bezout.io.Folders;
import org.bezout.sandbox.Child;
import org.bezout.sandbox.Ending;
import org.bezout.sandbox.Host;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandbox;
import org.bezout.sandbox.Scratch;
import org.jspecify.annotations.Nullable;

/** A submission's private folder, in which its commands are run. */
final class Workshop implements AutoCloseable {
    private static final int NOT_FOUND = 127;
    private static final int WORDS_KEPT = 8000;
    private static final byte[] SHEBANG = {'#', '!'};
    private static final byte[] ELF = {0x7F, 'E', 'L', 'F'};

    private final Sandbox sandbox;
    private final List<SourceFile> files;
    private final @Nullable String build;
    private final String run;
    private final Limits limits;
    private final Toolchains toolchains;
    private final Path folder = Scratch.create();

    Workshop(Sandbox sandbox, List<SourceFile> files, @Nullable String build, String run, Limits limits) {
        this.sandbox = sandbox;
        this.files = files;
        this.build = build;
        this.run = run;
        this.limits = withRoomFor(files, limits);
        List<String> programs = new ArrayList<>(Shell.programs(run));
        programs.addAll(Shell.programs(Objects.requireNonNullElse(build, "")));
        files.forEach(file -> Shell.interpreter(file.bytes()).ifPresent(programs::add));
        toolchains = Toolchains.of(programs, Host.searchPath(), Host.home());
    }

    /** Fills the folder afresh and builds it. Gives what stands in the way of running it, if anything does. */
    Optional<Obstacle> prepare() {
        Folders.remove(folder);
        try {
            Files.createDirectories(folder);
            for (SourceFile file : files) {
                write(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Optional<Obstacle> obstacle = build == null ? Optional.empty() : perform(build, Obstacle.Kind.COMPILE_ERROR);
        return obstacle.or(() -> Shell.checkInstalled(run).flatMap(check -> perform(check, Obstacle.Kind.CANNOT_RUN)));
    }

    /** Starts a script in the folder, which is first built again if earlier runs have filled it. */
    Child start(String script) {
        if (Scratch.holdsMoreThan(List.of(folder), (long) limits.scratchMegabytes() << 20)
                && prepare().isPresent()) {
            throw new IllegalStateException("the submission built once, but not a second time");
        }
        return launch(script);
    }

    private Child launch(String script) {
        return sandbox.start(
                new Launch(Shell.command(script), toolchains.folders(), folder, toolchains.environment()), limits);
    }

    /** A command's words without the folder's path, which differs from run to run. */
    String neutral(String words) {
        return words.replace(folder + File.separator, "").replace(folder.toString(), ".");
    }

    @Override
    public void close() {
        Folders.remove(folder);
    }

    private Optional<Obstacle> perform(String script, Obstacle.Kind failure) {
        try (Child child = launch(Shell.withErrorsAsOutput(script))) {
            child.watch(limits.build(), limits.waiting().multipliedBy(2));
            child.input().close();
            // A compiler's first complaint is the one that matters.
            byte[] beginning = child.output().readNBytes(WORDS_KEPT);
            String words =
                    neutral(new String(beginning, StandardCharsets.UTF_8)).strip();
            if (overflows(child.output(), limits.outputBytes() - beginning.length)) {
                return Optional.of(Obstacle.stopped(failure, Outcome.OUTPUT_LIMIT, words));
            }
            Ending ending = child.ending();
            return switch (ending.outcome()) {
                case EXITED -> Optional.empty();
                case CRASHED ->
                    obstacle(
                            ending.status() == NOT_FOUND || Shell.lacksProgram(words)
                                    ? Obstacle.Kind.CANNOT_RUN
                                    : failure,
                            words.isEmpty() ? neutral(ending.lastWords()) : words);
                default -> Optional.of(Obstacle.stopped(failure, ending.outcome(), words));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean overflows(InputStream output, long room) throws IOException {
        byte[] buffer = new byte[WORDS_KEPT];
        long left = room;
        for (int count; left >= 0 && (count = output.read(buffer)) >= 0; ) {
            left -= count;
        }
        return left < 0;
    }

    private static Optional<Obstacle> obstacle(Obstacle.Kind kind, String words) {
        return Optional.of(new Obstacle(kind, null, words.strip(), List.of()));
    }

    private void write(SourceFile file) throws IOException {
        Path path = folder.resolve(file.path()).normalize();
        if (!path.startsWith(folder)) {
            throw new IllegalArgumentException("a file leaves its submission: " + file.path());
        }
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        boolean script = startsWith(file, SHEBANG) || file.extension().equals("sh");
        // A shell takes the carriage returns of a script saved on Windows for parts of its words.
        Files.write(path, script ? file.text().getBytes(StandardCharsets.UTF_8) : file.bytes());
        if (script || startsWith(file, ELF)) {
            path.toFile().setExecutable(true);
        }
    }

    private static boolean startsWith(SourceFile file, byte[] prefix) {
        return file.bytes().length >= prefix.length
                && Arrays.equals(file.bytes(), 0, prefix.length, prefix, 0, prefix.length);
    }

    /** The submission's own files do not count as scratch space. */
    private static Limits withRoomFor(List<SourceFile> files, Limits limits) {
        long bytes = files.stream()
                .mapToLong(file -> Scratch.BLOCK + file.bytes().length)
                .sum();
        return new Limits(
                limits.cpu(),
                limits.waiting(),
                limits.build(),
                limits.memoryMegabytes(),
                limits.outputBytes(),
                limits.answerBytes(),
                limits.processes(),
                limits.scratchMegabytes() + (int) (bytes >> 20));
    }
}
