package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.bezout.sandbox.Sandbox;
import org.bezout.wire.Datum;

/** A submission in a real worker, with its routines called by name. */
record Loaded(Program program) implements AutoCloseable {
    static final long BUDGET = 100_000;
    static final JavaLanguage JAVA = new JavaLanguage(Sandbox.of(Sandbox.Mode.AUTO), 1);

    /** Takes a path, then its text, and so on. */
    static Loaded of(String... pathsAndTexts) {
        return new Loaded(JAVA.load(files(pathsAndTexts), Limits.DEFAULT));
    }

    static List<SourceFile> files(String... pathsAndTexts) {
        List<SourceFile> files = new ArrayList<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.add(new SourceFile(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(StandardCharsets.UTF_8)));
        }
        return files;
    }

    static Datum datum(Object value) {
        if (value instanceof Datum datum) {
            return datum;
        }
        if (value instanceof List<?> list) {
            return new Datum.Seq(list.stream().map(Loaded::datum).toList());
        }
        return Datum.of(new BigInteger(value.toString()));
    }

    static Datum made(Object... arguments) {
        return new Datum.Struct(Map.of("new", datum(List.of(arguments))));
    }

    static String show(Datum datum) {
        if (datum instanceof Datum.Seq seq) {
            return seq.items().stream().map(Loaded::show).toList().toString();
        }
        if (datum instanceof Datum.Struct struct) {
            Map<String, String> shown = new LinkedHashMap<>();
            struct.fields().forEach((name, value) -> shown.put(name, show(value)));
            return shown.toString();
        }
        return datum instanceof Datum.Null ? "null" : datum.toString().replaceAll("(?s)^\\w+\\[value=|]$", "");
    }

    List<String> names() {
        return program.routines().stream().map(Routine::name).toList();
    }

    Routine routine(String name) {
        return program.routines().stream()
                .filter(routine -> routine.name().equals(name) || routine.name().endsWith("." + name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in " + names() + program.obstacles()));
    }

    Reply call(String name, Object... arguments) {
        return feed(name, "", arguments);
    }

    Reply feed(String name, String input, Object... arguments) {
        return send(routine(name), input, Set.of(), arguments);
    }

    Reply send(Routine routine, String input, Set<Library> spoiled, Object... arguments) {
        List<Datum> data = Stream.of(arguments).map(Loaded::datum).toList();
        Call call = new Call(routine.id(), data, input, BUDGET, Set.of(Call.Option.values()), spoiled);
        return program.call(List.of(call), 1).get(0);
    }

    /** What the call returns, as text. */
    String value(String name, Object... arguments) {
        Reply reply = call(name, arguments);
        assertThat(reply.outcome()).as(reply.error()).isEqualTo(Outcome.RETURNED);
        return show(reply.value());
    }

    @Override
    public void close() {
        program.close();
    }
}
