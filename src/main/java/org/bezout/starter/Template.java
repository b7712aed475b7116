package org.bezout.starter;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.io.Resources;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** A packed file in which {@code {{name}}} stands for a given value, or else for the message {@code starter.name}. */
final class Template {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([a-z-]+)}}");

    private Template() {}

    static String fill(String name, Lang lang, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(Resources.text("starter/" + name + ".template"))
                .replaceAll(placeholder -> {
                    String key = placeholder.group(1);
                    String value = values.get(key);
                    return Matcher.quoteReplacement(
                            value != null ? value : Text.of("starter." + key).in(lang));
                });
    }
}
