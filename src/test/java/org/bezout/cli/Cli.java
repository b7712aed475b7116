package org.bezout.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Runs a command line inside the test's JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        return run("", Map.of(), args);
    }

    public static Cli run(String input, Map<String, String> environment, Object[] args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Map<String, String> english = new HashMap<>(Map.of("LANG", "C"));
        english.putAll(environment);
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                english,
                false);
        int status =
                Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }
}
