package org.bezout.language.java.compiler;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.bezout.wire.Datum;
import org.bezout.wire.Wire;
import org.bezout.worker.Data;

/**
 * Says whether it has a compiler, then answers each [[path, text]…] with the program for a worker. A source that
 * crashes the compiler ends the process; a failure in our own code is answered with its description.
 */
public final class CompileServer {
    private static final String WARM_UP = """
            import java.math.BigInteger;
            import java.util.*;
            public class Main implements org.bezout.api.Solution {
                public BigInteger gcdEuclid(BigInteger a, BigInteger b) {
                    List<BigInteger> seen = new ArrayList<>();
                    for (int i = 0; i < 2 && seen.add(a.mod(b)); i++) { System.out.println("step " + i); }
                    return a;
                }
            }
            """;

    private CompileServer() {}

    public static void main(String[] args) throws IOException {
        OutputStream wire = new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err);
        boolean able = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
        Wire.write(wire, new Datum.Bool(able));
        if (able) {
            serve(wire);
        }
    }

    private static void serve(OutputStream wire) throws IOException {
        Javac javac = new Javac();
        if (System.in.available() == 0) {
            answer(javac, Data.seq(Data.seq(Datum.of("Main.java"), Datum.of(WARM_UP))));
        }
        try {
            while (true) {
                Wire.write(wire, answer(javac, Wire.read(System.in, Integer.MAX_VALUE)));
            }
        } catch (EOFException graderIsDone) {
            wire.close();
        }
    }

    private static Datum answer(Javac javac, Datum request) {
        List<Source> sources = new ArrayList<>();
        for (Datum file : Data.items(request)) {
            List<Datum> parts = Data.items(file);
            sources.add(new Source(sources.size(), Data.text(parts.get(0)), Data.text(parts.get(1))));
        }
        try {
            return Assembly.program(sources, new Compilation(javac, sources));
        } catch (RuntimeException fault) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            return Datum.of(trace.toString());
        }
    }
}
