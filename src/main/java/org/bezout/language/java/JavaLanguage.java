package org.bezout.language.java;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;
import org.bezout.language.Language;
import org.bezout.language.Protocol;
import org.bezout.language.Unloaded;
import org.bezout.language.WorkerProgram;
import org.bezout.sandbox.Child;
import org.bezout.sandbox.Launch;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Text;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;
import org.jspecify.annotations.Nullable;

/** Java: compiled by warm servers that the run shares, and run in a worker JVM for each submission. */
public final class JavaLanguage implements Language {
    private static final int JOBS_PER_SERVER = 4;

    /** A run that gets this far is a class, and will likely win back the time that a worker's archive takes to make. */
    private static final int LOADS_BEFORE_ARCHIVING = 16;

    /** The two programs, once their jars are in the cache, and the servers that run one of them. */
    private record Tools(Jvm worker, Jvm compiler, List<CompilerProcess> servers) {}

    private final Sandbox sandbox;
    private final int serverCount;
    private final BlockingDeque<CompilerProcess> idle = new LinkedBlockingDeque<>();
    private final AtomicInteger loads = new AtomicInteger();
    private @Nullable Tools tools;
    private boolean closed;

    public JavaLanguage(Sandbox sandbox, int jobs) {
        this.sandbox = sandbox;
        serverCount = Math.max(1, (jobs + JOBS_PER_SERVER - 1) / JOBS_PER_SERVER);
    }

    @Override
    public boolean recognises(SourceFile file) {
        return JavaSources.holdsJava(file);
    }

    @Override
    public String runtime() {
        boolean compiles = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
        return Jvm.runtime() + (compiles ? "" : " without javac");
    }

    @Override
    public void warmUp() {
        Thread starter = new Thread("java-warm-up") {
            @Override
            public void run() {
                try {
                    tools();
                } catch (RuntimeException e) {
                    // The first load meets the same failure, and reports it.
                }
            }
        };
        starter.setDaemon(true);
        starter.start();
    }

    /** Starts the first server; the others start when submissions have to wait for it. */
    private synchronized Tools tools() {
        if (closed) {
            throw new IllegalStateException("closed");
        }
        if (tools == null) {
            Jvm compiler = Jvm.compiler();
            List<CompilerProcess> servers = new ArrayList<>();
            while (servers.size() < serverCount) {
                servers.add(new CompilerProcess(compiler));
            }
            servers.get(0).start();
            tools = new Tools(Jvm.worker(), compiler, servers);
            idle.addAll(servers);
        }
        return tools;
    }

    @Override
    public Program load(List<SourceFile> files, Limits limits) {
        List<Datum> sources = JavaSources.of(files);
        if (sources.isEmpty()) {
            return new Unloaded(List.of());
        }
        Tools ready = tools();
        if (loads.incrementAndGet() == LOADS_BEFORE_ARCHIVING
                && !Files.exists(ready.worker().archive())) {
            archive(ready.worker());
        }
        // The worker's JVM starts while the sources are compiled.
        Launch launch = ready.worker().launch(limits);
        Child worker = sandbox.start(launch, limits);
        boolean handedOver = false;
        try {
            Datum.Struct program = compile(sources, limits);
            if (Data.items(program.get("targets")).isEmpty()) {
                List<Obstacle> obstacles = Protocol.obstacles(((Datum.Struct) program.get("listing")).get("obstacles"));
                return new Unloaded(obstacles.stream().map(JavaLanguage::worded).toList());
            }
            Program loaded =
                    new WorkerProgram(sandbox, launch, limits, program, worker).rewording(JavaLanguage::worded);
            handedOver = true;
            return loaded;
        } catch (CompilerProcess.Failure failure) {
            return new Unloaded(List.of(failure.obstacle()));
        } finally {
            if (!handedOver) {
                worker.close();
            }
        }
    }

    /** The one thing that the compile server says it cannot run is a source for a later Java. */
    private static Obstacle worded(Obstacle obstacle) {
        if (obstacle.kind() != Obstacle.Kind.CANNOT_RUN) {
            return obstacle;
        }
        Text reason = Text.of("java.newer-jdk", Runtime.version().feature(), obstacle.reason());
        return new Obstacle(obstacle.kind(), obstacle.place(), reason, obstacle.names());
    }

    private void archive(Jvm worker) {
        try {
            Archiver.archiveWorker(worker, compile(Archiver.sample(), Limits.DEFAULT));
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (IOException | CompilerProcess.Failure | RuntimeException e) {
            // Workers start without it, and this must not cost the student whose turn it was.
        }
    }

    private Datum.Struct compile(List<Datum> sources, Limits limits) throws CompilerProcess.Failure {
        CompilerProcess server;
        try {
            server = idle.takeFirst();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        try {
            return server.compile(sources, limits);
        } finally {
            idle.addFirst(server);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (tools != null) {
            tools.servers().forEach(CompilerProcess::close);
        }
    }
}
