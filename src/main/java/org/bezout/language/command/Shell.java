package org.bezout.language.command;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.sandbox.Host;

/** The little that Bezout knows of shell commands. */
final class Shell {
    /** Leads the line that follows each case of {@link #onceForEachLine}; the case's exit status comes after it. */
    static final String END_OF_CASE = "bezout-end-of-case:";

    private static final Pattern QUOTED = Pattern.compile("'[^']*+'|\"[^\"]*+\"");
    private static final Pattern SEPARATOR = Pattern.compile("[;|\\n(]|(?<![<>])&");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./+-]+");
    private static final Pattern PREFIX = Pattern.compile("\\w+=.*|exec|env|time|timeout|nice|stdbuf|-.*|\\d+[sm]?");

    /** What can make a command work although one of its words is not a program yet. */
    private static final Pattern UNPREDICTABLE =
            Pattern.compile("[$`(#\\\\]|\\|\\||<<|PATH=|\\b(?:source|if|case|alias|eval)\\b|(?:^|[;&\\n])\\s*\\.\\s");

    /** How make reports a recipe whose program is not installed. */
    private static final Pattern MAKE_LACKS_PROGRAM = Pattern.compile("\\] Error 127$");

    private static final int LONGEST_SHEBANG = 256;

    private Shell() {}

    static List<String> command(String script) {
        return Host.WINDOWS ? List.of("cmd.exe", "/d", "/c", script) : List.of("/bin/sh", "-c", script);
    }

    static String withErrorsAsOutput(String script) {
        return Host.WINDOWS ? "(" + script + ") 2>&1" : "exec 2>&1; " + script;
    }

    /** Starts the program anew for each line of input, which is much cheaper than a new sandbox for each. Unix only. */
    static String onceForEachLine(String run) {
        return "while read -r bezout_case; do printf '%s\\n' \"$bezout_case\" | (" + run + "\n); printf '\\n"
                + END_OF_CASE + "%s\\n' $?; done";
    }

    /** The programs that a command starts, as far as can be told without running it. */
    static List<String> programs(String script) {
        List<String> programs = new ArrayList<>();
        SEPARATOR
                .splitAsStream(QUOTED.matcher(script).replaceAll("''"))
                .forEach(command -> Arrays.stream(command.strip().split("\\s+", -1))
                        .dropWhile(PREFIX.asMatchPredicate())
                        .findFirst()
                        .filter(PLAIN_WORD.asMatchPredicate())
                        .ifPresent(programs::add));
        return programs;
    }

    /** The program that a script's first line names. */
    static Optional<String> interpreter(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, LONGEST_SHEBANG), StandardCharsets.UTF_8);
        return start.lines()
                .findFirst()
                .filter(line -> line.startsWith("#!"))
                .flatMap(line -> programs(line.substring(2).replace("/usr/bin/env", "")).stream()
                        .findFirst());
    }

    /** A script that fails, naming the program, if the command is sure to need one that is not there. */
    static Optional<String> checkInstalled(String script) {
        List<String> programs = programs(script);
        if (Host.WINDOWS || programs.isEmpty() || UNPREDICTABLE.matcher(script).find()) {
            return Optional.empty();
        }
        // A later program with a path may be made, or reached, by what comes before it.
        String needed = Stream.concat(
                        programs.stream().limit(1).filter(script.strip()::startsWith),
                        programs.stream().filter(program -> !program.contains("/")))
                .collect(Collectors.joining(" "));
        return Optional.of("for p in " + needed
                + "; do command -v \"$p\" >/dev/null || { echo \"$p: not found\"; exit 127; }; done");
    }

    static boolean lacksProgram(String words) {
        return MAKE_LACKS_PROGRAM.matcher(words).find();
    }
}
