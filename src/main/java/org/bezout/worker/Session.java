package org.bezout.worker;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;
import org.jspecify.annotations.Nullable;

/** A loaded program, answering calls one at a time. */
final class Session {
    /** Freed when the heap is full, to leave room for the reply. */
    private static final int RESERVE_BYTES = 1 << 18;

    private final List<Datum> units;
    private final List<Target> targets = new ArrayList<>();
    private final @Nullable UnitLoader[] loaders;
    private final long outputBytes;
    private final long answerBytes;
    private final Threads threads;

    @SuppressWarnings("unused") // It only takes up room.
    private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

    Session(Datum.Struct limits, Datum.Struct program) {
        units = Data.items(program.get("units"));
        for (Datum target : Data.items(program.get("targets"))) {
            targets.add(Target.of(target));
        }
        loaders = new UnitLoader[units.size()];
        outputBytes = Data.number(limits.get("outputBytes"));
        answerBytes = Data.number(limits.get("answerBytes"));
        threads = new Threads(Data.number(limits.get("processes")));
        Surroundings.limit(Data.number(limits.get("waitingMillis")));
        Places.name(Data.items(program.get("files")));
    }

    /** Answers a batch, each reply as soon as its call ends. */
    void answer(Datum batch, OutputStream wire) throws IOException {
        long patience = Data.number(Data.items(batch).get(0));
        for (Datum call : Data.items(Data.items(batch).get(1))) {
            if (patience <= 0) {
                return;
            }
            Datum reply = reply(Data.items(call));
            Wire.write(wire, reply);
            Outcome outcome = Outcome.valueOf(Data.text(Data.items(reply).get(0)));
            patience -= outcome.hitLimit() ? 1 : 0;
            if (outcome == Outcome.MEMORY_LIMIT || threads.tooManyLeft()) {
                // The grader starts another worker for the next call.
                Runtime.getRuntime().halt(0);
            }
        }
    }

    private Datum reply(List<Datum> call) {
        Target target = targets.get((int) Data.number(call.get(0)));
        String input = Data.text(call.get(2));
        UnitLoader loader = loader(target);
        Invocation invocation = new Invocation(target, loader);
        start(call, target, input);
        Datum value = Datum.NULL;
        Halt failure = null;
        try {
            value = Results.of(invocation.run(Data.items(call.get(1)), input), answerBytes);
        } catch (Throwable thrown) {
            failure = explain(thrown, loader, input);
        }
        threads.settle();
        failure = Meter.halted() != null ? Meter.halted() : failure;
        Outcome outcome = failure == null ? Outcome.RETURNED : failure.outcome;
        if (!target.fresh() && (Meter.initialising() || (outcome.hitLimit() && loader.holdsState()))) {
            // Its static fields may be half made.
            loaders[target.unit()] = null;
        }
        Datum steps = Datum.of(Meter.steps());
        Datum printed = Datum.of(Failures.steady(Screen.INSTANCE.text()));
        Datum operations = Trace.finish();
        boolean withState = Data.holds(call.get(4), "STATE") && !outcome.hitLimit();
        return Data.seq(
                Datum.of(outcome.name()),
                failure == null ? value : Datum.NULL,
                printed,
                withState ? invocation.arguments() : Data.seq(),
                withState ? state(invocation) : Datum.NULL,
                steps,
                LibraryCalls.finish(),
                operations,
                Datum.of(failure == null ? "" : failure.words),
                Places.datum(failure == null ? Places.NONE : failure.place));
    }

    private UnitLoader loader(Target target) {
        UnitLoader loader = target.fresh() ? null : loaders[target.unit()];
        if (loader == null) {
            loader = new UnitLoader(units.get(target.unit()));
        }
        if (!target.fresh()) {
            loaders[target.unit()] = loader;
        }
        return loader;
    }

    private void start(List<Datum> call, Target target, String input) {
        Constants.clear();

        Keyboard.INSTANCE.start(input);
        System.setIn(Keyboard.INSTANCE);
        Screen.INSTANCE.start(outputBytes);
        Surroundings.start();
        Trace.start(Data.holds(call.get(4), "TRACE"));
        LibraryCalls.start(call.get(5));
        Meter.start(Data.number(call.get(3)), target.script());
    }

    private Halt explain(Throwable thrown, UnitLoader loader, String input) {
        if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
            reserve = null;
        }
        try {
            return Failures.explain(thrown, loader, input);
        } catch (Throwable fromItsOwnMethods) {
            return new Halt(Outcome.THREW, thrown.getClass().getSimpleName());
        }
    }

    private static Datum state(Invocation invocation) {
        try {
            return invocation.state();
        } catch (IllegalAccessException | LinkageError unreadable) {
            return Datum.NULL;
        }
    }
}
