package org.bezout.language.python;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.call.Place;
import org.bezout.intake.SourceFile;
import org.bezout.io.TextDecoding;

/** The Python code that one file holds, and the other language that it holds code in, if any. */
record Extraction(List<Source> sources, Optional<String> foreignLanguage) {
    private static final Pattern CODING =
            Pattern.compile("\\A(?:.*\\R)?[ \\t]*#.*?coding[:=][ \\t]*([A-Za-z0-9][-\\w.]*)");
    private static final int CODING_LINE_REACH = 500;

    static Extraction of(SourceFile file) {
        return switch (file.extension()) {
            case "py", "pyw", "ipynb" -> isNotebook(file) ? Notebook.extract(file) : module(file);
            case "md", "markdown", "qmd", "rmd" -> Report.markdown(file);
            case "tex" -> Report.latex(file);
            case "txt" -> Report.plainText(file);
            default -> new Extraction(List.of(), Optional.empty());
        };
    }

    /** The text of a file, or of one cell of it, as its author sees it. */
    static String text(SourceFile file, int cell) {
        return cell > 0 ? Notebook.cellText(file, cell) : decode(file);
    }

    /** Students rename a script to .ipynb, or a notebook to .py, when the course asks for the other. */
    private static boolean isNotebook(SourceFile file) {
        String text = file.text();
        boolean hasCells = text.contains("\"cell_type\"");
        return file.extension().equals("ipynb")
                ? hasCells || !(Snippets.definesPython(text) || Snippets.isPythonScript(text))
                : hasCells && text.stripLeading().startsWith("{");
    }

    private static Extraction module(SourceFile file) {
        Source.Chunk all = new Source.Chunk(new Place(file.path(), 0, 1), Snippets.dedent(decode(file)), false);
        return new Extraction(List.of(new Source(file.path(), Source.Kind.MODULE, List.of(all))), Optional.empty());
    }

    /** Valid UTF-8 is UTF-8 whatever the coding line says: editors convert a file and leave that line alone. */
    private static String decode(SourceFile file) {
        byte[] bytes = file.bytes();
        Matcher coding = CODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, CODING_LINE_REACH), StandardCharsets.ISO_8859_1));
        if (coding.find()) {
            String name = coding.group(1).toLowerCase(Locale.ROOT).replace("latin-", "latin");
            boolean isUtf8 =
                    Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
            if (!isUtf8 && !name.startsWith("utf") && Charset.isSupported(name)) {
                return TextDecoding.decode(new String(bytes, Charset.forName(name)).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.text();
    }
}
