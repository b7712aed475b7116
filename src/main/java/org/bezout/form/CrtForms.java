package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Library;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** The Chinese remainder theorem and Garner's algorithm. */
final class CrtForms extends Forms {
    private static final List<String> PROBES = List.of(
            "[2, 3, 2], [3, 5, 7]",
            "[4, 2, 9], [5, 7, 11]",
            "[1, 3, 2], [3, 5, 4]",
            "[5, 3], [7, 13]",
            "[6, 1, 4], [11, 3, 7]",
            "[7, 2], [9, 8]",
            "[1, 2, 3, 5], [2, 3, 5, 7]",
            "[10, 3, 1], [13, 4, 5]");
    /** For routines that take just two congruences, or just three. */
    private static final List<String> MORE_PROBES =
            List.of("[3, 9], [5, 11]", "[10, 4], [17, 7]", "[2, 11], [3, 19]", "[12, 5], [23, 6]");

    private static final Slot X = Slot.of("x", Field.Type.INTEGER)
            .like((probe, value) -> congruent(value, probe.expected().integer("x"), product(probe.input())));
    private static final Slot DIGITS = Slot.of("digits", Field.Type.VECTOR)
            .inEitherOrder()
            .like((probe, value) -> value instanceof Value.Vector digits
                    && digits.items().size() == probe.input().vector("moduli").size()
                    && digits.items()
                            .get(0)
                            .equals(probe.input().vector("residues").get(0)));
    private static final List<Template> CRT = List.of(Template.of(Template.Use.IF_BEST, X));
    private static final List<Template> GARNER = List.of(
            Template.of(Template.Use.IF_FOUND, X, DIGITS.returnedOnly()),
            CRT.get(0),
            Template.of(Template.Use.IF_NOTHING_ELSE, DIGITS.returnedOnly()));

    private final boolean garner;
    private final Conduct conduct;
    private final List<Values> moreProbes;

    CrtForms(Task task) {
        super(task, PROBES);
        garner = task.id().equals("garner");
        conduct = new CrtConduct(task, garner);
        moreProbes = inputs(task, MORE_PROBES);
    }

    @Override
    public List<Values> probes(Layout layout) {
        List<Values> fitting = layout.fixedLength() == 0
                ? List.of()
                : Stream.concat(probes().stream(), moreProbes.stream())
                        .filter(layout::fits)
                        .toList();
        return fitting.size() > 1 ? fitting : probes();
    }

    @Override
    public Conduct conduct() {
        return conduct;
    }

    @Override
    public Set<Library> libraries() {
        return Set.of(Library.CRT);
    }

    @Override
    public Claim claim(Set<Word> words) {
        if (words.contains(Word.ASIDE) || !any(words, Word.CRT, Word.GARNER)) {
            return !only(words, Word.CONGRUENCE, Word.SYSTEM)
                    ? Claim.OTHER
                    : words.containsAll(Set.of(Word.CONGRUENCE, Word.SYSTEM)) ? Claim.FAMILY : Claim.SILENT;
        }
        return words.contains(Word.GARNER) == garner ? Claim.EXACT : Claim.OTHER;
    }

    @Override
    List<String> arguments() {
        return List.of(
                "residues, moduli",
                "pairs(residues, moduli)",
                "pairs(moduli, residues)",
                "dict(moduli, residues)",
                // For a solver of a·x ≡ b (mod m).
                "prefixed(1, pairs(residues, moduli))",
                "line(residues), line(moduli)",
                "commas(line(residues)), commas(line(moduli))",
                "objects(pairs(residues, moduli))",
                "objects(pairs(moduli, residues))");
    }

    @Override
    List<List<String>> itemByItem() {
        List<List<String>> ways = new ArrayList<>();
        for (int count : List.of(3, 2)) {
            for (List<String> lists : List.of(List.of("residues", "moduli"), List.of("moduli", "residues"))) {
                ways.add(IntStream.range(0, count)
                        .mapToObj(i -> "%s[%d], %s[%d]".formatted(lists.get(0), i, lists.get(1), i))
                        .toList());
                ways.add(lists.stream()
                        .map(list -> IntStream.range(0, count)
                                .mapToObj(i -> list + "[" + i + "]")
                                .collect(Collectors.joining(", ")))
                        .toList());
            }
        }
        return ways;
    }

    @Override
    String fillers() {
        return "count(moduli), product(moduli), degree(moduli), ones(moduli)";
    }

    @Override
    List<String> typed() {
        List<String> ways = Stream.of("residues, moduli", "moduli, residues")
                .flatMap(lists -> {
                    String lines = "line(" + lists.replace(", ", "), line(") + ")";
                    return Stream.of(
                            lines,
                            lines.replace("line(", "literal("),
                            "count(moduli), " + lines,
                            "count(moduli), " + lists,
                            "count(moduli), pairs(" + lists + ")",
                            "count(moduli), rows(pairs(" + lists + "))",
                            // For a program that reads until an empty line or zeros.
                            "rows(pairs(" + lists + ")), line()",
                            "pairs(" + lists + "), line(), line()",
                            "rows(pairs(" + lists + ")), line(0, 0)",
                            "pairs(" + lists + "), line(0), line(0)");
                })
                .collect(Collectors.toCollection(ArrayList::new));
        // For a solver of a·x ≡ b (mod m).
        ways.addAll(Stream.of(
                        "ones(moduli), residues, moduli",
                        "line(ones(moduli)), line(residues), line(moduli)",
                        "prefixed(1, pairs(residues, moduli))",
                        "rows(prefixed(1, pairs(residues, moduli)))")
                .map(way -> "count(moduli), " + way)
                .toList());
        return ways;
    }

    @Override
    List<Template> templates() {
        return garner ? GARNER : CRT;
    }

    @Override
    boolean mayLeaveOut(String slot) {
        return slot.equals("digits");
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        if (parts.has("x")) {
            return Optional.of(parts);
        }
        List<BigInteger> moduli = input.vector("moduli");
        if (!parts.has("digits") || parts.vector("digits").size() != moduli.size()) {
            return Optional.empty();
        }
        BigInteger x = BigInteger.ZERO;
        for (int i = moduli.size() - 1; i >= 0; i--) {
            x = x.multiply(moduli.get(i)).add(parts.vector("digits").get(i));
        }
        return Optional.of(Values.EMPTY.with("x", x).with("digits", parts.get("digits")));
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(Values.EMPTY.with("x", Value.NONE));
    }

    static BigInteger product(Values input) {
        return input.vector("moduli").stream().reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
