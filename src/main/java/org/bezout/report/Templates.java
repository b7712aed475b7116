package org.bezout.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.io.AtomicFiles;
import org.bezout.io.Resources;
import org.bezout.text.Lang;

/**
 * The Mustache templates, which escape all they are given. Two things are filled in before a template is compiled:
 * {@code [[key]]} is a message, and {@code [[name.css]]} or {@code [[name.js]]} is that file.
 */
final class Templates extends DefaultMustacheFactory {
    private static final Pattern INSERT = Pattern.compile("\\[\\[([\\w.-]+)]]");
    private static final Map<Lang, Templates> LOADED = new ConcurrentHashMap<>();

    private Templates(Words words) {
        super(name -> new StringReader(source(name, words)));
    }

    static void write(String name, Object page, Lang lang, Path file) throws IOException {
        AtomicFiles.write(file, out -> render(name, page, lang, out));
    }

    static void render(String name, Object page, Lang lang, OutputStream out) throws IOException {
        out.write(template(name, lang)
                .execute(new StringWriter(), page)
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Mustache template(String name, Lang lang) {
        return LOADED.computeIfAbsent(lang, unused -> new Templates(new Words(lang)))
                .compile(name);
    }

    private static String source(String name, Words words) {
        return INSERT.matcher(Resources.text("report/" + name)).replaceAll(insert -> {
            String key = insert.group(1);
            boolean isFile = key.endsWith(".css") || key.endsWith(".js");
            return Matcher.quoteReplacement(isFile ? Resources.text("report/" + key) : Inert.markup(words.say(key)));
        });
    }

    @Override
    public void encode(String value, Writer writer) {
        try {
            writer.write(Inert.markup(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
