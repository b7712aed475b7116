package org.bezout.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bezout.api.SolutionSet;

/** Gauss–Jordan elimination over GF(p). */
public final class GaussJordan {
    /** A row operation on the augmented matrix. Rows count from 0. */
    public sealed interface Step {}

    /** Two rows changed places. */
    public record Swap(int row, int other) implements Step {}

    /** A row was multiplied by the inverse of its pivot. */
    public record Scale(int row, BigInteger factor, List<BigInteger> result) implements Step {}

    /** A multiple of the pivot's row was subtracted from a row. */
    public record Subtract(int row, BigInteger factor, int pivotRow, List<BigInteger> result) implements Step {}

    private final List<List<BigInteger>> rows = new ArrayList<>();
    /** The column of each row's pivot. Such a column holds 1 in that row and 0 in all others. */
    private final List<Integer> pivots = new ArrayList<>();

    private final int unknowns;
    private final BigInteger p;
    private final Observer<Step> observer;

    private GaussJordan(List<List<BigInteger>> a, List<BigInteger> b, BigInteger p, Observer<Step> observer) {
        this.unknowns = a.isEmpty() ? 0 : a.get(0).size();
        this.p = p;
        this.observer = observer;
        for (int i = 0; i < a.size(); i++) {
            List<BigInteger> row = new ArrayList<>(a.get(i));
            row.add(b.get(i));
            rows.add(row.stream().map(entry -> entry.mod(p)).toList());
        }
    }

    /**
     * All solutions of ax = b for a prime p, or empty when there are none. Row operations keep the solutions, and lead
     * to a form from which they can be read off. For n equations in m unknowns it takes O(n²m) multiplications.
     */
    public static Optional<SolutionSet> solve(
            List<List<BigInteger>> a, List<BigInteger> b, BigInteger p, Observer<Step> observer) {
        GaussJordan system = new GaussJordan(a, b, p, observer);
        for (int column = 0; column < system.unknowns; column++) {
            system.eliminate(column);
        }
        if (!system.isConsistent()) {
            return Optional.empty();
        }
        return Optional.of(new SolutionSet(system.particular(), system.basis()));
    }

    /** Gives the column a pivot, if an unused row has a non-zero entry there. Otherwise its unknown is free. */
    private void eliminate(int column) {
        int top = pivots.size();
        for (int row = top; row < rows.size(); row++) {
            if (rows.get(row).get(column).signum() != 0) {
                Collections.swap(rows, top, row);
                observer.see(new Swap(top, row));
                makePivotOne(top, column);
                clearColumn(top, column);
                pivots.add(column);
                return;
            }
        }
    }

    private void makePivotOne(int row, int column) {
        BigInteger inverse = Modular.inverse(rows.get(row).get(column), p).orElseThrow();
        rows.set(
                row,
                rows.get(row).stream()
                        .map(entry -> entry.multiply(inverse).mod(p))
                        .toList());
        observer.see(new Scale(row, inverse, rows.get(row)));
    }

    private void clearColumn(int pivotRow, int column) {
        for (int row = 0; row < rows.size(); row++) {
            if (row != pivotRow) {
                BigInteger factor = rows.get(row).get(column);
                rows.set(row, subtract(rows.get(row), factor, rows.get(pivotRow)));
                observer.see(new Subtract(row, factor, pivotRow, rows.get(row)));
            }
        }
    }

    private List<BigInteger> subtract(List<BigInteger> row, BigInteger factor, List<BigInteger> other) {
        List<BigInteger> difference = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            difference.add(row.get(i).subtract(factor.multiply(other.get(i))).mod(p));
        }
        return difference;
    }

    /** A row left without a pivot says 0 = c. */
    private boolean isConsistent() {
        for (int row = pivots.size(); row < rows.size(); row++) {
            if (rows.get(row).get(unknowns).signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** The solution in which every free unknown is 0. */
    private List<BigInteger> particular() {
        List<BigInteger> x = new ArrayList<>(Collections.nCopies(unknowns, ZERO));
        for (int row = 0; row < pivots.size(); row++) {
            x.set(pivots.get(row), rows.get(row).get(unknowns));
        }
        return x;
    }

    /** For each free unknown, the solution of ax = 0 in which it is 1 and the other free unknowns are 0. */
    private List<List<BigInteger>> basis() {
        List<List<BigInteger>> basis = new ArrayList<>();
        for (int free = 0; free < unknowns; free++) {
            if (!pivots.contains(free)) {
                List<BigInteger> x = new ArrayList<>(Collections.nCopies(unknowns, ZERO));
                x.set(free, ONE);
                for (int row = 0; row < pivots.size(); row++) {
                    x.set(pivots.get(row), rows.get(row).get(free).negate().mod(p));
                }
                basis.add(x);
            }
        }
        return basis;
    }
}
