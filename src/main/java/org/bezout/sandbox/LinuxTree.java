package org.bezout.sandbox;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A tree as /proc shows it. A process that was once seen in it stays in it, whatever becomes of its parent. */
final class LinuxTree implements ProcessTree {
    private final long root;
    private final long rootStarted;

    /** The root's output pipes, where orphans can leave the tree; under bubblewrap they cannot. */
    private final Set<String> pipes = new HashSet<>();

    /** Parents come first, so that the time of a child that is collected meanwhile is not counted twice. */
    private Map<Long, Proc.Stat> members = new LinkedHashMap<>();

    private long cpuNanos;

    LinuxTree(long root, boolean losesOrphans) {
        this.root = root;
        Proc.Stat stat = Proc.stat(root);
        rootStarted = stat == null ? Long.MAX_VALUE : stat.started();
        if (stat != null) {
            members.put(root, stat);
        }
        if (losesOrphans) {
            pipes.addAll(List.of(Proc.opened(root, 1), Proc.opened(root, 2)));
            pipes.removeIf(name -> !name.startsWith("pipe:"));
        }
    }

    @Override
    public synchronized Usage usage() {
        refresh();
        long cpu = 0;
        long resident = 0;
        int threads = 0;
        for (Map.Entry<Long, Proc.Stat> member : members.entrySet()) {
            cpu += member.getValue().cpuNanos();
            threads += member.getValue().threads();
            resident += Proc.residentBytes(member.getKey());
        }
        cpuNanos = Math.max(cpuNanos, cpu);
        return new Usage(cpuNanos, resident, members.size(), threads);
    }

    @Override
    public synchronized Activity activity() {
        Activity busiest = Activity.IDLE;
        for (long pid : members.keySet()) {
            for (long thread : Proc.threads(pid)) {
                Proc.Stat stat = Proc.stat(pid, thread);
                if (stat == null || stat.state() == 'R') {
                    return Activity.RUNNABLE;
                }
                if (stat.state() == 'D') {
                    busiest = Activity.DISK;
                }
            }
        }
        return busiest;
    }

    @Override
    public synchronized List<ProcessHandle> members() {
        refresh();
        List<ProcessHandle> handles = new ArrayList<>();
        members.keySet().forEach(pid -> ProcessHandle.of(pid).ifPresent(handles::add));
        return handles;
    }

    @Override
    public synchronized void findOrphans() {
        if (pipes.isEmpty()) {
            return;
        }
        // Once the root's id has passed to another process, a session of that number is not ours.
        Proc.Stat leader = Proc.stat(root);
        boolean ownSession = leader == null || leader.started() == rootStarted;
        for (long pid : Proc.all()) {
            Proc.Stat stat = Proc.stat(pid);
            if (stat != null
                    && stat.started() >= rootStarted
                    && ((ownSession && stat.session() == root) || writesToGrader(pid, stat))) {
                members.putIfAbsent(pid, stat);
            }
        }
    }

    private boolean writesToGrader(long pid, Proc.Stat stat) {
        return stat.state() != 'Z' && (pipes.contains(Proc.opened(pid, 1)) || pipes.contains(Proc.opened(pid, 2)));
    }

    private void refresh() {
        Map<Long, Proc.Stat> found = new LinkedHashMap<>();
        Deque<Long> pending = new ArrayDeque<>(members.keySet());
        while (!pending.isEmpty()) {
            long pid = pending.removeFirst();
            Proc.Stat stat = found.containsKey(pid) ? null : Proc.stat(pid);
            if (stat != null && members.getOrDefault(pid, stat).started() == stat.started()) {
                found.put(pid, stat);
                Proc.children(pid).stream()
                        .filter(child -> !members.containsKey(child))
                        .forEach(pending::addLast);
            }
        }
        members = found;
    }
}
