package org.bezout.sandbox;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Linux's /proc. A process may end at any moment, so what cannot be read is taken to be gone. */
final class Proc {
    /** Linux reports times in hundredths of a second, whatever its clock. */
    private static final long TICK_NANOS = 10_000_000;

    private static final long SPARE_TASKS = 2048;
    private static final boolean LISTS_CHILDREN = new File("/proc/thread-self/children").exists();

    /**
     * A process or a thread.
     *
     * @param cpuNanos its own, and that of the children it has collected
     * @param started tells it from a later process with the same id
     */
    record Stat(char state, long session, long cpuNanos, int threads, long started) {}

    private Proc() {}

    static @Nullable Stat stat(long pid) {
        return parse(read("/proc/" + pid + "/stat"));
    }

    static @Nullable Stat stat(long pid, long thread) {
        return parse(read("/proc/" + pid + "/task/" + thread + "/stat"));
    }

    static @Nullable Stat parse(String line) {
        // The name before the fields is the process's own choice, and may hold spaces and brackets.
        String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", 21);
        if (fields.length < 21) {
            return null;
        }
        long ticks = 0;
        for (int i = 11; i <= 14; i++) {
            ticks += Long.parseLong(fields[i]);
        }
        return new Stat(
                fields[0].charAt(0),
                Long.parseLong(fields[3]),
                ticks * TICK_NANOS,
                Integer.parseInt(fields[17]),
                Long.parseLong(fields[19]));
    }

    /** Its resident memory, less the mapped files that it shares with others. */
    static long residentBytes(long pid) {
        String status = read("/proc/" + pid + "/status");
        return 1024
                * (status.contains("\nRssAnon:")
                        ? number(status, "\nRssAnon:") + number(status, "\nRssShmem:")
                        : number(status, "\nVmRSS:"));
    }

    static List<Long> all() {
        return numbered("/proc");
    }

    static List<Long> threads(long pid) {
        return numbered("/proc/" + pid + "/task");
    }

    static List<Long> children(long pid) {
        List<Long> children = new ArrayList<>();
        if (!LISTS_CHILDREN) {
            ProcessHandle.of(pid).ifPresent(parent -> parent.children().forEach(child -> children.add(child.pid())));
            return children;
        }
        for (long thread : threads(pid)) {
            StringTokenizer pids = new StringTokenizer(read("/proc/" + pid + "/task/" + thread + "/children"));
            while (pids.hasMoreTokens()) {
                children.add(Long.valueOf(pids.nextToken()));
            }
        }
        return children;
    }

    /** What a descriptor is open on, such as {@code pipe:[123]}; empty if that is not known. */
    static String opened(long pid, int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + pid + "/fd/" + descriptor))
                    .toString();
        } catch (IOException gone) {
            return "";
        }
    }

    /** More tasks than the user is likely to have while a child lives: all the machine's now, and some to spare. */
    static long taskHeadroom() {
        return number(read("/proc/loadavg"), "/") + SPARE_TASKS;
    }

    private static long number(String text, String label) {
        int at = text.indexOf(label);
        return at < 0 ? 0 : Long.parseLong(new StringTokenizer(text.substring(at + label.length())).nextToken());
    }

    private static List<Long> numbered(String folder) {
        List<Long> numbers = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(new File(folder).list(), new String[0])) {
            if (Character.isDigit(name.charAt(0))) {
                numbers.add(Long.valueOf(name));
            }
        }
        return numbers;
    }

    private static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        } catch (IOException gone) {
            return "";
        }
    }
}
