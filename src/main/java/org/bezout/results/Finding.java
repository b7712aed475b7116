package org.bezout.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One mistake, however many cases it fails. In the group {@code beyond} it is advice and costs nothing.
 *
 * @param group the first group it fails; null for a forbidden call or a wrong method
 * @param cases how many cases it fails
 * @param input the smallest failing input found; like the answers, a map of decimal strings, lists, booleans and nulls
 * @param code the student's lines around {@code line}
 * @param working the worked steps for the input, when they are short
 * @param hidden whether it comes from a hidden case: a student may then see its kind and group, and nothing else
 */
public record Finding(
        Kind kind,
        @Nullable String group,
        @Nullable String cause,
        int cases,
        @Nullable Map<String, @Nullable Object> input,
        @Nullable Map<String, @Nullable Object> expected,
        @Nullable Map<String, @Nullable Object> actual,
        @Nullable String file,
        @Nullable Integer cell,
        @Nullable Integer line,
        String message,
        @Nullable String hint,
        @Nullable Excerpt code,
        @Nullable Table working,
        boolean hidden) {

    /** What went wrong. */
    public enum Kind {
        WRONG_ANSWER,
        ERROR,
        TIME_LIMIT,
        MEMORY_LIMIT,
        OUTPUT_LIMIT,
        CRASH,
        FORBIDDEN,
        WRONG_METHOD
    }

    /** Consecutive lines of source. */
    public record Excerpt(int firstLine, List<String> lines) {}
}
