package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.wire.Datum;

/** Printed or returned text, seen as numbers, lists, lines and polynomials. */
final class Printout {
    /** The digits of {@code x1} are no number, and the minus of {@code 7-3} is no sign. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?<![\\d)])-)?(?<![A-Za-z_\\d])(?<!\\d\\.)\\d{1,20000}+(?:\\.\\d{1,400}+)?(?:[eE][+-]?\\d{1,3}(?!\\d))?");

    private static final Pattern LIST = Pattern.compile("\\[[-+.,\\deE\\s]*+]");
    private static final Pattern TUPLE = Pattern.compile("\\{[-,;\\d ]++}|\\([-,;\\d ]++\\)");
    private static final Pattern OPERATOR_AT_END = Pattern.compile("[\\w)] ?[*·×⋅+] ?$");
    private static final Pattern WRAPPER = Pattern.compile("(?:np|numpy)\\.\\w+|\u001b\\[[\\d;]*m");
    private static final Pattern REFUSAL = Pattern.compile(
            "(?iU)\\b(?:no|not|none|null|cannot|impossible|inconsistent|incompatible|unsolvable|error|invalid|must|нет|не|ошибка)\\b|n't|несовмест|невозмож|должн|отсутств");

    /**
     * A number in the text.
     *
     * @param label the word just before it, in lower case; empty if there is none
     * @param inFormula whether that word ends a formula, as y does in {@code a*x + b*y = 4}, and so names nothing
     */
    record Token(Datum value, int line, String label, boolean inFormula) {}

    private final String text;
    private final List<String> lines;

    Printout(String raw) {
        text = WRAPPER.matcher(raw).replaceAll("").replace('−', '-');
        lines = text.lines().toList();
    }

    /** The datum as text, if it is a string or a list of them. */
    static Optional<Printout> of(Datum datum) {
        List<Datum> lines = datum instanceof Datum.Seq seq
                ? seq.items().stream()
                        .filter(item -> !(item instanceof Datum.Null))
                        .toList()
                : List.of(datum);
        return lines.stream().allMatch(Datum.Str.class::isInstance)
                ? Optional.of(new Printout(
                        lines.stream().map(line -> ((Datum.Str) line).value()).collect(Collectors.joining("\n"))))
                : Optional.empty();
    }

    String text() {
        return text;
    }

    List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            Matcher number = NUMBER.matcher(lines.get(line));
            while (number.find()) {
                tokens.add(token(value(number.group()), line, number.start()));
            }
        }
        return tokens;
    }

    /** One of the views that a source can name; null for any other name. */
    Datum view(String name) {
        return switch (name) {
            case "numbers" -> numbers(text);
            case "after" -> byLabel();
            case "lists" -> lists(LIST);
            case "tuples" -> lists(TUPLE);
            case "lines" ->
                new Datum.Seq(lines.stream()
                        .map(Printout::numbers)
                        .filter(line -> !line.items().isEmpty())
                        .map(Datum.class::cast)
                        .toList());
            case "polynomials" -> new Datum.Seq(PolynomialText.findAll(text));
            default -> Datum.NULL;
        };
    }

    /** Whether the last line says in words that there is no answer. */
    boolean refuses() {
        return REFUSAL.matcher(lastLine()).find();
    }

    /** The last line with its numbers taken out: equal for answers that one print statement gave. */
    String wording() {
        return skeleton(lastLine());
    }

    /** The same for every line, whatever the length of its rows of numbers and the indexes of its variables. */
    Set<String> wordings() {
        return lines.stream()
                .map(line -> skeleton(line).replaceAll("[#\\d]+", "#"))
                .collect(Collectors.toSet());
    }

    /** The lines that look like rows of a trace, as more than three of them read alike. */
    Set<Integer> traceLines() {
        List<List<Integer>> kinds = IntStream.range(0, lines.size())
                .boxed()
                .collect(Collectors.groupingBy(line -> skeleton(lines.get(line))))
                .values()
                .stream()
                .filter(alike -> alike.size() > 3)
                .toList();
        // Where a step takes several lines, an answer may repeat some of them after the last whole step.
        int steps = kinds.stream().mapToInt(List::size).min().orElse(0);
        int end = kinds.stream()
                .filter(alike -> alike.size() == steps)
                .mapToInt(alike -> alike.get(steps - 1))
                .max()
                .orElse(0);
        return kinds.stream()
                .flatMap(alike -> alike.size() == steps + 1 && alike.get(steps) > end && alike.get(steps - 1) < end
                        ? alike.stream().limit(steps)
                        : alike.stream())
                .collect(Collectors.toSet());
    }

    /** The lines with as many numbers as a table's row, or as Bézout's identity written out. */
    Set<Integer> crowdedLines() {
        return IntStream.range(0, lines.size())
                .filter(line -> numbers(lines.get(line)).items().size() >= 5)
                .boxed()
                .collect(Collectors.toSet());
    }

    String lastLine() {
        return lines.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
    }

    /** A program that goes round ends with its next prompt. */
    String lastLineWithANumber() {
        return lines.stream().filter(line -> NUMBER.matcher(line).find()).reduce("", (earlier, later) -> later);
    }

    private Datum lists(Pattern brackets) {
        return new Datum.Seq(brackets.matcher(text)
                .results()
                .<Datum>map(list -> numbers(list.group()))
                .toList());
    }

    private Datum byLabel() {
        Map<String, Datum> last = new HashMap<>();
        tokens().stream()
                .sorted(Comparator.comparing(token -> !token.inFormula()))
                .forEach(token -> last.put(token.label(), token.value()));
        return new Datum.Struct(last);
    }

    private static String skeleton(String line) {
        return NUMBER.matcher(line).replaceAll("#").replace(" ", "");
    }

    private static Datum.Seq numbers(String text) {
        return new Datum.Seq(NUMBER.matcher(text)
                .results()
                .map(number -> value(number.group()))
                .toList());
    }

    private static Datum value(String number) {
        boolean whole = number.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        return whole ? Datum.of(new BigInteger(number)) : new Datum.Real(Double.parseDouble(number));
    }

    private Token token(Datum value, int lineNumber, int position) {
        String line = lines.get(lineNumber);
        int end = position;
        while (end > 0 && " \t:=".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        int start = end;
        while (start > 0 && Character.isLetterOrDigit(line.charAt(start - 1))) {
            start--;
        }
        boolean inFormula = OPERATOR_AT_END
                .matcher(line)
                .region(Math.max(0, start - 3), start)
                .find();
        String label = (start < end && Character.isLetter(line.charAt(start))) ? line.substring(start, end) : "";
        return new Token(value, lineNumber, label.toLowerCase(Locale.ROOT), inFormula);
    }
}
