package org.bezout.sandbox;

import java.util.List;
import java.util.Map;

/** What holds one child's tree together: bubblewrap's namespaces, or a plain session. */
interface Enclosure {
    /** The process to start. Except on Windows it runs the {@link Gate}. */
    ProcessBuilder builder();

    /** Takes charge of the process, which waits at the gate, and gives its tree. */
    ProcessTree adopt(Process process);

    /** Whether the limits on memory, processes and scratch space apply. */
    boolean limited();

    /** Whether the child has written more than this. */
    boolean holdsMoreThan(long bytes);

    /** Kills the whole tree, without waiting for it. */
    void kill(Process process);

    /** Removes what was made for the child, once it has been killed. */
    void release(Process process);

    static ProcessBuilder builder(List<String> command, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }
}
