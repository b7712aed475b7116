package org.bezout.sandbox;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A tree as Java shows it on any system: its processes and their CPU time, but not their memory or states. */
final class PortableTree implements ProcessTree {
    private final Map<ProcessHandle, Long> cpuSeen = new LinkedHashMap<>();
    private long cpuNanos;
    private boolean advanced;

    PortableTree(ProcessHandle root) {
        cpuSeen.put(root, 0L);
    }

    @Override
    public synchronized Usage usage() {
        long before = cpuNanos;
        boolean told = false;
        for (ProcessHandle member : members()) {
            Optional<Duration> cpu = member.info().totalCpuDuration();
            if (cpu.isPresent()) {
                told = true;
                cpuNanos += Math.max(0, cpu.get().toNanos() - cpuSeen.getOrDefault(member, 0L));
                cpuSeen.put(member, cpu.get().toNanos());
            }
        }
        // Java on macOS tells no other process's time, so there all time counts as CPU time.
        if (!told) {
            cpuNanos += Watchdog.TICK_NANOS;
        }
        // A runtime's housekeeping takes a little even while the program is blocked.
        advanced = cpuNanos - before > Watchdog.TICK_NANOS / 100;
        return new Usage(cpuNanos, 0, cpuSeen.size(), 0);
    }

    @Override
    public synchronized Activity activity() {
        return advanced ? Activity.RUNNABLE : Activity.IDLE;
    }

    @Override
    public synchronized List<ProcessHandle> members() {
        cpuSeen.keySet().removeIf(member -> !member.isAlive());
        cpuSeen.keySet().stream()
                .findFirst()
                .ifPresent(eldest -> eldest.descendants().forEach(member -> cpuSeen.putIfAbsent(member, 0L)));
        return List.copyOf(cpuSeen.keySet());
    }

    @Override
    public void findOrphans() {
        // Only those seen before their parents ended are known.
    }
}
