package org.bezout.binding;

import java.util.Map;
import org.bezout.form.AnswerReader;
import org.bezout.form.Layout;
import org.bezout.form.Reading;
import org.bezout.io.Json;
import org.bezout.lab.Manifest;

/** The lines of bezout.yaml that settle a review. */
public final class Mends {
    static final String ANY_FUNCTION = "FILE:FUNCTION";
    static final String NOT_ATTEMPTED = "none";

    private static final Map<String, String> COMMANDS = Map.of(
            "Julia", "run: julia adapter.jl",
            "C++", "{build: g++ -O2 -o program adapter.cpp, run: ./program}",
            "C", "{build: gcc -O2 -o program adapter.c, run: ./program}",
            "Rust", "{build: rustc -O -o program adapter.rs, run: ./program}");

    private Mends() {}

    public static boolean declinesTheTask(Manifest.Choice choice) {
        return choice.function().equalsIgnoreCase(NOT_ATTEMPTED);
    }

    static String naming(Target target, String function) {
        return "functions: {" + target.task().id() + ": " + Json.write(function) + "}";
    }

    static String inFull(Target target, String function) {
        return inFull(target, function, Layout.natural(target.task()), Reading.natural(target.forms()));
    }

    static String inFull(Target target, String function, Layout layout, AnswerReader reader) {
        return "functions: {%s: {function: %s, arguments: %s, answer: %s}}"
                .formatted(
                        target.task().id(),
                        Json.write(function),
                        Json.write(layout.toString()),
                        Json.write(reader.toString()));
    }

    /** The line that holds a routine to the way in which it was bound. */
    public static String confirming(Target target, Binding.Bound bound) {
        return inFull(
                target, Spelling.of(bound.callee().routine()), bound.callee().layout(), bound.reader());
    }

    static String running(String language) {
        return COMMANDS.getOrDefault(language, "run: COMMAND");
    }
}
