package org.bezout.task.gauss;

import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Primes;
import org.bezout.task.common.Shrinking;

/** The system ax = b over GF(p). */
record LinearSystem(List<List<BigInteger>> a, List<BigInteger> b, BigInteger p) {
    static LinearSystem of(Values input) {
        return new LinearSystem(input.matrix("a"), input.vector("b"), input.integer("p"));
    }

    /** From the rows of the matrix [a | b]. */
    static LinearSystem ofAugmented(List<List<BigInteger>> rows, BigInteger p) {
        return new LinearSystem(
                rows.stream()
                        .map(row -> List.copyOf(row.subList(0, row.size() - 1)))
                        .toList(),
                rows.stream().map(row -> row.get(row.size() - 1)).toList(),
                p);
    }

    static LinearSystem ofAugmented(long p, long[]... rows) {
        return ofAugmented(Arrays.stream(rows).map(Numbers::bigs).toList(), big(p));
    }

    Values values() {
        return Values.EMPTY.with("a", new Value.Matrix(a)).with("b", b).with("p", p);
    }

    int equations() {
        return a.size();
    }

    int unknowns() {
        return a.isEmpty() ? 0 : a.get(0).size();
    }

    List<List<BigInteger>> augmented() {
        return IntStream.range(0, equations())
                .mapToObj(i -> Lists.plus(a.get(i), b.get(i)))
                .toList();
    }

    LinearSystem modulo(BigInteger prime) {
        return ofAugmented(
                augmented().stream().map(row -> Numbers.mod(row, prime)).toList(), prime);
    }

    /** The left sides for these values of the unknowns. */
    List<BigInteger> times(List<BigInteger> x) {
        List<BigInteger> reduced = Numbers.mod(x, p);
        List<BigInteger> sums = new ArrayList<>();
        for (List<BigInteger> row : a) {
            BigInteger sum = ZERO;
            for (int j = 0; j < row.size(); j++) {
                sum = sum.add(row.get(j).multiply(reduced.get(j)));
            }
            sums.add(sum.mod(p));
        }
        return sums;
    }

    boolean isSolvedBy(List<BigInteger> x) {
        return x.size() == unknowns() && times(x).equals(Numbers.mod(b, p));
    }

    LinearSystem homogeneous() {
        return new LinearSystem(a, Collections.nCopies(equations(), ZERO), p);
    }

    int nullity() {
        return unknowns() - Span.of(a, p).dimension();
    }

    /** A system has no solution exactly when some combination of its equations reads 0 = c. */
    boolean isConsistent() {
        return !Span.of(augmented(), p).leadsAt(unknowns());
    }

    List<LinearSystem> moves() {
        List<LinearSystem> moves = new ArrayList<>();
        Primes.smaller(p).forEach(prime -> moves.add(modulo(prime)));
        int n = equations();
        int m = unknowns();
        if (n > 1 && m > 1) {
            moves.add(withoutRows(n / 2, n).withoutColumns(m / 2, m));
            moves.add(withoutRows(n - 1, n).withoutColumns(m - 1, m));
            moves.add(withoutRows(0, 1).withoutColumns(0, 1));
        }
        for (int i = 0; n > 1 && i < n; i++) {
            moves.add(withoutRows(i, i + 1));
        }
        for (int j = 0; m > 1 && j < m; j++) {
            moves.add(withoutColumns(j, j + 1));
        }
        moves.add(homogeneous());
        List<BigInteger> entries = augmented().stream().flatMap(List::stream).toList();
        Shrinking.smallerItems(entries).stream().limit(200).forEach(smaller -> moves.add(ofEntries(smaller, m, p)));
        return moves;
    }

    /** From the entries of [a | b], row after row. */
    static LinearSystem ofEntries(List<BigInteger> entries, int unknowns, BigInteger p) {
        int length = unknowns + 1;
        return ofAugmented(
                IntStream.range(0, entries.size() / length)
                        .mapToObj(i -> entries.subList(i * length, (i + 1) * length))
                        .toList(),
                p);
    }

    private LinearSystem withoutRows(int from, int to) {
        return new LinearSystem(Lists.without(a, from, to), Lists.without(b, from, to), p);
    }

    private LinearSystem withoutColumns(int from, int to) {
        return new LinearSystem(
                a.stream().map(row -> Lists.without(row, from, to)).toList(), b, p);
    }
}
