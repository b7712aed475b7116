package org.bezout.intake;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One student's work, read only when asked for, so that a class of any size fits in memory.
 *
 * @param id unique in the class, also in a file system that ignores case, and safe as a file name
 * @param name the student's name, where a course system gave it
 * @param studentId Moodle's participant id or Canvas's user id
 */
public record Submission(
        String id, @Nullable String name, @Nullable String studentId, Supplier<Work> work) {}
