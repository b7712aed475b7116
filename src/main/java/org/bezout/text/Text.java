package org.bezout.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message that is not yet in any language.
 *
 * @param key its part before the first dot names the bundle: {@code lab.unknown-key} is in {@code lab_en.properties}
 * @param arguments what stands for {0}, {1}, …; a nested {@code Text} is put into the same language
 */
public record Text(String key, List<Object> arguments) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    public static Text of(String key, Object... arguments) {
        return new Text(key, List.of(arguments));
    }

    /** Words that stay as they are in every language, such as a compiler's. */
    public static Text verbatim(String words) {
        return of("text.verbatim", words);
    }

    public String in(Lang lang) {
        return PLACEHOLDER.matcher(Bundles.template(key, lang)).replaceAll(placeholder -> {
            Object argument = arguments.get(Integer.parseInt(placeholder.group(1)));
            return Matcher.quoteReplacement(argument instanceof Text text ? text.in(lang) : argument.toString());
        });
    }
}
