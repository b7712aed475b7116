package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Library;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** Linear systems over GF(p). */
final class GaussForms extends Forms {
    /** Half are square and regular with no zero pivot, which even the simplest elimination solves. */
    private static final List<String> PROBES = List.of(
            "[[2, 1], [1, 3]], [3, 6], 7",
            "[[1, 2, 3], [2, 5, 3], [1, 0, 8]], [4, 7, 9], 11",
            "[[3, 2], [5, 7]], [1, 9], 13",
            "[[2, 1, 1], [1, 3, 2], [1, 0, 3]], [4, 5, 1], 7",
            "[[1, 4], [2, 2]], [2, 3], 5",
            "[[1, 2, 1], [2, 4, 3]], [3, 2], 5",
            "[[1, 2], [2, 4]], [3, 6], 7",
            "[[1, 0, 5, 3], [2, 5, 0, 4], [0, 2, 3, 2]], [2, 1, 3], 7",
            "[[1, 3, 2], [2, 1, 5]], [4, 6], 11",
            "[[1, 1], [1, 2], [2, 3]], [3, 4, 2], 5",
            "[[1, 2], [2, 4]], [3, 1], 7",
            "[[1, 1, 2], [0, 1, 1], [1, 2, 3]], [1, 2, 4], 5");

    private static final Pattern FREE =
            Pattern.compile("(?iU)general|free|\\bany|infinit|общее|свобод|любы|произвольн|бесконеч");

    private static final Slot PARTICULAR = Slot.of("particular", Field.Type.VECTOR)
            .like((probe, value) -> value instanceof Value.Vector x
                    && x.items().size() == unknowns(probe.input())
                    && firstRowHolds(probe.input(), x.items()));
    private static final Slot BASIS = Slot.of("basis", Field.Type.MATRIX)
            .like((probe, value) -> value instanceof Value.Matrix basis
                    && isUnderdetermined(probe)
                    && basis.rows().size() == probe.expected().matrix("basis").size()
                    && hasWidth(basis, unknowns(probe.input())));
    private static final Slot VECTORS = Slot.of("vectors", Field.Type.MATRIX)
            .like((probe, value) ->
                    value instanceof Value.Matrix lists && isPoint(probe, pointAndBasis(probe.input(), lists.rows())));
    private static final Slot REDUCED = Slot.of("reduced", Field.Type.MATRIX)
            .like((probe, value) -> value instanceof Value.Matrix matrix
                    && isPoint(probe, ReducedMatrix.solutions(probe.input(), matrix.rows())));
    private static final Slot SOLUTIONS = Slot.of("solutions", Field.Type.MATRIX)
            .like((probe, value) -> value instanceof Value.Matrix all
                    && !all.rows().isEmpty()
                    && all.rows().stream().allMatch(x -> PARTICULAR.resembles().test(probe, new Value.Vector(x))));

    /** A stated answer comes before the reduced matrix, which may be right though what is read off it is wrong. */
    private static final List<Template> TEMPLATES = List.of(
            Template.of(Template.Use.IF_FOUND, PARTICULAR, BASIS),
            Template.of(Template.Use.IF_BEST, PARTICULAR),
            Template.of(Template.Use.IF_BEST, VECTORS),
            Template.of(Template.Use.IF_BEST, SOLUTIONS),
            Template.of(Template.Use.IF_BEST, Slot.text("equations").like(PARTICULAR.resembles())),
            Template.of(Template.Use.IF_BEST, Slot.text("equations-from-0").like(PARTICULAR.resembles())),
            Template.of(Template.Use.IF_NO_OTHER, REDUCED));

    private final Conduct conduct = new GaussConduct(this);

    GaussForms(Task task) {
        super(task, PROBES);
    }

    @Override
    public Conduct conduct() {
        return conduct;
    }

    @Override
    public Set<Library> libraries() {
        return Set.of(Library.LINEAR_SYSTEM);
    }

    @Override
    public Claim claim(Set<Word> words) {
        return words.contains(Word.GAUSS) && !any(words, Word.ASIDE, Word.CRT)
                ? Claim.EXACT
                : only(words, Word.SYSTEM) ? Claim.SILENT : Claim.OTHER;
    }

    @Override
    List<String> arguments() {
        return List.of("a, b, p", "augmented(a, b), p", "a, column(b), p");
    }

    @Override
    String fillers() {
        return "count(a), columns(a), out(columns(a))";
    }

