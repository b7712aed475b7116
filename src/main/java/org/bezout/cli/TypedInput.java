package org.bezout.cli;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;

/** Reads a task's input from the words of a command line: in the order of its fields, or as {@code name=value}. */
final class TypedInput {
    private static final Pattern NAMED = Pattern.compile("\\s*(\\p{L}+)\\s*=(.*)", Pattern.DOTALL);
    private static final Pattern UNFINISHED = Pattern.compile("[-−+=,;]\\s*$");
    private static final Pattern CONTINUATION = Pattern.compile("[-−+]$|[=,;]");

    private TypedInput() {}

    static Values read(Task task, List<String> words) {
        List<Field> fields = task.inputFields();
        boolean onlyIntegers = fields.stream().allMatch(field -> field.type() == Field.Type.INTEGER);
        List<String> arguments = rejoined(words);
        if (onlyIntegers && arguments.size() < fields.size()) {
            arguments = arguments.stream()
                    .flatMap(argument -> items(argument).stream())
                    .toList();
        }
        String names = fields.stream().map(Field::name).collect(Collectors.joining(" "));
        if (arguments.size() != fields.size()) {
            throw new BadInputException(
                    "cli.usage", Text.of("solve.count", task.id(), names, arguments.size()), "bezout solve");
        }
        Map<String, String> named = new HashMap<>();
        Deque<String> unnamed = new ArrayDeque<>();
        for (String argument : arguments) {
            Matcher matcher = NAMED.matcher(argument);
            if (!matcher.matches()) {
                unnamed.add(argument);
                continue;
            }
            String name = matcher.group(1).toLowerCase(Locale.ROOT);
            if (fields.stream().noneMatch(field -> field.name().equals(name))) {
                throw new BadInputException("solve.unknown-name", matcher.group(1), task.id(), names);
            }
            if (named.put(name, matcher.group(2)) != null) {
                throw new BadInputException("solve.twice", name);
            }
        }
        Values input = Values.EMPTY;
        for (Field field : fields) {
            input = input.with(
                    field.name(),
                    value(field, named.containsKey(field.name()) ? named.get(field.name()) : unnamed.remove()));
        }
        return input;
    }

    /** Puts together what the shell split at spaces: {@code [1, 3, 2]}, {@code x^2 - 1}, {@code a = 12}. */
    private static List<String> rejoined(List<String> words) {
        List<String> arguments = new ArrayList<>();
        for (String word : words) {
            int last = arguments.size() - 1;
            String before = last < 0 ? "" : arguments.get(last);
            if (before.endsWith("],") && openBrackets(before) == 0) {
                arguments.set(last, before.substring(0, before.length() - 1));
                arguments.add(word);
            } else if (last >= 0
                    && (openBrackets(before) > 0
                            || UNFINISHED.matcher(before).find()
                            || CONTINUATION.matcher(word).lookingAt())) {
                arguments.set(last, before + " " + word);
            } else {
                arguments.add(word);
            }
        }
        return arguments;
    }

    private static int openBrackets(String text) {
        return text.chars()
                .map(c -> "[(".indexOf(c) >= 0 ? 1 : "])".indexOf(c) >= 0 ? -1 : 0)
                .sum();
    }

    private static Value value(Field field, String typed) {
        String name = field.name();
        return switch (field.type()) {
            case INTEGER -> new Value.Int(Expression.integer(name, unbracketed(typed)));
            case VECTOR -> new Value.Vector(integers(name, typed));
            case POLYNOMIAL ->
                new Value.Vector(
                        Expression.hasVariable(typed) ? Expression.polynomial(name, typed) : integers(name, typed));
            case MATRIX ->
                new Value.Matrix(
                        rows(typed).stream().map(row -> integers(name, row)).toList());
            case FLAG -> throw new IllegalArgumentException("No input holds a flag: " + name);
        };
    }

    private static List<String> rows(String matrix) {
        String inside = unbracketed(matrix);
        return inside.isEmpty() ? List.of() : List.of(inside.split(";|(?<=[\\])])\\s*,?\\s*(?=[\\[(])", -1));
    }

    private static List<BigInteger> integers(String name, String list) {
        return items(list).stream().map(item -> Expression.integer(name, item)).toList();
    }

    /** Split at commas or semicolons, or at spaces if there are none. */
    private static List<String> items(String list) {
        String inside = unbracketed(list);
        String separator = inside.contains(",") || inside.contains(";") ? "[,;]" : "(?<![-−+=\\s])\\s++(?![-−+]\\s|=)";
        return inside.isEmpty() ? List.of() : List.of(inside.split(separator, -1));
    }

    /** Without the brackets that enclose all of it, if there are such. */
    private static String unbracketed(String text) {
        String stripped = text.strip();
        if (!stripped.matches("(?s)\\[.*]|\\(.*\\)")) {
            return stripped;
        }
        String inside = stripped.substring(1, stripped.length() - 1);
        return inside.matches("(?s)[^\\[(]*[\\])].*") ? stripped : inside.strip();
    }
}
