package org.bezout.intake;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the web page that holds what a student typed into Moodle or Canvas into Markdown, with code in fences. */
final class OnlineText {
    static final String PAGE = "onlinetext.html";

    private static final Pattern TOKEN =
            Pattern.compile("<(/?[A-Za-z][A-Za-z0-9]*+|!)[^<>]*+>|&(#?\\w{1,8});|[^<&]++|.");
    private static final Set<String> BLOCKS = Set.of("p", "div", "li", "tr", "h1", "h2", "h3", "h4", "h5", "h6");
    private static final Map<String, String> ENTITIES = Map.of(
            "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "emsp", "    ", "laquo", "«",
            "raquo", "»");
    private static final Pattern PYTHON = Pattern.compile("(?m)^ *+def \\w++ *+\\(|\\binput\\(");
    private static final Pattern JAVA = Pattern.compile("\\b(?:static|public) [\\w<>\\[\\], ]{1,100}[({]");

    private OnlineText() {}

    static boolean is(String name) {
        return name.equals(PAGE);
    }

    static String markdown(String html) {
        StringBuilder markdown = new StringBuilder();
        StringBuilder passage = new StringBuilder();
        boolean preformatted = false;
        boolean afterTag = false;
        // Canvas puts the assignment's title and the student's name before the text.
        int title = html.contains("</title>") ? html.indexOf("</h1>") : -1;
        Matcher token = TOKEN.matcher(html.substring(Math.max(0, Math.max(title, html.indexOf("<body")))));
        while (token.find()) {
            String tag = Names.lower(Objects.toString(token.group(1), ""));
            if (tag.equals("pre") || tag.equals("/pre")) {
                flush(passage, preformatted, markdown);
                preformatted = tag.equals("pre");
            } else if (tag.equals("br")) {
                passage.append('\n');
            } else if (BLOCKS.contains(tag.replace("/", ""))) {
                endLine(passage);
            } else if (token.group(2) != null) {
                passage.append(entity(token.group(2), token.group()));
            } else if (tag.isEmpty()) {
                // A line break that only lays out the HTML is not the student's.
                passage.append(afterTag && !preformatted ? withoutLayout(token.group()) : token.group());
            }
            afterTag = !tag.isEmpty();
        }
        flush(passage, preformatted, markdown);
        return markdown.toString();
    }

    private static String withoutLayout(String text) {
        if (!text.startsWith("\n")) {
            return text;
        }
        return text.isBlank() && text.indexOf('\u00A0') < 0 && text.endsWith("\n") ? "" : text.substring(1);
    }

    private static void endLine(StringBuilder passage) {
        int start = passage.lastIndexOf("\n") + 1;
        if (passage.substring(start).isBlank()) {
            passage.setLength(start);
        } else {
            passage.append('\n');
        }
    }

    private static void flush(StringBuilder passage, boolean preformatted, StringBuilder markdown) {
        String text = passage.toString().replace('\u00A0', ' ').stripTrailing().replaceFirst("^\n+", "");
        passage.setLength(0);
        if (text.isEmpty()) {
            return;
        }
        String language =
                PYTHON.matcher(text).find() ? "python" : JAVA.matcher(text).find() ? "java" : "";
        boolean fence = !text.contains("```") && (preformatted || !language.isEmpty());
        markdown.append(markdown.isEmpty() ? "" : "\n")
                .append(fence ? "```" + language + "\n" + text + "\n```\n" : text + "\n");
    }

    private static String entity(String name, String asWritten) {
        if (!name.startsWith("#")) {
            return ENTITIES.getOrDefault(name, asWritten);
        }
        try {
            boolean hex = Names.lower(name).startsWith("#x");
            return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
        } catch (IllegalArgumentException noCharacter) {
            return asWritten;
        }
    }
}