    @Override
    List<String> typed() {
        List<String> ways = new ArrayList<>();
        for (String size : List.of("count(a), columns(a)", "count(a)")) {
            for (String system :
                    List.of("rows(augmented(a, b))", "rows(a), line(b)", "augmented(a, b)", "rows(a), b", "a, b")) {
                Stream.of(
                                "%s, p, %s",
                                "p, %s, %s", "%s, %s, p", "line(%s, p), %s", "p, line(%s), %s", "line(%s), p, %s")
                        .forEach(way -> ways.add(way.formatted(size, system)));
            }
        }
        ways.addAll(List.of(
                "p, rows(augmented(a, b))",
                "literal(a), literal(b), p",
                "p, literal(a), literal(b)",
                "literal(augmented(a, b)), p",
                "p, literal(augmented(a, b))"));
        return ways;
    }

    @Override
    List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    boolean mayLeaveOut(String slot) {
        return slot.equals("basis");
    }

    @Override
    Optional<Values> complete(Values input, Values parts) {
        if (parts.has("reduced")) {
            return ReducedMatrix.solutions(input, parts.matrix("reduced"));
        }
        if (parts.has("vectors")) {
            return pointAndBasis(input, parts.matrix("vectors"));
        }
        if (parts.has("solutions")) {
            return listed(input, parts.matrix("solutions"));
        }
        if (parts.vector("particular").isEmpty() && unknowns(input) > 0) {
            return noSolution();
        }
        return Optional.of(
                solutionSet(parts.vector("particular"), parts.has("basis") ? parts.matrix("basis") : List.of()));
    }

    @Override
    Optional<Values> fromText(String slot, Values input, Printout text) {
        // Where every unknown is free, there may be no equation to print.
        boolean allFree = Data.numbers(Data.of(input.get("a"))).stream()
                        .allMatch(n -> n.mod(input.integer("p")).signum() == 0)
                && FREE.matcher(text.lastLine()).find();
        int first = slot.equals("equations") ? 1 : 0;
        return FreeVariables.solutions(text.text() + (allFree ? "\nx" + first : ""), unknowns(input), first);
    }

    /** The last run of lists with an entry for each unknown: one solution, and then the basis. */
    private static Optional<Values> pointAndBasis(Values input, List<List<BigInteger>> lists) {
        Predicate<List<BigInteger>> isVector = list -> list.size() == unknowns(input);
        List<List<BigInteger>> run = Data.reversed(Data.reversed(lists).stream()
                .dropWhile(isVector.negate())
                .takeWhile(isVector)
                .toList());
        return run.isEmpty() ? Optional.empty() : Optional.of(solutionSet(run.get(0), run.subList(1, run.size())));
    }

    /** A list of all solutions spans the set only if none is left out. */
    private Optional<Values> listed(Values input, List<List<BigInteger>> solutions) {
        BigInteger p = input.integer("p");
        List<List<BigInteger>> all = solutions.stream()
                .map(x -> x.stream().map(entry -> entry.mod(p)).toList())
                .distinct()
                .toList();
        if (all.isEmpty() || !hasWidth(new Value.Matrix(all), unknowns(input))) {
            return all.isEmpty() ? noSolution() : Optional.empty();
        }
        Values expected = task().solve(input);
        boolean leavesSomeOut = isSolved(expected)
                && BigInteger.valueOf(all.size())
                                .compareTo(p.pow(expected.matrix("basis").size()))
                        < 0;
        List<BigInteger> first = all.get(0);
        return Optional.of(solutionSet(
                first,
                leavesSomeOut
                        ? List.of()
                        : all.stream()
                                .skip(1)
                                .map(x -> IntStream.range(0, x.size())
                                        .mapToObj(i -> x.get(i).subtract(first.get(i)))
                                        .toList())
                                .toList()));
    }

    @Override
    Optional<Values> noSolution() {
        return Optional.of(inconsistent());
    }

    static Values inconsistent() {
        return Values.EMPTY.with("consistent", new Value.Flag(false));
    }

    static Values solutionSet(List<BigInteger> particular, List<List<BigInteger>> basis) {
        return Values.EMPTY
                .with("consistent", new Value.Flag(true))
                .with("particular", particular)
                .with("basis", new Value.Matrix(basis));
    }

    static boolean isUnderdetermined(Probe probe) {
        return probe.expected().has("basis")
                && !probe.expected().matrix("basis").isEmpty();
    }

    private static boolean isPoint(Probe probe, Optional<Values> set) {
        return set.filter(found -> PARTICULAR.resembles().test(probe, found.get("particular")))
                .isPresent();
    }

    static int unknowns(Values input) {
        return input.matrix("a").isEmpty() ? 0 : input.matrix("a").get(0).size();
    }

    static boolean hasWidth(Value.Matrix matrix, int width) {
        return matrix.rows().stream().allMatch(row -> row.size() == width);
    }

    static boolean firstRowHolds(Values input, List<BigInteger> x) {
        List<BigInteger> row = input.matrix("a").get(0);
        BigInteger sum = IntStream.range(0, x.size())
                .mapToObj(i -> row.get(i).multiply(x.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::add);
        return congruent(new Value.Int(sum), input.vector("b").get(0), input.integer("p"));
    }
}
