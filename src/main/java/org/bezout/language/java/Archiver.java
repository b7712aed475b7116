package org.bezout.language.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Parameter;
import org.bezout.call.Program;
import org.bezout.call.Routine;
import org.bezout.io.Resources;
import org.bezout.language.WorkerProgram;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandbox;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;

/**
 * Makes the class-data archives that let the worker and the compile server start quickly, from a sample of our own.
 * It is a process apart, so that no run waits for it and a short run does not cut it off.
 */
public final class Archiver {
    private static final Duration RETRY_AFTER = Duration.ofMinutes(10);
    private static final Duration DUMP_LIMIT = Duration.ofMinutes(2);

    private Archiver() {}

    static void startIfNeeded(Jvm worker, Jvm compiler) {
        Path attempt = compiler.jar().resolveSibling("attempt");
        try {
            if (Files.exists(worker.archive()) && Files.exists(compiler.archive())) {
                return;
            }
            if (Files.exists(attempt)
                    && System.currentTimeMillis()
                                    - Files.getLastModifiedTime(attempt).toMillis()
                            > RETRY_AFTER.toMillis()) {
                Files.delete(attempt);
            }
            Files.createFile(attempt);
            List<String> command = new ArrayList<>(List.of(Jvm.JAVA));
            command.addAll(Jvm.COMMON);
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Archiver.class.getName()));
            command.addAll(List.of(worker.jar().toString(), compiler.jar().toString()));
            quietly(command).getOutputStream().close();
        } catch (IOException anotherRunHasBegun) {
            // Either that, or the archives cannot be made. Both programs work without them.
        }
    }

    /** Takes the jars of the worker and of the compile server. */
    public static void main(String[] args) throws IOException, InterruptedException, CompilerProcess.Failure {
        Jvm worker = Jvm.worker(Path.of(args[0]));
        Jvm compiler = Jvm.compiler(Path.of(args[1]));
        Datum program;
        try (CompilerProcess server = new CompilerProcess(recording(compiler))) {
            server.compile(
                    List.of(source("Broken.java", "import a.B; class Broken { int f() { return g() } }")),
                    Limits.DEFAULT);
            program = server.compile(
                    List.of(source("Sample.java", Resources.text("java/Sample.java.txt"))), Limits.DEFAULT);
        }
        exercise(recording(worker), program);
        dump(worker);
        dump(compiler);
    }

    private static Datum source(String path, String text) {
        return Data.seq(Datum.of(path), Datum.of(text));
    }

    private static Path classList(Jvm jvm) {
        return jvm.jar().resolveSibling("classes-" + ProcessHandle.current().pid() + ".txt");
    }

    private static Jvm recording(Jvm jvm) {
        return jvm.with("-XX:DumpLoadedClassList=" + classList(jvm));
    }

    private static void exercise(Jvm worker, Datum sample) {
        Launch launch = worker.launch(Limits.DEFAULT);
        try (Program program = new WorkerProgram(Sandbox.of(Sandbox.Mode.NONE), launch, Limits.DEFAULT, sample)) {
            List<Call> calls = new ArrayList<>();
            for (Routine routine : program.routines()) {
                List<Datum> arguments = routine.parameters().stream()
                        .map(parameter -> parameter.shape() == Parameter.Shape.LIST
                                ? Data.seq(Datum.of(3), Datum.of(5))
                                : Datum.of(12))
                        .toList();
                for (String input : List.of("12 8\n4\n", "")) {
                    calls.add(new Call(routine.id(), arguments, input, 1000, Set.of(Call.Option.values()), Set.of()));
                }
            }
            program.call(calls, calls.size());
        }
    }

    private static void dump(Jvm jvm) throws IOException, InterruptedException {
        Path list = classList(jvm);
        Path draft = list.resolveSibling(list.getFileName() + ".jsa");
        try {
            if (Files.exists(jvm.archive())) {
                return;
            }
            Process dump = quietly(List.of(
                    Jvm.JAVA,
                    "-Xshare:dump",
                    "-XX:+UseG1GC",
                    "-Xmx512m",
                    "-XX:SharedClassListFile=" + list,
                    "-XX:SharedArchiveFile=" + draft,
                    jvm.pathOption()));
            if (dump.waitFor(DUMP_LIMIT.toSeconds(), TimeUnit.SECONDS) && dump.exitValue() == 0) {
                Files.move(draft, jvm.archive(), StandardCopyOption.ATOMIC_MOVE);
            }
            dump.destroyForcibly();
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(draft);
        }
    }

    private static Process quietly(List<String> command) throws IOException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
