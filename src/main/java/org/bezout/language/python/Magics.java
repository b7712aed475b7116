package org.bezout.language.python;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns IPython's own lines into Python, line for line, so that places stay true. */
final class Magics {
    private static final Pattern TIMED = Pattern.compile("%time\\s+(.*)");
    private static final Pattern RUN = Pattern.compile("%run\\s+(?:\\./)?([\\w/]+)(?:\\.py)?\\s*");
    private static final Pattern NOT_PYTHON =
            Pattern.compile("[%!?].*|[\\w.]+\\?\\??|[\\w, ]+=\\s*[%!].*|(?:pip|conda) install .*|(?:cd|ls) [\\w./~]+");

    private int depth;
    private String quote = "";
    private boolean continued;

    private Magics() {}

    static String strip(String code) {
        Magics scanner = new Magics();
        StringJoiner python = new StringJoiner("\n");
        code.lines().forEach(line -> python.add(scanner.next(line)));
        return python.toString();
    }

    private String next(String line) {
        boolean startsStatement = depth == 0 && quote.isEmpty() && !continued;
        String python = startsStatement ? translate(line) : line;
        scan(python);
        return python;
    }

    private static String translate(String line) {
        String statement = line.strip();
        if (!NOT_PYTHON.matcher(statement).matches()) {
            return line;
        }
        String margin = line.substring(0, line.length() - line.stripLeading().length());
        Matcher timed = TIMED.matcher(statement);
        Matcher run = RUN.matcher(statement);
        if (timed.matches()) {
            return margin + timed.group(1);
        }
        return margin + (run.matches() ? "from " + run.group(1).replace('/', '.') + " import *" : "pass");
    }

    /** Follows brackets and strings: inside them a line may begin with the operator % or with !=. */
    private void scan(String line) {
        int at = 0;
        while (at < line.length() && (line.charAt(at) != '#' || !quote.isEmpty())) {
            char c = line.charAt(at);
            int width = c == '\\' ? 2 : 1;
            if (!quote.isEmpty()) {
                if (line.startsWith(quote, at)) {
                    width = quote.length();
                    quote = "";
                }
            } else if (c == '"' || c == '\'') {
                String triple = String.valueOf(c).repeat(3);
                quote = line.startsWith(triple, at) ? triple : String.valueOf(c);
                width = quote.length();
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth = Math.max(0, depth - 1);
            }
            at += width;
        }
        continued = at > line.length();
        if (quote.length() == 1 && !continued) {
            quote = "";
        }
    }
}
