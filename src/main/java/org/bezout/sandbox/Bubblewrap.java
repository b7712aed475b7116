package org.bezout.sandbox;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;
import org.bezout.call.Limits;
import org.bezout.io.Folders;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** A bubblewrap that has been seen to work on this machine. */
final class Bubblewrap {
    private static final String TMP = "/tmp";
    private static final String SCRATCH = "/tmp/scratch";

    private final Path program;

    /** Whether it can size a tmpfs and forbid nested user namespaces: version 0.8, and not setuid. */
    private final boolean modern;

    private Bubblewrap(Path program, boolean modern) {
        this.program = program;
        this.modern = modern;
    }

    /** Finds it and tries it, or throws a {@link BadInputException} that says what to do. */
    static Bubblewrap find(List<Path> searchPath) {
        if (!Host.LINUX) {
            throw new BadInputException("sandbox.not-linux");
        }
        Path program = Host.find("bwrap", searchPath).orElseThrow(() -> new BadInputException("sandbox.missing"));
        String refusal = "";
        for (boolean modern : new boolean[] {true, false}) {
            Bubblewrap candidate = new Bubblewrap(program, modern);
            // A builtin, so that the trial costs no further program.
            Launch trial = new Launch(List.of(":"), List.of(), null, Map.of());
            try {
                new Child(candidate.enclose(trial, Limits.DEFAULT, List.of()), Limits.DEFAULT).close();
                return candidate;
            } catch (Child.NotStarted e) {
                refusal = e.words();
            }
        }
        throw new BadInputException("sandbox.refused", refusal);
    }

    Enclosure enclose(Launch launch, Limits limits, List<Path> hidden) {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--die-with-parent", "--new-session"));
        command.addAll(List.of("--unshare-all", "--hostname", "bezout", "--cap-drop", "ALL"));
        command.addAll(List.of("--proc", "/proc", "--dev", "/dev"));
        if (modern) {
            // Just over the limit, so that the watchdog can see it passed.
            String size = Long.toString((limits.scratchMegabytes() + 1L) << 20);
            command.addAll(List.of("--unshare-user", "--disable-userns", "--size", size));
        }
        command.addAll(List.of("--tmpfs", TMP, "--dir", SCRATCH));
        Path work = launch.workFolder();
        command.addAll(Mounts.arguments(launch.readOnly(), work, hidden));
        command.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/"));
        command.addAll(
                List.of("--chdir", work == null ? SCRATCH : Folders.real(work).toString(), "--"));
        command.addAll(Gate.before(launch.command(), limits, modern && countsTasksApart() ? 0 : Proc.taskHeadroom()));
        return new Namespaces(Enclosure.builder(command, Host.environment(SCRATCH, launch.environment())), work);
    }

    /** Whether the kernel counts tasks for each user namespace, as it has since 5.14. */
    private static boolean countsTasksApart() {
        StringTokenizer version = new StringTokenizer(System.getProperty("os.version"), ".-+");
        int major = Integer.parseInt(version.nextToken());
        return major > 5 || (major == 5 && Integer.parseInt(version.nextToken()) >= 14);
    }

    /** One child's namespaces. They end, with all that is in them, when their first process does. */
    private static final class Namespaces implements Enclosure {
        private final ProcessBuilder builder;
        private final @Nullable Path work;
        private volatile @Nullable ProcessHandle first;

        Namespaces(ProcessBuilder builder, @Nullable Path work) {
            this.builder = builder;
            this.work = work;
        }

        @Override
        public ProcessBuilder builder() {
            return builder;
        }

        @Override
        public ProcessTree adopt(Process process) {
            for (long pid : Proc.children(process.pid())) {
                first = ProcessHandle.of(pid).orElse(null);
            }
            return new LinuxTree(process.pid(), false);
        }

        @Override
        public boolean limited() {
            return true;
        }

        @Override
        public boolean holdsMoreThan(long bytes) {
            long used = 0;
            ProcessHandle inside = first;
            if (inside != null && inside.isAlive()) {
                File tmpfs = new File("/proc/" + inside.pid() + "/root" + TMP);
                // In this order, a tmpfs that goes away in between seems empty.
                long free = tmpfs.getFreeSpace();
                used = Math.max(0, tmpfs.getTotalSpace() - free);
            }
            return used > bytes || (work != null && Scratch.holdsMoreThan(List.of(work), bytes - used));
        }

        @Override
        public void kill(Process process) {
            // Bubblewrap outlives the first process just long enough to collect it, which leaves no zombie.
            Objects.requireNonNullElse(first, process.toHandle()).destroyForcibly();
        }

        @Override
        public void release(Process process) {
            if (work != null) {
                Child.awaitExit(process);
            }
        }
    }
}
