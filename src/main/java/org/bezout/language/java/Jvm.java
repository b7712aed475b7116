package org.bezout.language.java;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bezout.call.Limits;
import org.bezout.sandbox.Launch;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ParameterNode;

/**
 * How to start one of our two programs on the grader's own Java runtime.
 *
 * @param pathOption the option that puts the jar on a class path
 * @param options for the JVM, beyond the common ones
 */
record Jvm(Path jar, String pathOption, String mainClass, List<String> options) {
    static final Path HOME = Path.of(System.getProperty("java.home"));
    static final String JAVA = HOME.resolve("bin").resolve("java").toString();

    /** For a short life on a busy machine, the same in any locale, and silent on standard output, which is the wire. */
    static final List<String> COMMON = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseTransparentHugePages",
            "-XX:-UsePerfData",
            "-XX:+DisableAttachMechanism",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Xlog:disable",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC");

    /** Has glibc keep one heap, in huge pages. Page faults are a large part of a short JVM's life. */
    private static final Map<String, String> FEW_PAGE_FAULTS =
            Map.of("MALLOC_ARENA_MAX", "1", "GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");

    static String runtime() {
        return System.getProperty("java.vm.name") + " " + Runtime.version();
    }

    static Jvm worker() {
        try {
            Jar jar = new Jar()
                    .add(Jar.codeSource(Jvm.class), "org/bezout/api/", "org/bezout/wire/", "org/bezout/worker/");
            return worker(jar.save("worker", HOME + runtime()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Jvm worker(Path jar) {
        // The boot loader opens a jar far faster than the application's does.
        return new Jvm(
                jar,
                "-Xbootclasspath/a:" + jar,
                "org.bezout.worker.WorkerMain",
                List.of(
                        // Waiting for the JIT costs less than interpreting beside it, when every core is busy.
                        "-Xbatch",
                        "-Xms8m",
                        "-Xmn4m",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-XX:MaxJavaStackTraceDepth=64",
                        "-Dsun.reflect.inflationThreshold=2147483647",
                        "-Djdk.reflect.useNativeAccessorOnly=true",
                        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
                        "-Djava.awt.headless=true"));
    }

    static Jvm compiler() {
        try {
            Jar jar = new Jar()
                    .add(
                            Jar.codeSource(Jvm.class),
                            "org/bezout/api/",
                            "org/bezout/wire/",
                            "org/bezout/worker/",
                            "org/bezout/call/",
                            "org/bezout/language/java/compiler/")
                    .add(Jar.codeSource(Opcodes.class), "org/objectweb/asm/", "org/objectweb/asm/signature/")
                    .add(Jar.codeSource(ParameterNode.class), "org/objectweb/asm/tree/");
            return compiler(jar.save("compiler", HOME + runtime()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Jvm compiler(Path jar) {
        return new Jvm(
                jar,
                "-Djava.class.path=" + jar,
                "org.bezout.language.java.compiler.CompileServer",
                List.of("-Xms64m", "-Xmx512m", "-Xss16m"));
    }

    /** The class-data archive, which may not have been made yet. */
    Path archive() {
        return jar.resolveSibling("classes.jsa");
    }

    Jvm with(String option) {
        List<String> more = new ArrayList<>(options);
        more.add(option);
        return new Jvm(jar, pathOption, mainClass, more);
    }

    List<String> command() {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(COMMON);
        command.addAll(options);
        if (Files.exists(archive())) {
            command.add("-XX:SharedArchiveFile=" + archive());
        }
        command.addAll(List.of(pathOption, mainClass));
        return command;
    }

    /** For a worker, which sees the runtime and its own jar and archive. */
    Launch launch(Limits limits) {
        List<String> command = with("-Xmx" + limits.memoryMegabytes() + "m").command();
        return new Launch(command, List.of(HOME, Objects.requireNonNull(jar.getParent())), null, FEW_PAGE_FAULTS);
    }
}
