package org.bezout.report;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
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

    static void warmUp() {
        template(IndexPage.TEMPLATE, Lang.EN);
        template(StudentPage.TEMPLATE, Lang.EN);
    }

    static void write(String name, Object page, Lang lang, Path file) throws IOException {
        AtomicFiles.write(file, out -> {
            Writer html = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            try {
                template(name, lang).execute(html, page).flush();
            } catch (com.github.mustachejava.MustacheException e) {
                // A full disk should read as one, not as a fault in a template.
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
            }
        });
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
            throw new com.github.mustachejava.MustacheException(e);
        }
    }
}
