package org.bezout.language.python;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bezout.Needs;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Limits;
import org.bezout.call.Parameter;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.intake.SourceFile;
import org.bezout.sandbox.Sandbox;
import org.bezout.wire.Datum;

/** A submission in a real worker, called by routine name with plain Java values. */
final class Loaded implements AutoCloseable {
    private static final Sandbox SANDBOX = Sandbox.of(Sandbox.Mode.AUTO);
    private static PythonLanguage usual;

    final Program program;
    private String input = "";
    private long budget = 100_000;
    private Set<Call.Option> options = Set.of();
    private Set<Library> spoiled = Set.of();

    Loaded(PythonLanguage python, Limits limits, List<SourceFile> files) {
        program = python.load(files, limits);
    }

    /** On the PATH's Python, or the one that {@code -Dbezout.python} names. */
    static synchronized PythonLanguage usual() {
        if (usual == null) {
            Needs.program("python3");
            usual = new PythonLanguage(SANDBOX, System.getProperty("bezout.python"));
        }
        return usual;
    }

    static Loaded script(String code) {
        return files("lab.py", code);
    }

    static Loaded files(String... pathsAndTexts) {
        List<SourceFile> files = new ArrayList<>();
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.add(file(pathsAndTexts[i], pathsAndTexts[i + 1]));
        }
        return new Loaded(usual(), Limits.DEFAULT, files);
    }

    static Loaded cells(String... cells) {
        return files("lab.ipynb", notebook("python", cells));
    }

    static Loaded withNumpyAndSympy(String code) {
        PythonLanguage python =
                new PythonLanguage(SANDBOX, Needs.python("numpy", "sympy").toString());
        return new Loaded(python, Limits.DEFAULT, List.of(file("lab.py", code)));
    }

    static SourceFile file(String path, String text) {
        return new SourceFile(path, text.getBytes(StandardCharsets.UTF_8));
    }

    static String notebook(String language, String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
                .map(cell -> "{\"cell_type\": \"code\", \"outputs\": [{\"text\": []}], \"source\": [\"" + cell + "\"]}")
                .collect(Collectors.joining(
                        ",",
                        "{\"cells\": [",
                        "], \"metadata\": {\"kernelspec\": {\"language\": \"" + language + "\"}}}"));
    }

    List<String> names() {
        return program.routines().stream().map(Routine::name).toList();
    }

    Routine routine(String name) {
        return program.routines().stream()
                .filter(routine -> routine.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in " + names() + " " + program.obstacles()));
    }

    List<String> parameters(String name) {
        return routine(name).parameters().stream().map(Parameter::name).toList();
    }

    /** This and the three below hold for the next call only. */
    Loaded input(String text) {
        input = text;
        return this;
    }

    Loaded budget(long steps) {
        budget = steps;
        return this;
    }

    Loaded with(Call.Option option) {
        options = Set.of(option);
        return this;
    }

    Loaded spoiling(Library kind) {
        spoiled = Set.of(kind);
        return this;
    }

    Reply call(String name, Object... arguments) {
        List<Datum> data = Arrays.stream(arguments).map(Loaded::datum).toList();
        Call call = new Call(routine(name).id(), data, input, budget, options, spoiled);
        input = "";
        budget = 100_000;
        options = Set.of();
        spoiled = Set.of();
        return program.call(List.of(call), 1).get(0);
    }

    /** The value as text, or else how the call ended. */
    String value(String name, Object... arguments) {
        Reply reply = call(name, arguments);
        return switch (reply.outcome()) {
            case RETURNED -> show(reply.value());
            default -> (reply.outcome() + " " + reply.error()).strip();
        };
    }

    static Datum datum(Object value) {
        if (value instanceof List<?> items) {
            return new Datum.Seq(items.stream().map(Loaded::datum).toList());
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Datum> fields = new LinkedHashMap<>();
            map.forEach((name, item) -> fields.put((String) name, datum(item)));
            return new Datum.Struct(fields);
        }
        return value == null ? Datum.NULL : Datum.of(new BigInteger(value.toString()));
    }

    static String show(Datum datum) {
        if (datum instanceof Datum.Seq seq) {
            return seq.items().stream().map(Loaded::show).toList().toString();
        }
        if (datum instanceof Datum.Struct struct) {
            return struct.fields().entrySet().stream()
                    .map(field -> field.getKey() + "=" + show(field.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (datum instanceof Datum.Str text) {
            return "'" + text.value() + "'";
        }
        return datum instanceof Datum.Null ? "None" : datum.toString().replaceAll(".*=|]", "");
    }

    @Override
    public void close() {
        program.close();
    }
}
