package org.bezout.language;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Outcome;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.sandbox.Child;
import org.bezout.sandbox.Ending;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Ids;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;
import org.jspecify.annotations.Nullable;

/** A program in a worker that speaks the {@link Protocol}. A lost worker costs one call, and is started again. */
public final class WorkerProgram implements Program {
    private final Sandbox sandbox;
    private final Launch launch;
    private final Limits limits;
    private final Datum load;
    private List<Routine> routines = List.of();
    private List<Obstacle> obstacles = List.of();
    private @Nullable Child worker;

    /** Starts the worker and loads the program, which is the language's own datum. */
    public WorkerProgram(Sandbox sandbox, Launch launch, Limits limits, Datum program) {
        this.sandbox = sandbox;
        this.launch = launch;
        this.limits = limits;
        this.load = Protocol.load(limits, program);
        Child child = worker = sandbox.start(launch, limits);
        try {
            Datum.Struct loaded = load(child);
            obstacles = Protocol.obstacles(loaded.get("obstacles"));
            routines = Protocol.routines(loaded.get("routines"));
        } catch (IOException | Protocol.Violation e) {
            Reply loss = lose(child, e);
            String words = (Ids.of(loss.outcome()) + " " + loss.error()).strip();
            obstacles = List.of(new Obstacle(Obstacle.Kind.LOAD_FAILED, null, words, List.of()));
        }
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
        List<Reply> replies = new ArrayList<>();
        int left = patience;
        while (replies.size() < calls.size() && left > 0) {
            boolean fresh = worker == null;
            Child child = worker = worker == null ? sandbox.start(launch, limits) : worker;
            try {
                if (fresh) {
                    load(child);
                }
                child.watch(limits.cpu());
                send(child, Protocol.batch(calls.subList(replies.size(), calls.size()), left));
                while (replies.size() < calls.size() && left > 0) {
                    Reply reply = Protocol.reply(Wire.read(child.output(), 32 << 20));
                    child.watch(limits.cpu());
                    replies.add(reply);
                    left -= reply.outcome().hitLimit() ? 1 : 0;
                }
                child.rest();
            } catch (IOException | Protocol.Violation e) {
                replies.add(lose(child, e));
                left--;
            }
        }
        return replies;
    }

    private Datum.Struct load(Child child) throws IOException {
        child.watch(limits.build());
        send(child, load);
        if (Wire.read(child.output(), 32 << 20) instanceof Datum.Struct loaded) {
            child.rest();
            return loaded;
        }
        throw new Protocol.Violation("a struct");
    }

    private static void send(Child child, Datum message) throws EOFException {
        try {
            Wire.write(child.input(), message);
            child.input().flush();
        } catch (IOException e) {
            throw new EOFException();
        }
    }

    private Reply lose(Child child, Exception cause) {
        try {
            if (!(cause instanceof EOFException)) {
                return Reply.lost(Outcome.CRASHED, String.valueOf(cause.getMessage()));
            }
            Ending ending = child.ending();
            return Reply.lost(ending.outcome().hitLimit() ? ending.outcome() : Outcome.CRASHED, ending.lastWords());
        } finally {
            reset();
        }
    }

    @Override
    public void reset() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    @Override
    public void close() {
        reset();
    }
}
