package org.bezout.worker;

import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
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

    public static void main(String[] args) {
        InputStream in = takeInput();
        WorkerMain runner = new WorkerMain(takeOutput());
        runner.start();
        try {
            while (true) {
                runner.deliver(Wire.read(in, Integer.MAX_VALUE));
            }
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static InputStream takeInput() {
        InputStream standard = System.in;
        System.setIn(Keyboard.INSTANCE);
        return standard;
    }

    /**
     * Moves the wire to a descriptor of its own. Closing the standard one points it at the null device, so that not even
     * the JVM can write to the wire. Where there is no such file to open, the guards alone keep it out of reach.
     */
    private static OutputStream takeOutput() {
        try {
            OutputStream own = new FileOutputStream("/dev/fd/1", true);
            System.out.close();
            return own;
        } catch (FileNotFoundException e) {
            return new FileOutputStream(FileDescriptor.out);
        }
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
