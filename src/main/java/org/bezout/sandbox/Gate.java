package org.bezout.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.bezout.call.Limits;

/**
 * The shell through which every child starts. It sets the kernel's limits, which hold between the watchdog's samples,
 * says that it is ready, and becomes the command only when the grader answers. So a failure to start is told from the
 * student's own, and nothing runs that would not end with the grader.
 */
final class Gate {
    private static final String PASSAGE =
            "command -v \"$1\" >/dev/null || { echo \"$1: not found\" >&2; exit 127; }; echo; read -r _ && exec \"$@\"";

    /** Stacks and buffers count as data when they are mapped, long before they are used. */
    private static final long MAPPED_MEGABYTES = 2048;

    private Gate() {}

    static List<String> before(List<String> command) {
        return shell(PASSAGE, command);
    }

    /** Likewise, under limits. The kernel's count of tasks includes {@code otherTasks} that are not the child's. */
    static List<String> before(List<String> command, Limits limits, long otherTasks) {
        long fileBlocks = (limits.scratchMegabytes() + 1L) * 2048;
        String settings = "ulimit -c 0; ulimit -f " + fileBlocks + "; ";
        if (Host.LINUX) {
            long dataKilobytes = (2L * limits.memoryMegabytes() + MAPPED_MEGABYTES) * 1024;
            long tasks = otherTasks + 2 * Meter.threadLimit(limits);
            // The option for processes is -u in bash and -p in dash.
            settings += "ulimit -d " + dataKilobytes + "; ulimit -u " + tasks + " || ulimit -p " + tasks
                    + "; echo 1000 >/proc/self/oom_score_adj; ";
        }
        return shell("{ " + settings + "} 2>/dev/null; " + PASSAGE, command);
    }

    /** Waits until the process is at the gate, or has ended. */
    static boolean reached(InputStream output) throws IOException {
        return Host.WINDOWS || output.read() == '\n';
    }

    static void open(OutputStream input) throws IOException {
        if (!Host.WINDOWS) {
            input.write('\n');
            input.flush();
        }
    }

    private static List<String> shell(String script, List<String> command) {
        List<String> words = new ArrayList<>(Host.WINDOWS ? List.of() : List.of("/bin/sh", "-c", script, "sh"));
        words.addAll(command);
        return words;
    }
}
