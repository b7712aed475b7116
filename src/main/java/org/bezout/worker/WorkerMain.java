package org.bezout.worker;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;

/** The worker's process. One thread reads the wire, so that the worker ends with the grader even in mid-call. */
public final class WorkerMain extends Thread {
    private static final long STACK_BYTES = 64L << 20;

    private final Deque<Datum> inbox = new ArrayDeque<>();
    private final OutputStream wire;

    private WorkerMain(OutputStream wire) {
        super(new ThreadGroup("submission"), null, "main", STACK_BYTES);
        this.wire = wire;
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        InputStream in = new BufferedInputStream(new FileInputStream(takeOver(FileDescriptor.in)), 1 << 16);
        WorkerMain runner = new WorkerMain(new FileOutputStream(takeOver(FileDescriptor.out)));
        runner.start();
        try {
            while (true) {
                runner.deliver(Wire.read(in, Integer.MAX_VALUE));
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    /** Moves a standard stream's descriptor into a private object, and leaves the public one closed. */
    private static FileDescriptor takeOver(FileDescriptor standard) throws ReflectiveOperationException {
        FileDescriptor own = new FileDescriptor();
        for (String name : List.of("fd", "handle")) {
            Field field = FileDescriptor.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(own, field.get(standard));
            field.setInt(standard, -1);
        }
        return own;
    }

    @Override
    public void run() {
        PrintStream lastWords = System.err;
        try {
            Datum.Struct load = (Datum.Struct) receive();
            Datum.Struct program = (Datum.Struct) load.get("program");
            Session session = new Session((Datum.Struct) load.get("limits"), program);
            Wire.write(wire, program.get("listing"));
            while (true) {
                session.answer(receive(), wire);
            }
        } catch (Throwable fatal) {
            lastWords.println(fatal);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void deliver(Datum message) {
        synchronized (inbox) {
            inbox.add(message);
            inbox.notifyAll();
        }
    }

    private Datum receive() throws InterruptedException {
        synchronized (inbox) {
            while (inbox.isEmpty()) {
                inbox.wait();
            }
            return inbox.remove();
        }
    }
}
