package org.bezout.language.java.compiler;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.tools.SimpleJavaFileObject;

/** A source file, and the repairs made to it. No repair moves a line. */
final class Source extends SimpleJavaFileObject {
    private static final Pattern HEADER = Pattern.compile("(?m)^[ \\t]*(import|package)[ \\t][^;\\n]*;");
    private static final String USUAL_IMPORTS = "import java.io.*; import java.math.*; import java.util.*;"
            + " import java.util.function.*; import java.util.stream.*;";

    /** Characters from {@code start} up to {@code end}. */
    record Span(int start, int end) {}

    final int index;
    final String path;
    private final String original;
    private String text;
    private List<Span> suspended = List.of();

    Source(int index, String path, String text) {
        super(URI.create("memory:///Source.java"), Kind.SOURCE);
        this.index = index;
        this.path = path;
        this.original = text;
        // Reports leave their imports out.
        boolean excerpt = !path.toLowerCase(Locale.ROOT).endsWith(".java") && !text.contains("package ");
        this.text = excerpt ? USUAL_IMPORTS + text : text;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) {
        return blanked(text, suspended);
    }

    @Override
    public String getName() {
        return path;
    }

    /** A public class may be in a file of any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }

    /** The line as the student wrote it. */
    String line(long number) {
        return original.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
    }

    String folder() {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Puts methods that stand outside any class into one, named after the file. */
    void wrap() {
        String stem = path.substring(folder().length(), path.lastIndexOf('.'));
        boolean usable = SourceVersion.isName(stem) && !stem.contains(".") && !text.contains("class " + stem);
        StringBuilder headers = new StringBuilder();
        String members = HEADER.matcher(original).replaceAll(header -> {
            headers.append(header.group(1).equals("import") ? header.group() : "");
            return "";
        });
        text = headers + USUAL_IMPORTS + " class " + (usable ? stem : "Main") + " {" + members + "\n}";
    }

    String text() {
        return text;
    }

    /** The hidden spans would be out of place in another text, so they show again. */
    void rewrite(String newText) {
        suspended = newText.equals(text) ? suspended : List.of();
        text = newText;
    }

    void erase(Span span) {
        text = blanked(text, List.of(span));
    }

    /** Hides these spans, in place of those hidden before; says whether that is a change. */
    boolean suspend(List<Span> spans) {
        boolean changes = !spans.equals(suspended);
        suspended = spans;
        return changes;
    }

    private static String blanked(String text, List<Span> spans) {
        char[] characters = text.toCharArray();
        for (Span span : spans) {
            for (int i = span.start(); i < span.end(); i++) {
                characters[i] = characters[i] == '\n' ? '\n' : ' ';
            }
        }
        return new String(characters);
    }
}
