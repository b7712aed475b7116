package org.bezout.form;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bezout.task.Value;
import org.bezout.task.Values;

/** Reads the solutions off an augmented matrix that a student has reduced. It does no elimination of its own. */
final class ReducedMatrix {
    private ReducedMatrix() {}

    /** Empty unless each non-zero row has an unknown that no other row has, or some row says 0 = c. */
    static Optional<Values> solutions(Values input, List<List<BigInteger>> matrix) {
        BigInteger p = input.integer("p");
        int unknowns = GaussForms.unknowns(input);
        if (!GaussForms.hasWidth(new Value.Matrix(matrix), unknowns + 1)
                || matrix.size() > input.matrix("a").size()) {
            return Optional.empty();
        }
        List<List<BigInteger>> rows = matrix.stream()
                .map(row -> row.stream().map(entry -> entry.mod(p)).toList())
                .filter(row -> row.stream().anyMatch(entry -> entry.signum() != 0))
                .toList();
        if (rows.stream().anyMatch(row -> row.subList(0, unknowns).stream().allMatch(entry -> entry.signum() == 0))) {
            return Optional.of(GaussForms.inconsistent());
        }
        Map<Integer, List<BigInteger>> byPivot = new HashMap<>();
        for (List<BigInteger> row : rows) {
            OptionalInt pivot = IntStream.range(0, unknowns)
                    .filter(column -> row.get(column).signum() != 0
                            && rows.stream()
                                            .filter(other -> other.get(column).signum() != 0)
                                            .count()
                                    == 1)
                    .findFirst();
            if (pivot.isEmpty()) {
                return Optional.empty();
            }
            BigInteger scale = row.get(pivot.getAsInt()).modInverse(p);
            byPivot.put(
                    pivot.getAsInt(),
                    row.stream().map(entry -> entry.multiply(scale).mod(p)).toList());
        }
        IntFunction<List<BigInteger>> column = source -> IntStream.range(0, unknowns)
                .mapToObj(i -> {
                    List<BigInteger> row = byPivot.get(i);
                    return row != null ? row.get(source) : i == source ? p.subtract(BigInteger.ONE) : BigInteger.ZERO;
                })
                .toList();
        return Optional.of(GaussForms.solutionSet(
                column.apply(unknowns),
                IntStream.range(0, unknowns)
                        .filter(free -> !byPivot.containsKey(free))
                        .mapToObj(column)
                        .toList()));
    }
}
