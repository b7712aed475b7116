package org.bezout.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bezout.call.Limits;
import org.bezout.io.Folders;
import org.jspecify.annotations.Nullable;

/** A child without bubblewrap: in a session of its own where {@code setsid} exists, and known to the reaper. */
final class Session implements Enclosure {
    private final ProcessBuilder builder;
    private final @Nullable Path scratch;
    private final List<Path> writable;
    private volatile @Nullable ProcessTree tree;

    private Session(ProcessBuilder builder, @Nullable Path scratch, List<Path> writable) {
        this.builder = builder;
        this.scratch = scratch;
        this.writable = writable;
    }

    static Session limited(Launch launch, Limits limits) {
        Path scratch = Scratch.create();
        Path work = Objects.requireNonNullElse(launch.workFolder(), scratch);
        List<String> command = Reaper.detached(Gate.before(launch.command(), limits, Proc.taskHeadroom()));
        ProcessBuilder builder = Enclosure.builder(command, Host.environment(scratch.toString(), launch.environment()));
        return new Session(
                builder.directory(work.toFile()),
                scratch,
                work.equals(scratch) ? List.of(scratch) : List.of(scratch, work));
    }

    static Session unlimited(List<String> command) {
        Map<String, String> environment = Host.environment(System.getProperty("java.io.tmpdir"), Map.of());
        return new Session(Enclosure.builder(Reaper.detached(Gate.before(command)), environment), null, List.of());
    }

    @Override
    public ProcessBuilder builder() {
        return builder;
    }

    @Override
    public ProcessTree adopt(Process process) {
        Reaper.enlist(process.pid());
        ProcessTree adopted = Host.LINUX ? new LinuxTree(process.pid(), true) : new PortableTree(process.toHandle());
        tree = adopted;
        return adopted;
    }

    @Override
    public boolean limited() {
        return scratch != null;
    }

    @Override
    public boolean holdsMoreThan(long bytes) {
        return Scratch.holdsMoreThan(writable, bytes);
    }

    @Override
    public void kill(Process process) {
        ProcessTree adopted = tree;
        // Listed first: the dead do not name their children.
        List<ProcessHandle> members = adopted == null ? List.of() : adopted.members();
        Reaper.killGroup(process.pid());
        process.toHandle().destroyForcibly();
        members.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void release(Process process) {
        if (scratch != null) {
            Child.awaitExit(process);
            Folders.remove(scratch);
        }
    }
}
