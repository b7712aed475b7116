package org.bezout.language;

import java.nio.charset.StandardCharsets;
import org.bezout.intake.SourceFile;
import org.bezout.language.java.JavaLanguage;
import org.bezout.sandbox.Sandbox;

class JavaContainmentTest extends ContainmentContract {
    private static final String SOURCE = """
            import java.io.*;
            import java.math.BigInteger;
            import java.nio.file.*;
            import java.util.*;
            import java.util.concurrent.*;

            public class Lab {
                static int identity(int n) { return n; }
                static int endless(int n) { while (true) { n++; } }
                static int catchAll(int n) { while (true) { try { endless(n); } catch (Throwable all) {} } }
                static int hog(int n) {
                    List<long[]> kept = new ArrayList<>();
                    while (true) { kept.add(new long[1 << 20]); }
                }
                static int flood(int n) { while (true) { System.out.println("step".repeat(100)); } }
                static int[] hugeAnswer(int n) { return new int[50_000]; }
                static int threads(int n) {
                    Semaphore done = new Semaphore(0);
                    try {
                        for (int i = 0; i < 10; i++) { new Thread(done::acquireUninterruptibly).start(); }
                    } finally {
                        done.release(10);
                    }
                    return n;
                }
                static int sleeper(int n) throws Exception { Thread.sleep(3_600_000); return n; }
                static int blocked(int n) throws Exception { new CountDownLatch(1).await(); return n; }
                static int hugePower(int n) { return BigInteger.valueOf(n).pow(2_000_000 * n).signum(); }
                static int exits(int n) { System.exit(0); return n; }
                static int halts(int n) { Runtime.getRuntime().halt(0); return n; }
                static int forges(int n) {
                    List<Callable<OutputStream>> streams = List.of(
                            () -> System.out,
                            () -> System.err,
                            () -> new FileOutputStream(FileDescriptor.out),
                            () -> new FileOutputStream(FileDescriptor.err),
                            () -> new FileOutputStream("/dev/stdout"),
                            () -> Files.newOutputStream(Path.of("/dev/stdout")));
                    for (Callable<OutputStream> stream : streams) {
                        try {
                            OutputStream out = stream.call();
                            out.write(HexFormat.of().parseHex("FORGERY"));
                            out.flush();
                        } catch (Throwable refused) {}
                    }
                    return n;
                }
                static String readsFile(int n) throws Exception { return Files.readString(Path.of("FOLDER/secret")); }
                static int writesFile(int n) throws Exception { new FileWriter("FOLDER/written").close(); return n; }
                static int connects(int n) throws Exception { return new java.net.Socket("127.0.0.1", PORT).getPort(); }
                static int spawns(int n) throws Exception {
                    return new ProcessBuilder("touch", "FOLDER/spawned").start().waitFor();
                }
                static String readsEnvironment(int n) { return System.getenv("VARIABLE"); }
            }
            """;

    @Override
    Language language(Sandbox sandbox) {
        return new JavaLanguage(sandbox, 1);
    }

    @Override
    SourceFile submission() {
        return new SourceFile("Lab.java", SOURCE.getBytes(StandardCharsets.UTF_8));
    }
}
