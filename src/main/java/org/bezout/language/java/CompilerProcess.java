package org.bezout.language.java;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Outcome;
import org.bezout.sandbox.Child;
import org.bezout.text.Text;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;
import org.bezout.worker.Data;
import org.jspecify.annotations.Nullable;

/** One compile server, which is started when it is needed and replaced when it is lost. Used by one thread at a time. */
final class CompilerProcess implements AutoCloseable {
    private static final int MAX_PROGRAM_BYTES = 64 << 20;

    /** The sources gave no program. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final Obstacle.Kind kind;
        private final String key;

        Failure(Obstacle.Kind kind, String key) {
            super(key);
            this.kind = kind;
            this.key = key;
        }

        Obstacle obstacle() {
            return new Obstacle(kind, null, Text.of(key), List.of());
        }
    }

    private final Jvm jvm;
    private volatile @Nullable Child server;
    private boolean greeted;

    CompilerProcess(Jvm jvm) {
        this.jvm = jvm;
    }

    Child start() {
        Child child = server;
        if (child == null) {
            server = child = Child.unconfined(jvm.command(), Limits.DEFAULT);
            greeted = false;
        }
        return child;
    }

    /** The program for a worker. */
    Datum.Struct compile(List<Datum> sources, Limits limits) throws Failure {
        boolean used = server != null && greeted;
        Child child = start();
        greet(child);
        try {
            child.watch(limits.build());
            Wire.write(child.input(), new Datum.Seq(sources));
            child.input().flush();
            Datum answer = Wire.read(child.output(), MAX_PROGRAM_BYTES);
            child.rest();
            if (answer instanceof Datum.Struct program) {
                return program;
            }
            throw new IllegalStateException("the compile server failed: " + Data.text(answer));
        } catch (IOException lost) {
            boolean stalled = lost instanceof EOFException && child.ending().outcome() == Outcome.TIME_LIMIT;
            close();
            if (used && !stalled) {
                // What earlier students or the machine did to the server is not this student's fault.
                return compile(sources, limits);
            }
            throw new Failure(Obstacle.Kind.COMPILE_ERROR, stalled ? "java.compiler-stalled" : "java.compiler-crashed");
        }
    }

    private void greet(Child child) throws Failure {
        if (greeted) {
            return;
        }
        child.watch(Limits.DEFAULT.build());
        try {
            if (Wire.read(child.output(), 1) instanceof Datum.Bool able && able.value()) {
                greeted = true;
                return;
            }
        } catch (IOException e) {
            String words = e instanceof EOFException ? child.ending().lastWords() : "";
            close();
            throw new UncheckedIOException("the compile server did not start: " + words, e);
        }
        close();
        throw new Failure(Obstacle.Kind.CANNOT_RUN, "java.no-jdk");
    }

    @Override
    public void close() {
        Child child = server;
        server = null;
        if (child != null) {
            child.close();
        }
    }
}
