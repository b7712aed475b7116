package org.bezout.language;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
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

/**
 * A program in a worker that speaks the {@link Protocol}. A lost worker costs one call.
 *
 * <p>A request during which the worker dies is made once more in a new one before it is blamed, since the cause may be
 * what earlier calls left behind, or a signal from outside. Only a request that ran out of time is blamed at once.
 */
public final class WorkerProgram implements Program {
    /** Room in a frame for printed text and a trace, beside the value, the arguments and the state. */
    private static final long FRAME_ALLOWANCE = 16L << 20;

    /** Each notice of loading restarts the clocks, so a worker may send only so many. */
    private static final int MAX_NOTICES = 32;

    private final Sandbox sandbox;
    private final Launch launch;
    private final Limits limits;
    private final Datum load;
    private List<Routine> routines = List.of();
    private List<Obstacle> obstacles = List.of();
    private @Nullable Child worker;
    private int noticesLeft;

    /**
     * Starts the worker and loads the program, which is the language's own datum.
     *
     * @throws IllegalStateException if the worker does not run even without a program
     */
    public WorkerProgram(Sandbox sandbox, Launch launch, Limits limits, Datum program) {
        this(sandbox, launch, limits, program, sandbox.start(launch, limits));
    }

    /** Takes over a worker that was started with this launch while the program was being made, and was sent nothing. */
    public WorkerProgram(Sandbox sandbox, Launch launch, Limits limits, Datum program, Child started) {
        this.sandbox = sandbox;
        this.launch = launch;
        this.limits = limits;
        this.load = Protocol.load(limits, program);
        Reply loss = describe(adopt(started));
        if (loss != null && loss.outcome() != Outcome.TIME_LIMIT) {
            loss = describe(start());
        }
        if (loss != null) {
            requireSoundWorker();
            obstacles = List.of(Obstacle.stopped(Obstacle.Kind.LOAD_FAILED, loss.outcome(), loss.error()));
        }
    }

    /** Lets the language put what the worker reported into words for people. */
    public WorkerProgram rewording(UnaryOperator<Obstacle> wording) {
        obstacles = obstacles.stream().map(wording).toList();
        return this;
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
        ReplyRoom room = new ReplyRoom();
        int repeated = -1;
        while (replies.wanted()) {
            Reply loss = exchange(replies, room);
            if (loss == null) {
                continue;
            }
            if (loss.outcome() == Outcome.TIME_LIMIT || repeated == replies.count()) {
                replies.add(loss);
            } else {
                repeated = replies.count();
            }
        }
        return replies.list();
    }

    private void reset() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    @Override
    public void close() {
        reset();
    }

    /** Learns what the program offers. Gives what became of the worker, if it was lost. */
    private @Nullable Reply describe(Child child) {
        try {
            Datum.Struct loaded = load(child);
            obstacles = Protocol.obstacles(loaded.get("obstacles"));
            routines = Protocol.routines(loaded.get("routines"));
            return null;
        } catch (IOException | Protocol.Violation e) {
            return lose(child, e);
        }
    }

    /** Asks for the replies still wanted, as many as fit a frame. Gives what became of the worker, if it was lost. */
    private @Nullable Reply exchange(Replies replies, ReplyRoom room) {
        Child running = worker;
        Child child = running == null ? start() : running;
        try {
            if (running == null) {
                reload(child);
            }
            child.watch(limits.cpu());
            List<Call> batch = Protocol.fitting(replies.pending());
            send(child, Protocol.batch(batch, replies.patience()));
            boolean refused = false;
            for (int i = 0; i < batch.size() && replies.wanted(); i++) {
                Reply reply = Protocol.reply(receiveReply(child), batch.get(i), room);
                child.watch(limits.cpu());
                refused |= reply.outcome() == Outcome.ANSWER_LIMIT;
                replies.add(reply);
            }
            child.rest();
            // The worker does not know of an answer that the grader refused, and so may still be replying.
            if (refused) {
                reset();
            }
            return null;
        } catch (IOException | Protocol.Violation e) {
            return lose(child, e);
        }
    }

    private Child start() {
        return adopt(sandbox.start(launch, limits));
    }

    private Child adopt(Child child) {
        worker = child;
        noticesLeft = MAX_NOTICES;
        return child;
    }

    private Datum.Struct load(Child child) throws IOException {
        watchLoading(child);
        send(child, load);
        if (receive(child) instanceof Datum.Struct loaded) {
            child.rest();
            return loaded;
        }
        throw new Protocol.Violation("a struct");
    }

    /** Calls name routines by index, so a new worker must have the same ones. */
    private void reload(Child child) throws IOException {
        List<Routine> again = Protocol.routines(load(child).get("routines"));
        if (!names(again).equals(names(routines))) {
            throw new Protocol.Violation("the same routines as before");
        }
    }

    private static List<String> names(List<Routine> routines) {
        return routines.stream().map(Routine::name).toList();
    }

    /** Before its reply a worker may say that a large package starts to load (true) and has loaded (false). */
    private Datum receiveReply(Child child) throws IOException {
        Datum message = receive(child);
        while (message instanceof Datum.Bool loading && noticesLeft-- > 0) {
            if (loading.value()) {
                watchLoading(child);
            } else {
                child.watch(limits.cpu());
            }
            message = receive(child);
        }
        return message;
    }

    /** Loading may read large packages from a slow disk. */
    private void watchLoading(Child child) {
        child.watch(limits.build(), limits.waiting().multipliedBy(2));
    }

    private Datum receive(Child child) throws IOException {
        long maxBytes = Math.min(3L * limits.answerBytes() + FRAME_ALLOWANCE, Integer.MAX_VALUE / 2);
        return Wire.read(child.output(), (int) maxBytes);
    }

    private static void send(Child child, Datum message) throws EOFException {
        try {
            Wire.write(child.input(), message);
            child.input().flush();
        } catch (IOException ended) {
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

    /** A sound worker that is sent nothing ends in silence, with status 0. Otherwise the student is not to blame. */
    private void requireSoundWorker() {
        try (Child control = sandbox.start(launch, limits)) {
            control.watch(Limits.DEFAULT.build(), Limits.DEFAULT.waiting());
            control.input().close();
            if (control.output().read() >= 0) {
                throw new IllegalStateException("the worker prints before it is given a program");
            }
            Ending ending = control.ending();
            if (ending.outcome() != Outcome.EXITED) {
                throw new IllegalStateException(
                        "the worker cannot start: " + Ids.of(ending.outcome()) + " " + ending.lastWords());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
