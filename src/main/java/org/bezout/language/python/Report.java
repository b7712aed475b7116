package org.bezout.language.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.call.Place;
import org.bezout.intake.SourceFile;

/** The code blocks of a report in Markdown, Quarto, LaTeX or plain text. */
final class Report {
    private static final Pattern FENCE =
            Pattern.compile("\\s*(?:[-*] +|\\d+\\. +)?(`{3,}+|~{3,}+)[\\s{.]*+([\\w+#]*+)[^`]*");
    private static final Pattern LISTING =
            Pattern.compile("\\s*\\\\begin\\{(lstlisting|minted|[Vv]erbatim|python|pythoncode)}(.*)");
    private static final Pattern LISTING_LANGUAGE = Pattern.compile("language\\s*=\\s*\\{?([\\w+#]+)|\\{([\\w+#]+)}$");
    private static final Pattern TRANSCRIPT = Pattern.compile("(?m)\\A\\s*>>>|^>>> ");

    private final String path;
    private final List<String> lines;
    private final List<Source.Chunk> chunks = new ArrayList<>();
    private Optional<String> foreign = Optional.empty();

    private Report(SourceFile file) {
        path = file.path();
        // Word processors and web pages indent with no-break spaces.
        lines = file.text().replace('\u00A0', ' ').lines().toList();
    }

    static Extraction markdown(SourceFile file) {
        Report report = new Report(file);
        int at = 0;
        while (at < report.lines.size()) {
            at = report.readMarkdown(at);
        }
        return report.extraction();
    }

    static Extraction latex(SourceFile file) {
        Report report = new Report(file);
        int at = 0;
        while (at < report.lines.size()) {
            at = report.readLatex(at);
        }
        return report.extraction();
    }

    static Extraction plainText(SourceFile file) {
        Report report = new Report(file);
        String text = String.join("\n", report.lines);
        boolean defines = Snippets.definesPython(text);
        if (defines && report.lines.stream().noneMatch(line -> line.matches("(def|class) .*"))) {
            return markdown(file); // Its listings are indented under the prose.
        }
        report.add(0, report.lines.size(), !defines && Snippets.isPythonScript(text) ? "python" : "");
        return report.extraction();
    }

    /** Reads the block that starts at this line, if one does, and tells where to go on. */
    private int readMarkdown(int at) {
        Matcher fence = FENCE.matcher(lines.get(at));
        if (fence.matches()) {
            String marks = fence.group(1).substring(0, 3);
            int end = find(at + 1, line -> line.strip().startsWith(marks));
            boolean untaggedScript =
                    fence.group(2).isEmpty() && Snippets.isPythonScript(String.join("\n", lines.subList(at + 1, end)));
            add(at + 1, end, untaggedScript ? "python" : fence.group(2));
            return end + 1;
        }
        if (isIndented(lines.get(at)) || lines.get(at).startsWith("def ")) {
            int end = find(
                    at + 1,
                    line -> !(line.isBlank() || isIndented(line))
                            || FENCE.matcher(line).matches());
            add(at, end, "");
            return end;
        }
        return readLatex(at);
    }

    private int readLatex(int at) {
        Matcher listing = LISTING.matcher(lines.get(at));
        if (!listing.matches()) {
            return at + 1;
        }
        int end = find(at + 1, line -> line.contains("\\end{" + listing.group(1)));
        Matcher language = LISTING_LANGUAGE.matcher(listing.group(2).strip());
        String tag = language.find() ? language.group(language.group(1) == null ? 2 : 1) : "";
        add(at + 1, end, listing.group(1).startsWith("python") ? "python" : tag);
        return end + 1;
    }

    private static boolean isIndented(String line) {
        return !line.isBlank() && (line.startsWith("  ") || line.startsWith("\t"));
    }

    private int find(int from, Predicate<String> wanted) {
        int at = from;
        while (at < lines.size() && !wanted.test(lines.get(at))) {
            at++;
        }
        return at;
    }

    private void add(int from, int to, String tag) {
        String text = String.join("\n", lines.subList(from, to));
        Optional<String> tagged = Snippets.language(tag);
        boolean saysPython = tagged.filter(Snippets.PYTHON::equals).isPresent();
        boolean hasDefinition = Snippets.definesPython(text) && !tagged.equals(Optional.of("SageMath"));
        if (!hasDefinition && Snippets.definesJulia(text) && (saysPython || tagged.isEmpty())) {
            foreign = foreign.or(() -> Optional.of(Snippets.JULIA));
        } else if (saysPython || hasDefinition) {
            if (!text.isBlank() && !TRANSCRIPT.matcher(text).find()) {
                chunks.add(new Source.Chunk(
                        new Place(path, 0, from + 1), Magics.strip(Snippets.dedent(text)), !saysPython));
            }
        } else if (!text.isBlank()) {
            foreign = foreign.or(() -> tagged);
        }
    }

    private Extraction extraction() {
        return new Extraction(
                chunks.isEmpty() ? List.of() : List.of(new Source(path, Source.Kind.REPORT, chunks)), foreign);
    }
}
