package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Library;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.poly.PolyXgcdTask;

/** Division, the extended gcd over GF(p) and the gcd over Z. */
final class PolynomialForms extends Forms {
    /** Most have a common factor, and none that is a palindrome, which would hide the order of the coefficients. */
    private static final List<String> OVER_FIELD = List.of(
            "[1, 3, 5, 6], [1, 6, 1], 7",
            "[2, 7, 4, 3], [3, 0, 6], 11",
            "[1, 5, 1, 7, 4], [1, 3, 7, 5], 11",
            "[3, 4, 5, 6, 3, 2, 1, 9, 5], [3, 4, 5, 4, 3, 2], 11",
            "[1, 0, 2, 3], [2, 1, 2], 5",
            "[4, 7, 1, 7, 10], [2, 0, 2], 13",
            "[1, 2, 0, 1, 2], [1, 3, 2, 0], 5",
            "[2, 0, 1, 5], [1, 4], 7");

    /** Reversing both polynomials just reverses their gcd, unless x divides them. Only such probes show the order. */
    private static final List<String> OVER_INTEGERS = List.of(
            "[1, 2, 1, 2], [1, 3, 4, 4]",
            "[1, 4, 3, 0], [1, 3, 0]",
            "[1, 1, -2, 0, 0], [1, 5, 6, 0]",
            "[2, -1, -1, -3], [2, -3, 4, -6]",
            "[1, 2, 4, 2, 3], [1, 3, 7, 7, 6]",
            "[3, 1, 0, 6, 2], [3, 4, 4, 1]",
            "[2, 4, 2, 4], [4, 12, 16, 16]",
            "[6, -3, -3, -9], [6, -9, 12, -18]",
            "[1, -2, 1, -2], [1, 3, -10]",
            "[2, 5, 7, 10, 6], [2, 1, -3]");

    private final List<Template> templates;

    PolynomialForms(Task task) {
        super(task, task.inputFields().size() == 2 ? OVER_INTEGERS : OVER_FIELD);
        List<Slot> slots = new ArrayList<>();
        for (Field field : task.answerFields()) {
            Slot slot = Slot.of(field.name(), Field.Type.POLYNOMIAL);
            slots.add(
                    slots.isEmpty()
                            ? slot.like((probe, value) -> isMultiple(
                                    probe.input(), value, probe.expected().vector(field.name())))
                            : field.name().equals("v") ? slot.after("u") : slot);
        }
        Template whole = new Template(Template.Use.IF_BEST, slots);
        templates = slots.size() == 3
                ? List.of(whole, new Template(Template.Use.IF_NOTHING_ELSE, slots.subList(1, 3)))
                : overField()
                        ? List.of(whole)
                        : List.of(
                                whole,
                                Template.of(
                                        Template.Use.IF_BEST,
                                        slots.get(0),
                                        Slot.of("content", Field.Type.INTEGER).returnedOnly()));
    }

    /** Whether the value is the expected polynomial times a constant. */
    private static boolean isMultiple(Values input, Value value, List<BigInteger> expected) {
        UnaryOperator<BigInteger> reduce = n -> input.has("p") ? n.mod(input.integer("p")) : n;
        List<BigInteger> given = value instanceof Value.Vector vector
                ? vector.items().stream()
                        .map(reduce)
                        .dropWhile(n -> n.signum() == 0)
                        .toList()
                : List.of();
        return given.size() == expected.size()
                && IntStream.range(0, given.size())
                        .allMatch(i -> reduce.apply(given.get(i)
                                                .multiply(expected.get(0))
                                                .subtract(expected.get(i).multiply(given.get(0))))
                                        .signum()
                                == 0);
    }

    private boolean divides() {
        return task().id().equals("poly-divide");
    }

    private boolean overField() {
        return task().inputFields().size() > 2;
    }

    @Override
    public Set<Library> libraries() {
        return Set.of(divides() ? Library.POLY_DIVIDE : Library.POLY_GCD);
    }

    @Override
    public Claim claim(Set<Word> words) {
        boolean aboutGcd = any(words, Word.GCD, Word.EUCLID, Word.EXTENDED);
        boolean agrees = divides()
                ? words.contains(Word.DIVISION) && !aboutGcd
                : aboutGcd && words.contains(Word.EXTENDED) == overField();
        if (agrees && !any(words, Word.ASIDE, Word.BINARY)) {
            return words.contains(Word.POLYNOMIAL) ? Claim.EXACT : Claim.SILENT;
        }
        if (aboutGcd && !divides() && !any(words, Word.ASIDE, Word.BINARY)) {
            return words.contains(Word.POLYNOMIAL) ? Claim.FAMILY : Claim.SILENT;
        }
        return only(words, Word.POLYNOMIAL) ? Claim.SILENT : Claim.OTHER;
    }

    @Override
    List<String> arguments() {
        List<String> ways = overField()
                ? List.of(
                        "F, G, p",
                        "new(F, p), new(G, p)",
                        "new(p, F), new(p, G)",
                        "new(F), new(G), p",
                        "new(F, p), new(G, p), p",
                        "F, p, new(G, p)",
                        "F, p, new(p, G)",
                        "F, new(G), p",
                        // For code with a class for the field.
                        "F, G, new(p)",
                        "new(F, new(p)), new(G, new(p))",
                        "F, new(p), new(G, new(p))",
                        "braces(F), braces(G), p",
                        "braces(F), braces(G), line(p)",
                        "line(F), line(G), p",
                        "text(f), text(g), p",
                        "new(text(f)), new(text(g)), p",
                        "new(text(f), p), new(text(g), p)",
                        "terms(f), terms(g), p",
                        "new(terms(f), p), new(terms(g), p)")
                : List.of(
                        "F, G",
                        "new(F), new(G)",
                        "F, new(G)",
                        "line(F), line(G)",
                        "text(f), text(g)",
                        "new(text(f)), new(text(g))",
                        "terms(f), terms(g)",
                        "new(terms(f)), new(terms(g))",
                        "terms(f), new(terms(g))");
        return inBothOrders(ways);
    }

    @Override
    Set<String> fieldsInOrder() {
        return Set.of("f", "g");
    }

    @Override
    List<String> typed() {
        List<String> ways = List.of(
                "line(F), line(G)",
                "degree(f), line(F), degree(g), line(G)",
                "count(f), line(F), count(g), line(G)",
                "degree(f), F, degree(g), G",
                "count(f), F, count(g), G",
                "literal(F), literal(G)",
                "text(f), text(g)");
        return inBothOrders(
                overField()
                        ? ways.stream()
                                .flatMap(way -> Stream.of("p, " + way, way + ", p"))
                                .toList()
                        : ways);
    }

    private static List<String> inBothOrders(List<String> ways) {
        return ways.stream()
                .flatMap(way -> Stream.of(
                        way.toLowerCase(Locale.ROOT),
                        way.replace("F", "reversed(f)").replace("G", "reversed(g)")))
                .distinct()
                .toList();
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        if (parts.has("u") && !parts.has("gcd")) {
            return Optional.of(parts.with("gcd", PolyXgcdTask.combined(input, parts)));
        }
        return Optional.of(
                !parts.has("content")
                        ? parts
                        : Values.EMPTY.with(
                                "gcd",
                                parts.vector("gcd").stream()
                                        .map(parts.integer("content")::multiply)
                                        .toList()));
    }

    @Override
    List<Template> templates() {
        return templates;
    }
}
