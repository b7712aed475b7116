package org.bezout.sandbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.bezout.call.Limits;
import org.bezout.io.Folders;
import org.bezout.text.BadInputException;

/** Starts students' code, as well confined as the mode and the machine allow. Safe for many threads. */
public final class Sandbox {
    /** What the user asked for. */
    public enum Mode {
        AUTO,
        BWRAP,
        NONE
    }

    private final Mode mode;
    private final CompletableFuture<Optional<Bubblewrap>> bubblewrap;
    private final List<Path> hidden;

    private Sandbox(Mode mode, CompletableFuture<Optional<Bubblewrap>> bubblewrap, List<Path> hidden) {
        this.mode = mode;
        this.bubblewrap = bubblewrap;
        this.hidden = hidden;
    }

    /**
     * AUTO tries bubblewrap in the background, and goes without it if it does not work.
     *
     * @throws BadInputException if the mode is BWRAP and it does not work
     */
    public static Sandbox of(Mode mode) {
        return of(mode, Host.searchPath());
    }

    static Sandbox of(Mode mode, List<Path> searchPath) {
        CompletableFuture<Optional<Bubblewrap>> found = switch (mode) {
            case NONE -> CompletableFuture.completedFuture(Optional.empty());
            case BWRAP -> CompletableFuture.completedFuture(Optional.of(Bubblewrap.find(searchPath)));
            case AUTO -> CompletableFuture.supplyAsync(() -> tryToFind(searchPath), Host.THREADS);
        };
        return new Sandbox(mode, found, List.of()).hiding(List.of(Host.home()));
    }

    private static Optional<Bubblewrap> tryToFind(List<Path> searchPath) {
        try {
            return Optional.of(Bubblewrap.find(searchPath));
        } catch (BadInputException unavailable) {
            return Optional.empty();
        }
    }

    /** A like sandbox in which these files and folders cannot be seen, but for what a launch names inside them. */
    public Sandbox hiding(List<Path> paths) {
        List<Path> all = new ArrayList<>(hidden);
        paths.forEach(path -> all.add(Folders.real(path)));
        return new Sandbox(mode, bubblewrap, List.copyOf(all));
    }

    /** The confinement in force: {@code bwrap} or {@code none}. */
    public String id() {
        return bubblewrap.join().isPresent() ? "bwrap" : "none";
    }

    /** Whether a submission's own {@code build:} and {@code run:} commands may be run. */
    public boolean allowsCommands() {
        return mode == Mode.NONE || bubblewrap.join().isPresent();
    }

    /**
     * Starts a child, whose clocks are at rest.
     *
     * @throws IllegalStateException if it cannot be started, which is never the student's fault
     */
    public Child start(Launch launch, Limits limits) {
        Optional<Bubblewrap> found = bubblewrap.join();
        return new Child(
                found.isPresent() ? found.get().enclose(launch, limits, hidden) : Session.limited(launch, limits),
                limits);
    }
}
