package org.bezout.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps students' names, code and output as text in each medium, whatever they hold. */
final class Inert {
    private static final Pattern LOG_COMMAND = Pattern.compile("(##[a-z]{0,10})\\[");
    private static final Pattern LEADING_COLONS = Pattern.compile("(?mU)^(\\h*:):");
    private static final Pattern MARKDOWN_SIGN = Pattern.compile("[\\\\`*_\\[\\]<>|~&#$@]|:(?=\\S)|(?<=www)\\.");

    private Inert() {}

    /** Spells out what would act on a display or break XML: controls, escapes, bidi overrides, half a surrogate pair. */
    static String text(String text) {
        int clean = 0;
        while (clean < text.length() && !acts(text.charAt(clean))) {
            clean++;
        }
        if (clean == text.length()) {
            return text;
        }
        String lines = text.replace("\r\n", "\n");
        StringBuilder inert = new StringBuilder(lines.length());
        for (int i = 0; i < lines.length(); i += Character.charCount(lines.codePointAt(i))) {
            int character = lines.codePointAt(i);
            if (acts(character)) {
                inert.append("<U+")
                        .append(String.format(Locale.ROOT, "%04X", character))
                        .append('>');
            } else {
                inert.appendCodePoint(character);
            }
        }
        return inert.toString();
    }

    private static boolean acts(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL -> character != '\n' && character != '\t';
            // The two joiners belong to the spelling of Persian and Indic names.
            case Character.FORMAT -> character != 0x200C && character != 0x200D;
            case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR, Character.SURROGATE -> true;
            default -> character == 0xFFFE || character == 0xFFFF;
        };
    }

    /** As {@link #text}, on one line. */
    static String line(String text) {
        return text(text).replace('\n', ' ').replace('\t', ' ');
    }

    /** Also breaks up what a CI runner would read from its log as a command. */
    static String terminal(String text) {
        String spaced = LOG_COMMAND.matcher(text(text)).replaceAll("$1 [");
        return LEADING_COLONS.matcher(spaced).replaceAll("$1 :");
    }

    /** For HTML and XML, between tags or in a double-quoted attribute. */
    static String markup(String text) {
        return text(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For a table cell or a paragraph. */
    static String markdown(String text) {
        return MARKDOWN_SIGN.matcher(text(text)).replaceAll("\\\\$0").replace("\n", "<br>");
    }

    /** A spreadsheet would take a cell that starts with one of these signs for a formula. */
    static String cell(String text) {
        String inert = text(text);
        String start = inert.stripLeading();
        return !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0 ? "'" + inert : inert;
    }
}
