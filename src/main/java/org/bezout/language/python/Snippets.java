package org.bezout.language.python;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what language a piece of text is in, and tidies Python that was pasted from elsewhere. */
final class Snippets {
    static final String PYTHON = "Python";
    static final String JULIA = "Julia";

    private static final Pattern DEFINITION =
            Pattern.compile("(?m)^[ \\t]*def +[\\p{L}_][\\p{L}\\w]* *\\((?:.*:|[^)\\n]*$)");
    private static final Pattern LOOP = Pattern.compile("(?m)^[ \\t]*(?:while|for)\\b.*:[ \\t]*(?:#.*)?$");
    private static final Pattern JULIA_FUNCTION = Pattern.compile("(?m)^[ \\t]*function +[\\p{L}_][\\p{L}\\w!]*\\(");
    private static final Pattern JULIA_END = Pattern.compile("(?m)^[ \\t]*end;?[ \\t]*$");
    private static final Map<String, String> LANGUAGES = Map.ofEntries(
            Map.entry("python", PYTHON),
            Map.entry("py", PYTHON),
            Map.entry("ipython", PYTHON),
            Map.entry("pycon", PYTHON),
            Map.entry("julia", JULIA),
            Map.entry("jl", JULIA),
            Map.entry("java", "Java"),
            Map.entry("c", "C"),
            Map.entry("cpp", "C++"),
            Map.entry("c++", "C++"),
            Map.entry("cs", "C#"),
            Map.entry("csharp", "C#"),
            Map.entry("c#", "C#"),
            Map.entry("rust", "Rust"),
            Map.entry("go", "Go"),
            Map.entry("kotlin", "Kotlin"),
            Map.entry("scala", "Scala"),
            Map.entry("haskell", "Haskell"),
            Map.entry("js", "JavaScript"),
            Map.entry("javascript", "JavaScript"),
            Map.entry("typescript", "TypeScript"),
            Map.entry("r", "R"),
            Map.entry("ruby", "Ruby"),
            Map.entry("matlab", "MATLAB"),
            Map.entry("octave", "Octave"),
            Map.entry("pascal", "Pascal"),
            Map.entry("sage", "SageMath"),
            Map.entry("sagemath", "SageMath"));

    private Snippets() {}

    /** The programming language that a block's tag or a kernel's name means, such as {@code python3}. */
    static Optional<String> language(String tag) {
        return Optional.ofNullable(LANGUAGES.get(tag.toLowerCase(Locale.ROOT).replaceFirst("[-\\d].*", "")));
    }

    static boolean definesPython(String text) {
        return text.contains("def ") && DEFINITION.matcher(text).find();
    }

    /** Whether it has a loop and a {@code print} as Python writes them. */
    static boolean isPythonScript(String text) {
        return text.contains("print(") && LOOP.matcher(text).find();
    }

    /** Julia is often left untagged, or tagged as Python for want of a highlighter. */
    static boolean definesJulia(String text) {
        return JULIA_FUNCTION.matcher(text).find() && JULIA_END.matcher(text).find();
    }

    /** Undoes what pasting does: no-break spaces, and an indentation that the first statement shares with the rest. */
    static String dedent(String pasted) {
        String text = pasted.replace('\u00A0', ' ');
        String margin = text.lines()
                .filter(line -> !line.isBlank() && !line.stripLeading().startsWith("#"))
                .findFirst()
                .map(line ->
                        line.substring(0, line.length() - line.stripLeading().length()))
                .orElse("");
        return margin.isEmpty()
                ? text
                : text.lines()
                        .map(line -> line.startsWith(margin) ? line.substring(margin.length()) : line)
                        .collect(Collectors.joining("\n"));
    }
}
