package org.bezout.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.form.Word;
import org.bezout.intake.SourceFile;

/** The language of a file: by the ending of its name, or by its text where it has no ending that says. */
final class FileTypes {
    private static final Map<String, String> FOREIGN = Stream.of(
                    "Julia: jl",
                    "C++: cpp cc cxx c++ hpp",
                    "C: c",
                    "Rust: rs",
                    "Go: go",
                    "C#: cs",
                    "Kotlin: kt kts",
                    "Scala: scala",
                    "Haskell: hs",
                    "JavaScript: js mjs",
                    "TypeScript: ts",
                    "Pascal: pas dpr",
                    "Ruby: rb",
                    "PHP: php",
                    "R: r",
                    "MATLAB: m",
                    "Sage: sage sagews",
                    "Wolfram: nb wl",
                    "Maple: mw mpl",
                    "Maxima: mac wxm",
                    "PARI/GP: gp",
                    "Swift: swift",
                    "Perl: pl",
                    "OCaml: ml",
                    "F#: fs",
                    "Fortran: f90 f",
                    "Lisp: lisp scm rkt clj",
                    "Dart: dart",
                    "Lua: lua",
                    "Scilab: sce sci",
                    "Visual Basic: vb bas",
                    "Groovy: groovy",
                    "Elixir: ex exs")
            .map(line -> line.split(": ", 2))
            .flatMap(line -> Stream.of(line[1].split(" ", -1)).map(extension -> Map.entry(extension, line[0])))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> PROGRAMS = Set.of("py", "pyw", "ipynb", "java");

    /** Reports, which are searched for code in their own way; and data, tools' files and backups, which quote it. */
    private static final Pattern NO_PROGRAM = Pattern.compile(
            "(?i)(?:^|/)(?:readme|licen[cs]e|makefile|dockerfile)[^/]*$"
                    + "|\\.(?:[qr]?md|markdown|tex|rst|json|ya?ml|xml|toml|[ct]sv|log|out|sh|bat|h|pyi|bak|old|orig|diff|patch)$");

    /** The first that is found decides. */
    private static final List<Map.Entry<String, Pattern>> SIGNS = Stream.of(
                    "ipynb \"cell_type\"",
                    "cpp ^#include ?[<\"]",
                    "cs ^using System",
                    "java ^import java\\.|System\\.out\\.print|^[ \\t]*+(?:public |private )?static [\\w<>\\[\\]]++ \\w++ ?\\(",
                    "py ^[ \\t]*+def [\\p{L}\\w]++ *+\\(.*:|\\binput\\(|^[ \\t]*+while .*:[ \\t\\r]*+$",
                    "jl ^function [\\p{L}\\w]++\\([^{\\n]*+$")
            .map(line -> line.split(" ", 2))
            .map(sign -> Map.entry(sign[0], Pattern.compile(sign[1], Pattern.MULTILINE)))
            .toList();

    private static final Pattern JAVA_CLASS =
            Pattern.compile("\\s*+(?:import java\\.[\\w.*]++;|package [\\w.]++;|public class )");
    private static final List<Word> SUBJECTS =
            List.of(Word.GCD, Word.EUCLID, Word.INVERSE, Word.CRT, Word.GARNER, Word.GAUSS);

    private FileTypes() {}

    static Optional<String> foreignLanguage(SourceFile file) {
        return Optional.ofNullable(FOREIGN.get(file.extension()));
    }

    /** The files, with each one whose name hides its language marked to be read as that. */
    static List<SourceFile> settle(List<SourceFile> files) {
        boolean hasPrograms = files.stream().anyMatch(FileTypes::isNamedAsProgram);
        return files.stream()
                .map(file -> hiddenType(file)
                        .filter(type -> !hasPrograms || !isATool(file))
                        .map(file::readAs)
                        .orElse(file))
                .toList();
    }

    private static Optional<String> hiddenType(SourceFile file) {
        if (file.extension().equals("py")) {
            return JAVA_CLASS.matcher(file.text()).lookingAt() ? Optional.of("java") : Optional.empty();
        }
        return isNamedAsProgram(file) || NO_PROGRAM.matcher(file.path()).find() ? Optional.empty() : typeOf(file);
    }

    private static boolean isNamedAsProgram(SourceFile file) {
        return PROGRAMS.contains(file.extension()) || FOREIGN.containsKey(file.extension());
    }

    /** Python in a text file is read as a report, which may have prose around it. */
    private static Optional<String> typeOf(SourceFile file) {
        String text = file.text().replace('\u00A0', ' ');
        return SIGNS.stream()
                .filter(sign -> sign.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .filter(type -> !(type.equals("py") && file.extension().equals("txt")));
    }

    /** A course's template brings commands of its own. */
    private static boolean isATool(SourceFile file) {
        String text = file.text();
        return text.startsWith("#!") && SUBJECTS.stream().noneMatch(word -> word.isIn(file.path()) || word.isIn(text));
    }
}
