package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/**
 * An expression over a task's input fields, such as {@code moduli} or {@code pairs(residues, moduli)}.
 *
 * @param operands null for a field, an item such as {@code moduli[0]}, an integer or {@code _}
 */
record Term(String name, @Nullable List<Term> operands) {
    static final String DEFAULT = "_";
    private static final int MAX_OUT_ARRAY = 1000;
    private static final Pattern ITEM = Pattern.compile("(\\w+)\\[(\\d)]");

    /** Reads a comma-separated list of terms; throws IllegalArgumentException on anything else. */
    static List<Term> parseAll(String text) {
        List<Term> terms = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                terms.add(parse(text.substring(start, i)));
                start = i + 1;
            }
        }
        if (!text.isBlank()) {
            terms.add(parse(text.substring(start)));
        }
        return terms;
    }

    static Term parse(String text) {
        String term = text.strip().toLowerCase(Locale.ROOT);
        int open = term.indexOf('(');
        if (open < 0) {
            return new Term(term, null);
        }
        if (!term.endsWith(")")) {
            throw new IllegalArgumentException(text);
        }
        return new Term(term.substring(0, open).strip(), parseAll(term.substring(open + 1, term.length() - 1)));
    }

    boolean isLine() {
        return name.equals("line") || name.equals("rows");
    }

    boolean isLiteral() {
        return operands == null && !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
    }

    /** The term's value; throws IllegalArgumentException when it has none for this input. */
    Datum evaluate(Values input) {
        if (operands == null) {
            return switch (name) {
                case DEFAULT -> Datum.NULL;
                case "true", "false" -> new Datum.Bool(name.equals("true"));
                default -> isLiteral() ? Datum.of(new BigInteger(name)) : field(input);
            };
        }
        List<Datum> values = new ArrayList<>();
        operands.forEach(operand -> values.add(operand.evaluate(input)));
        return switch (name + "/" + values.size()) {
            case "count/1" -> Datum.of(items(values.get(0)).size());
            case "degree/1" -> Datum.of(items(values.get(0)).size() - 1L);
            case "columns/1" ->
                Datum.of(items(values.get(0)).stream()
                        .findFirst()
                        .map(row -> items(row).size())
                        .orElse(0));
            case "product/1" ->
                Datum.of(Data.numbers(values.get(0)).stream().reduce(BigInteger.ONE, BigInteger::multiply));
            case "reversed/1" -> new Datum.Seq(Data.reversed(items(values.get(0))));
            case "column/1" -> each(values.get(0), item -> new Datum.Seq(List.of(item)));
            case "braces/1" ->
                Datum.of(Data.numbers(values.get(0)).stream()
                        .map(BigInteger::toString)
                        .collect(Collectors.joining(",", "{", "}")));
            case "literal/1" -> Datum.of(literal(values.get(0)));
            case "terms/1" -> terms(items(values.get(0)));
            case "text/1" -> Datum.of(PolynomialText.write(Data.numbers(values.get(0))));
            case "ones/1" -> each(values.get(0), item -> Datum.of(1));
            case "objects/1" -> each(values.get(0), row -> instance(new Datum.Seq(items(row))));
            case "rows/1" -> each(values.get(0), Term::line);
            case "commas/1" -> withCommas(values.get(0));
            case "out/1" -> zeros(values.get(0));
            case "pairs/2" -> zip(values, (left, right) -> new Datum.Seq(List.of(left, right)));
            case "prefixed/2" ->
                each(
                        values.get(1),
                        row -> new Datum.Seq(Stream.concat(Stream.of(values.get(0)), items(row).stream())
                                .toList()));
            case "dict/2" -> dictionary(zip(values, (key, value) -> new Datum.Seq(List.of(key, value))));
            case "augmented/2" ->
                zip(
                        values,
                        (row, last) -> new Datum.Seq(Stream.concat(items(row).stream(), Stream.of(last))
                                .toList()));
            default -> ofAnyLength(new Datum.Seq(values));
        };
    }

    private Datum ofAnyLength(Datum values) {
        return switch (name) {
            case "list", "stdin" -> values;
            case "line" -> line(values);
            case "commas" -> withCommas(values);
            case "new" -> instance(values);
            default -> throw new IllegalArgumentException(toString());
        };
    }

    /** For each list that it takes single items of, how many it must have. */
    Stream<Map.Entry<String, Integer>> lengths() {
        if (operands != null) {
            return operands.stream().flatMap(Term::lengths);
        }
        if (!name.endsWith("]")) {
            return Stream.empty();
        }
        Matcher item = ITEM.matcher(name);
        return item.matches()
                ? Stream.of(Map.entry(item.group(1), Integer.parseInt(item.group(2)) + 1))
                : Stream.empty();
    }

    private Datum field(Values input) {
        Matcher item = ITEM.matcher(name);
        if (name.endsWith("]") && item.matches()) {
            return items(new Term(item.group(1), null).field(input)).stream()
                    .skip(Integer.parseInt(item.group(2)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(name));
        }
        if (!input.has(name)) {
            throw new IllegalArgumentException(name);
        }
        return Data.of(input.get(name));
    }

    private static Datum line(Datum values) {
        return Datum.of(Data.numbers(values).stream().map(BigInteger::toString).collect(Collectors.joining(" ")));
    }

    /** A dictionary from each degree to its coefficient, without the zeros. */
    private static Datum terms(List<Datum> coefficients) {
        return dictionary(new Datum.Seq(IntStream.range(0, coefficients.size())
                .filter(i -> !coefficients.get(i).equals(Datum.of(0)))
                .<Datum>mapToObj(
                        i -> new Datum.Seq(List.of(Datum.of(coefficients.size() - 1L - i), coefficients.get(i))))
                .toList()));
    }

    private static Datum dictionary(Datum pairs) {
        return new Datum.Struct(Map.of("dict", pairs));
    }

    private static Datum instance(Datum arguments) {
        return new Datum.Struct(Map.of("new", arguments));
    }

    /** A number, a list or a matrix as Python writes it. */
    private static String literal(Datum value) {
        return value instanceof Datum.Seq list
                ? list.items().stream().map(Term::literal).collect(Collectors.joining(", ", "[", "]"))
                : Data.numbers(value).stream().map(BigInteger::toString).collect(Collectors.joining());
    }

    private Datum withCommas(Datum typed) {
        return typed instanceof Datum.Str line
                ? Datum.of(line.value().replace(' ', ','))
                : typed instanceof Datum.Seq ? each(typed, this::withCommas) : typed;
    }

    private Datum zeros(Datum length) {
        if (length instanceof Datum.Int count
                && count.value().signum() >= 0
                && count.value().compareTo(BigInteger.valueOf(MAX_OUT_ARRAY)) <= 0) {
            return new Datum.Seq(Collections.nCopies(count.value().intValue(), Datum.of(0)));
        }
        throw new IllegalArgumentException(toString());
    }

    private Datum each(Datum list, UnaryOperator<Datum> change) {
        return new Datum.Seq(items(list).stream().map(change).toList());
    }

    private Datum zip(List<Datum> lists, BiFunction<Datum, Datum, Datum> join) {
        List<Datum> left = items(lists.get(0));
        List<Datum> right = items(lists.get(1));
        if (left.size() != right.size()) {
            throw new IllegalArgumentException(toString());
        }
        return new Datum.Seq(IntStream.range(0, left.size())
                .mapToObj(i -> join.apply(left.get(i), right.get(i)))
                .toList());
    }

    private List<Datum> items(Datum list) {
        if (list instanceof Datum.Seq seq) {
            return seq.items();
        }
        throw new IllegalArgumentException(toString());
    }

    @Override
    public String toString() {
        return operands == null
                ? name
                : name + operands.stream().map(Term::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
