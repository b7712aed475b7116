package org.bezout.task.gauss;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bezout.api.SolutionSet;
import org.bezout.reference.GaussJordan;
import org.bezout.task.Working;
import org.bezout.task.common.Lists;
import org.bezout.task.common.Show;
import org.bezout.text.Text;

/** The row operations, one a line with the row that each gives, and the solutions by their free unknowns. */
final class GaussWorking {
    private final List<List<BigInteger>> matrix;
    private final List<List<Text>> lines = new ArrayList<>();

    private GaussWorking(LinearSystem system) {
        matrix = new ArrayList<>(system.modulo(system.p()).augmented());
    }

    static Working of(LinearSystem system) {
        GaussWorking working = new GaussWorking(system);
        working.writeMatrix("working.gauss.given");
        Optional<SolutionSet> solutions = GaussJordan.solve(system.a(), system.b(), system.p(), working::follow);
        if (working.lines.size() > system.equations()) {
            working.writeMatrix("working.gauss.result");
        }
        List<Text> columns = new ArrayList<>(List.of(Text.of("working.step")));
        for (int j = 0; j < system.unknowns(); j++) {
            columns.add(Text.verbatim(Show.indexed("x", j)));
        }
        columns.add(Text.verbatim("b"));
        List<Text> conclusion = new ArrayList<>(
                List.of(Text.of("working.gauss.rank", system.unknowns() - system.nullity(), system.p())));
        conclusion.addAll(
                solutions.map(GaussWorking::byFreeUnknowns).orElseGet(() -> List.of(Text.of("working.gauss.none"))));
        return new Working(columns, working.lines, conclusion);
    }

    /** In the reference's basis, each vector ends with a 1 at its own free unknown. */
    static List<Integer> freeUnknowns(SolutionSet solutions) {
        return solutions.basis().stream().map(vector -> vector.lastIndexOf(ONE)).toList();
    }

    static List<Text> byFreeUnknowns(SolutionSet solutions) {
        List<Integer> free = freeUnknowns(solutions);
        List<String> names = free.stream().map(j -> Show.indexed("x", j)).toList();
        List<Text> lines = new ArrayList<>();
        for (int j = 0; j < solutions.particular().size(); j++) {
            if (!free.contains(j)) {
                List<BigInteger> coefficients = new ArrayList<>();
                for (List<BigInteger> vector : solutions.basis()) {
                    coefficients.add(vector.get(j));
                }
                coefficients.add(solutions.particular().get(j));
                lines.add(Text.verbatim(
                        Show.indexed("x", j) + " = " + Show.sum(coefficients, Lists.plus(names, "")::get)));
            }
        }
        if (!free.isEmpty()) {
            lines.add(Text.of("working.gauss.free", String.join(", ", names)));
        }
        return lines;
    }

    /** Operations that change nothing are left out, as they would be by hand. */
    private void follow(GaussJordan.Step step) {
        if (step instanceof GaussJordan.Swap swap && swap.row() != swap.other()) {
            Collections.swap(matrix, swap.row(), swap.other());
            write(Text.verbatim(name(swap.row()) + " ↔ " + name(swap.other())), swap.row());
            write(Text.verbatim(""), swap.other());
        } else if (step instanceof GaussJordan.Scale scale && !scale.factor().equals(ONE)) {
            replace(scale.row(), scale.factor() + "·" + name(scale.row()), scale.result());
        } else if (step instanceof GaussJordan.Subtract subtract
                && subtract.factor().signum() != 0) {
            replace(
                    subtract.row(),
                    name(subtract.row()) + " - " + subtract.factor() + "·" + name(subtract.pivotRow()),
                    subtract.result());
        }
    }

    private void replace(int row, String formula, List<BigInteger> result) {
        matrix.set(row, result);
        write(Text.verbatim(name(row) + " ← " + formula), row);
    }

    private void writeMatrix(String key) {
        for (int row = 0; row < matrix.size(); row++) {
            write(Text.of(key, name(row)), row);
        }
    }

    private void write(Text label, int row) {
        lines.add(Show.cells(
                Stream.concat(Stream.of(label), matrix.get(row).stream()).toArray()));
    }

    private static String name(int row) {
        return Show.indexed("R", row);
    }
}
