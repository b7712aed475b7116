package org.bezout.lab;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to run a submission: its {@code bezout.yaml}, or the instructor's lines for it.
 *
 * @param functions by task id
 * @param build a shell command
 * @param run a shell command
 */
public record Manifest(
        Map<String, Choice> functions,
        @Nullable String build,
        @Nullable String run) {
    public static final Manifest EMPTY = new Manifest(Map.of(), null, null);

    /**
     * The function that does a task.
     *
     * @param function {@code name}, {@code file:name}, or {@code none} for a task not attempted
     * @param arguments the layout of its arguments, as reports spell it
     * @param answer the layout of its answer, as reports spell it
     */
    public record Choice(
            String function,
            @Nullable String arguments,
            @Nullable String answer) {}
}
