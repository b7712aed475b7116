package org.bezout.language.java.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Spells out the conveniences that a student's Java had and this one lacks. */
final class Backports {
    private static final String READ_LINE = "new java.util.Scanner(System.in).nextLine()";
    private static final Pattern RECEIVER = Pattern.compile("(?<![\\w.)\\]])[\\p{L}_][\\p{L}\\w.]*$");
    private static final int LONGEST_RECEIVER = 80;

    /** What follows the dot in a call on a list, and what Java 17 has for it. */
    private static final Map<String, String> ON_LISTS = Map.of(
            ".getFirst()", ".get(0)",
            ".getLast()", ".get(LIST.size() - 1)",
            ".removeFirst()", ".remove(0)",
            ".removeLast()", ".remove(LIST.size() - 1)",
            ".addFirst(", ".add(0, ",
            ".addLast(", ".add(");

    private static final Map<String, String> CONSOLE = new TreeMap<>(Map.of(
            "IO.print",
            "System.out.print",
            "IO.readln()",
            READ_LINE,
            "IO.readln(\"",
            "((java.util.function.UnaryOperator<String>) $ -> { System.out.print($); return " + READ_LINE
                    + "; }).apply(\""));

    private static final Pattern PAIR_IMPORT = Pattern.compile("import +javafx\\.util\\.(?:Pair|\\*) *;");

    private Backports() {}

    /** Rewrites what the errors point at; says whether there was anything. */
    static boolean apply(Source source, List<Diagnostic<? extends JavaFileObject>> errors) {
        String before = source.text();
        StringBuilder text = new StringBuilder(before);
        boolean importsPair = PAIR_IMPORT.matcher(before).find();
        errors.stream()
                .filter(Complaint::isUnknownName)
                .map(error -> Map.entry((int) error.getPosition(), error.getMessage(Locale.ROOT)))
                .filter(error -> error.getKey() >= 0)
                .sorted(Map.Entry.<Integer, String>comparingByKey().reversed())
                .distinct()
                .forEach(error -> mend(text, error.getKey(), error.getValue(), importsPair));
        source.rewrite(text.toString());
        return !before.contentEquals(text);
    }

    private static void mend(StringBuilder text, int at, String message, boolean importsPair) {
        if (importsPair && message.contains("class Pair")) {
            replace(text, at, "Pair", "java.util.AbstractMap.SimpleEntry");
        } else if (message.contains("variable IO")) {
            CONSOLE.forEach((later, earlier) -> replace(text, at, later, earlier));
        } else if (message.matches("(?s).*location:.*java\\.util\\.(?:ArrayList|List|Vector|Stack)\\b.*")) {
            Matcher list = RECEIVER.matcher(text.substring(Math.max(0, at - LONGEST_RECEIVER), at));
            if (list.find()) {
                ON_LISTS.forEach((later, earlier) -> replace(text, at, later, earlier.replace("LIST", list.group())));
            }
        }
    }

    private static void replace(StringBuilder text, int at, String expected, String replacement) {
        if (text.indexOf(expected, at) == at) {
            text.replace(at, at + expected.length(), replacement);
        }
    }
}
