package org.bezout.language.java;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;
import org.bezout.language.Language;
import org.bezout.language.Protocol;
import org.bezout.language.WorkerProgram;
import org.bezout.sandbox.Sandbox;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;
import org.jspecify.annotations.Nullable;

/** Java: compiled by warm servers that the run shares, and run in a worker JVM for each submission. */
public final class JavaLanguage implements Language {
    private static final int JOBS_PER_SERVER = 4;

    /** The two programs, once their jars are in the cache, and the servers that run one of them. */
    private record Tools(Jvm worker, Jvm compiler, List<CompilerProcess> servers) {}

    private final Sandbox sandbox;
    private final int serverCount;
    private final BlockingDeque<CompilerProcess> idle = new LinkedBlockingDeque<>();
    private final AtomicBoolean loadedOne = new AtomicBoolean();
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
        try {
            Datum.Struct program = compile(sources, limits);
            if (Data.items(program.get("targets")).isEmpty()) {
                return new Unloaded(Protocol.obstacles(((Datum.Struct) program.get("listing")).get("obstacles")));
            }
            return new WorkerProgram(sandbox, ready.worker().launch(limits), limits, program);
        } catch (CompilerProcess.Failure failure) {
            return new Unloaded(
                    List.of(new Obstacle(failure.kind, null, String.valueOf(failure.getMessage()), List.of())));
        } finally {
            if (!loadedOne.getAndSet(true)) {
                Archiver.startIfNeeded(ready.worker(), ready.compiler());
            }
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
