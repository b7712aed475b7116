package org.bezout.language.java;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Program;
import org.bezout.call.Routine;
import org.bezout.io.Resources;
import org.bezout.language.WorkerProgram;
import org.bezout.sandbox.Child;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandbox;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;

/**
 * Makes the class-data archives that let the worker and the compile server start quickly, from a sample of our own.
 * Both programs work without them.
 */
public final class Archiver {
    private static final Duration DUMP_LIMIT = Duration.ofMinutes(2);

    private Archiver() {}

    /** Makes both archives. The launcher runs this, and waits for it, when it makes the grader's own. */
    public static void main(String[] args) throws IOException, CompilerProcess.Failure {
        Jvm worker = Jvm.worker();
        Jvm compiler = Jvm.compiler();
        if (Files.exists(worker.archive()) && Files.exists(compiler.archive())) {
            return;
        }
        Path list = classList(compiler);
        Datum sample;
        try (CompilerProcess server = new CompilerProcess(recording(compiler, list))) {
            server.compile(
                    source("Broken.java", "import a.B; class Broken { int f() { return g() } }"), Limits.DEFAULT);
            sample = server.compile(sample(), Limits.DEFAULT);
        }
        dump(compiler, list);
        archiveWorker(worker, sample);
    }

    static List<Datum> sample() {
        return source("Sample.java", Resources.text("java/Sample.java.txt"));
    }

    /** Takes the compiled {@link #sample}. */
    static void archiveWorker(Jvm worker, Datum sample) throws IOException {
        Path list = classList(worker);
        exercise(recording(worker, list), sample);
        dump(worker, list);
    }

    private static List<Datum> source(String path, String text) {
        return List.of(Data.seq(Datum.of(path), Datum.of(text)));
    }

    /** A name of its own, since machines may share the cache. */
    private static Path classList(Jvm jvm) {
        return jvm.jar().resolveSibling("classes-" + UUID.randomUUID() + ".txt");
    }

    private static Jvm recording(Jvm jvm, Path list) {
        return jvm.with("-XX:DumpLoadedClassList=" + list);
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

    private static void dump(Jvm jvm, Path list) throws IOException {
        Path draft = list.resolveSibling(list.getFileName() + ".jsa");
        try {
            if (!Files.exists(jvm.archive()) && dumped(jvm, list, draft)) {
                Files.move(draft, jvm.archive(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(draft);
        }
    }

    private static boolean dumped(Jvm jvm, Path list, Path archive) throws IOException {
        List<String> command = List.of(
                Jvm.JAVA,
                "-Xshare:dump",
                "-XX:+UseG1GC",
                "-Xmx512m",
                "-XX:-UsePerfData",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + archive,
                jvm.pathOption());
        try (Child dump = Child.unconfined(command, Limits.DEFAULT)) {
            dump.watch(DUMP_LIMIT, DUMP_LIMIT);
            dump.output().transferTo(OutputStream.nullOutputStream());
            return dump.ending().outcome() == Outcome.EXITED;
        }
    }
}
