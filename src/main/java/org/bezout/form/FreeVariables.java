package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.task.Values;

/** A solution set written as equations, such as {@code x1 = 2*x3 + 4; x2 = 5 - t (mod 7)}. */
final class FreeVariables {
    private static final Pattern NOISE = Pattern.compile("\\(?(?:mod|%) *\\d+\\)?|[()\\[\\]{}_*·]");
    private static final Pattern UNKNOWN = Pattern.compile("(?<![a-z])x\\d");
    private static final Pattern EQUATION = Pattern.compile("(?<![a-z])x(\\d{1,3}) *[=≡]([^\\n,;]*)");
    private static final Pattern ROW = Pattern.compile("1?(x\\d{1,3})((?:[+-]{1,2}\\d*+x\\d{1,3})++)=(-?\\d++)");
    private static final Pattern TERM = Pattern.compile("([+-]{0,2})(\\d{1,20000}+)?([a-z]\\d{0,3})?");
    private static final Pattern TUPLE = Pattern.compile("\\(([-+*\\w ;,]{1,20000}+)\\)$");
    private static final String CONSTANT = "";

    private FreeVariables() {}

    /**
     * An unknown with no equation, or with a word in place of one, is free.
     *
     * @param first the number of the first unknown
     */
    static Optional<Values> solutions(String raw, int unknowns, int first) {
        String text = withRowsSolved(NOISE.matcher(withTupleNamed(raw.toLowerCase(Locale.ROOT), unknowns, first))
                .replaceAll(""));
        Map<String, Map<String, BigInteger>> sums = new LinkedHashMap<>();
        IntStream.range(first, first + unknowns).forEach(i -> sums.put("x" + i, Map.of("x" + i, BigInteger.ONE)));
        Matcher equation = EQUATION.matcher(text);
        while (equation.find()) {
            String unknown = "x" + equation.group(1);
            if (!sums.containsKey(unknown)) {
                return Optional.empty();
            }
            sums.put(unknown, sum(equation.group(2).replace(" ", "")).orElse(Map.of(unknown, BigInteger.ONE)));
        }
        List<String> parameters = sums.values().stream()
                .flatMap(sum -> sum.keySet().stream())
                .filter(name -> !name.equals(CONSTANT))
                .distinct()
                .sorted()
                .toList();
        boolean solved = parameters.stream()
                .allMatch(name ->
                        sums.getOrDefault(name, Map.of(name, BigInteger.ONE)).containsKey(name));
        Function<String, List<BigInteger>> vector = name -> sums.values().stream()
                .map(sum -> sum.getOrDefault(name, BigInteger.ZERO))
                .toList();
        return solved && UNKNOWN.matcher(text).find()
                ? Optional.of(GaussForms.solutionSet(
                        vector.apply(CONSTANT), parameters.stream().map(vector).toList()))
                : Optional.empty();
    }

    /** Turns a last line such as {@code x = (2 + 3*c; c)} into an equation for each unknown. */
    private static String withTupleNamed(String text, int unknowns, int first) {
        Matcher tuple = TUPLE.matcher(text.strip());
        List<String> items = tuple.find() ? List.of(tuple.group(1).split("[;,]", -1)) : List.of();
        return items.size() != unknowns || EQUATION.matcher(text).find()
                ? text
                : IntStream.range(0, unknowns)
                        .mapToObj(i -> "x" + (first + i) + "=" + items.get(i))
                        .collect(Collectors.joining("\n"));
    }

    /** Turns the reduced rows that a text ends with, such as {@code x1 + 2x3 = 4}, into {@code x1 = 4 - 2x3}. */
    private static String withRowsSolved(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int i = lines.size() - 1; i >= 0 && lines.get(i).contains("="); i--) {
            Matcher row = ROW.matcher(lines.get(i).replace(" ", ""));
            if (row.matches()) {
                StringBuilder solved = new StringBuilder(row.group(1) + "=" + row.group(3));
                sum(row.group(2))
                        .orElse(Map.of())
                        .forEach((name, coefficient) ->
                                solved.append('+').append(coefficient.negate()).append(name));
                lines.set(i, solved.toString());
            }
        }
        return String.join("\n", lines);
    }

    private static Optional<Map<String, BigInteger>> sum(String text) {
        return Sums.read(text, TERM, term -> Objects.requireNonNullElse(term.group(3), CONSTANT));
    }
}
