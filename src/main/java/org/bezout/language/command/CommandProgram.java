package org.bezout.language.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.bezout.language.Replies;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A submission that says how to build and run it. It has one routine for each task, which returns a line of text. */
public final class CommandProgram implements Program {

    private static final Place MANIFEST = new Place("bezout.yaml", 0, 1);

    private final @Nullable Workshop workshop;
    private final @Nullable Examiner examiner;
    private final List<Routine> routines;
    private final List<Obstacle> obstacles;

    private CommandProgram(
            @Nullable Workshop workshop,
            @Nullable Examiner examiner,
            List<Routine> routines,
            List<Obstacle> obstacles) {
        this.workshop = workshop;
        this.examiner = examiner;
        this.routines = routines;
        this.obstacles = obstacles;
    }

    /** Writes the files to a private folder and builds them. A program with an obstacle has no routines. */
    public static Program load(
            Sandbox sandbox,
            List<SourceFile> files,
            @Nullable String build,
            String run,
            List<String> taskIds,
            Limits limits) {
        if (!sandbox.allowsCommands()) {
            return stopped(
                    new Obstacle(Obstacle.Kind.CANNOT_RUN, null, Text.of("sandbox.commands-not-allowed"), List.of()));
        }
        Workshop workshop = new Workshop(sandbox, files, build, run, limits);
        Optional<Obstacle> obstacle;
        try {
            obstacle = workshop.prepare();
        } catch (RuntimeException e) {
            workshop.close();
            throw e;
        }
        if (obstacle.isPresent()) {
            workshop.close();
            return stopped(obstacle.get());
        }
        List<Routine> routines = new ArrayList<>();
        for (String task : taskIds) {
            routines.add(new Routine(
                    routines.size(),
                    run,
                    Routine.Kind.COMMAND,
                    MANIFEST,
                    List.of(),
                    Set.of(),
                    false,
                    false,
                    true,
                    false,
                    task,
                    false));
        }
        return new CommandProgram(
                workshop, new Examiner(workshop, run, taskIds, limits), List.copyOf(routines), List.of());
    }

    private static Program stopped(Obstacle obstacle) {
        return new CommandProgram(null, null, List.of(), List.of(obstacle));
    }

    @Override
    public List<Routine> routines() {
        return routines;
    }

    @Override
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    @Override
    public List<Reply> call(List<Call> calls, int patience) {
        Replies replies = new Replies(calls, patience);
        if (replies.wanted()) {
            Objects.requireNonNull(examiner, "a program without routines was called")
                    .ask(replies);
        }
        return replies.list();
    }

    @Override
    public void close() {
        if (workshop != null) {
            workshop.close();
        }
    }
}
