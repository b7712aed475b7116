package org.bezout.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Parameter;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** How a task's input is given to a routine: a term for each argument, and {@code stdin(…)} for what is typed. */
public final class Layout {
    /** What is typed for a task that a program asks about first. */
    static final String EARLIER_PAIR = "12, 8";

    private static final Pattern MARK_AT_END = Pattern.compile("line\\([0, ]*\\)\\)$");

    private final List<Term> arguments;
    private final @Nullable Term typed;
    private final Map<String, Integer> lengths;

    Layout(List<Term> terms) {
        arguments = terms.stream().filter(term -> !term.name().equals("stdin")).toList();
        typed = terms.stream()
                .filter(term -> term.name().equals("stdin"))
                .findFirst()
                .orElse(null);
        lengths = terms.stream()
                .flatMap(Term::lengths)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
    }

    /** Reads a layout as reports spell it; empty unless it has a value for the sample input. */
    public static Optional<Layout> parse(String spelling, Values sample) {
        try {
            Layout layout = new Layout(Term.parseAll(spelling));
            layout.arguments(sample);
            layout.standardInput(sample);
            return Optional.of(layout);
        } catch (IllegalArgumentException notALayout) {
            return Optional.empty();
        }
    }

    /** The task's input fields in their order. */
    public static Layout natural(Task task) {
        return new Layout(task.inputFields().stream()
                .map(field -> new Term(field.name(), null))
                .toList());
    }

    public int size() {
        return arguments.size();
    }

    /** How many items of a list it takes one by one; 0 if it takes lists of any length. */
    public int fixedLength() {
        return lengths.values().stream().max(Integer::compare).orElse(0);
    }

    /** Whether the input's lists have the length that it takes. */
    public boolean fits(Values input) {
        return lengths.keySet().stream()
                .allMatch(list -> Data.of(input.get(list)) instanceof Datum.Seq items
                        && items.items().size() == fixedLength());
    }

    public boolean isNatural(Task task) {
        return toString().equals(natural(task).toString());
    }

    /** Whether the task's input fields are typed in their order, and nothing is passed. */
    public boolean isTypedNaturally(Task task) {
        return toString().equals("stdin(" + natural(task) + ")");
    }

    public List<Datum> arguments(Values input) {
        return arguments.stream().map(term -> term.evaluate(input)).toList();
    }

    /** Each number on a line of its own, but for those that {@code line} or {@code rows} put together. */
    public String standardInput(Values input) {
        return typed == null
                ? ""
                : Data.leaves(typed.evaluate(input))
                        .map(leaf -> (leaf instanceof Datum.Str line
                                        ? line.value()
                                        : leaf instanceof Datum.Int n
                                                ? n.value().toString()
                                                : "")
                                + "\n")
                        .collect(Collectors.joining());
    }

    /** The same with commas between the numbers of a typed line; empty if no line has several. */
    public Optional<Layout> withCommas() {
        if (typed == null
                || typed.operands() == null
                || typed.operands().stream().noneMatch(Term::isLine)) {
            return Optional.empty();
        }
        Term changed = new Term(
                "stdin",
                typed.operands().stream()
                        .map(term -> term.isLine() ? new Term("commas", List.of(term)) : term)
                        .toList());
        return Optional.of(
                new Layout(Stream.concat(arguments.stream(), Stream.of(changed)).toList()));
    }

    /** Whether the last line typed is no input, but marks its end. */
    public boolean endsWithAMark() {
        return typed != null && MARK_AT_END.matcher(typed.toString()).find();
    }

    /** What is typed to pick from a menu; empty without one. Each choice counts as a function of its own. */
    public String menuChoice() {
        return typed == null || typed.operands() == null
                ? ""
                : typed.operands().stream()
                        .filter(Term::isLiteral)
                        .map(Term::name)
                        .collect(Collectors.joining());
    }

    /** Whether its constants pick from a menu, and do not just answer an earlier task's question. */
    public boolean picksFromAMenu() {
        return !menuChoice().isEmpty() && !toString().contains("stdin(" + EARLIER_PAIR + ",");
    }

    /** Whether at least half of the parameters' names begin like the field that they are given. */
    public boolean agreesWith(List<Parameter> parameters) {
        return typed == null && 2 * agreements(parameters) >= arguments.size();
    }

    long agreements(List<Parameter> parameters) {
        return IntStream.range(0, Math.min(arguments.size(), parameters.size()))
                .filter(i -> arguments.get(i).operands() == null
                        && parameters
                                .get(i)
                                .name()
                                .regionMatches(true, 0, arguments.get(i).name(), 0, 1))
                .count();
    }

    @Override
    public String toString() {
        return Stream.concat(arguments.stream(), Stream.ofNullable(typed))
                .map(Term::toString)
                .collect(Collectors.joining(", "));
    }
}
