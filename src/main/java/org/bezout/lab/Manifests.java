package org.bezout.lab;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.bezout.text.BadInputException;

/** Reads a submission's {@code bezout.yaml}. */
public final class Manifests {
    static final List<String> KEYS = List.of("functions", "build", "run");
    static final List<String> FILE_KEYS = Formats.keys(List.of("format"), KEYS);
    static final List<String> CHOICE_KEYS = List.of("function", "arguments", "answer");

    /** Students write these files, and a class's are read side by side. */
    private static final int MAX_KILOBYTES = 64;

    private Manifests() {}

    /** Throws a {@link BadInputException} with every mistake in the file. */
    public static Manifest read(String fileName, byte[] bytes) {
        if (bytes.length > MAX_KILOBYTES << 10) {
            throw new BadInputException("lab.manifest-too-large", fileName, MAX_KILOBYTES);
        }
        Mistakes mistakes = new Mistakes(fileName);
        Section file = Formats.open(fileName, bytes, FILE_KEYS, mistakes);
        Manifest manifest = read(file);
        if (file.get("run").isEmpty()) {
            file.get("build").ifPresent(build -> build.reject("lab.build-without-run"));
        }
        mistakes.throwIfAny();
        return manifest;
    }

    static Manifest read(Section section) {
        Section functions = section.sectionOrEmpty("functions", LabReader.taskIds());
        Map<String, Manifest.Choice> choices = new LinkedHashMap<>();
        for (String task : LabReader.taskIds()) {
            functions.get(task).flatMap(Manifests::choice).ifPresent(choice -> choices.put(task, choice));
        }
        return new Manifest(
                Collections.unmodifiableMap(choices),
                section.get("build").flatMap(Item::text).orElse(null),
                section.get("run").flatMap(Item::text).orElse(null));
    }

    private static Optional<Manifest.Choice> choice(Item item) {
        if (!(item.node() instanceof Node.Mapping)) {
            return function(item).map(function -> new Manifest.Choice(function, null, null));
        }
        Section choice = item.section(CHOICE_KEYS).orElseThrow();
        String arguments = choice.get("arguments").map(Manifests::layout).orElse(null);
        String answer = choice.get("answer").map(Manifests::layout).orElse(null);
        return choice.require("function")
                .flatMap(Manifests::function)
                .map(function -> new Manifest.Choice(function, arguments, answer));
    }

    private static Optional<String> function(Item item) {
        return item.written().isEmpty()
                ? item.expected("lab.function-name")
                : item.text().map(name -> name.equalsIgnoreCase("none") ? "none" : name);
    }

    private static String layout(Item item) {
        List<Item> parts = item.isNull() ? List.of(item) : item.oneOrMany();
        return parts.stream().flatMap(part -> part.text().stream()).collect(Collectors.joining(", "));
    }
}
