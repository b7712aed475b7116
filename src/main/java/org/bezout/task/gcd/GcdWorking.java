package org.bezout.task.gcd;

import static org.bezout.task.common.Numbers.powerOfTwo;
import static org.bezout.task.common.Show.cells;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.api.Bezout;
import org.bezout.reference.BinaryGcd;
import org.bezout.reference.Euclid;
import org.bezout.reference.ExtendedEuclid;
import org.bezout.reference.KnuthBinaryGcd;
import org.bezout.reference.Row;
import org.bezout.task.Working;
import org.bezout.task.common.Lists;
import org.bezout.text.Text;

/** The tables of the gcd algorithms. */
public final class GcdWorking {
    private GcdWorking() {}

    static Working plain(GcdAlgorithm algorithm, Pair pair) {
        List<List<Text>> rows = new ArrayList<>();
        BigInteger gcd = switch (algorithm) {
            case EUCLID ->
                Euclid.gcd(
                        pair.a(),
                        pair.b(),
                        step -> rows.add(cells(
                                step.dividend(),
                                step.divisor(),
                                step.dividend().divide(step.divisor()),
                                step.remainder())));
            case BINARY ->
                BinaryGcd.gcd(pair.a(), pair.b(), step -> rows.add(cells(label(step.move()), step.u(), step.v())));
            case KNUTH ->
                KnuthBinaryGcd.gcd(
                        pair.a(), pair.b(), step -> rows.add(cells("B" + step.number(), step.t(), step.u(), step.v())));
        };
        List<Text> columns = switch (algorithm) {
            case EUCLID -> cells("a", "b", Text.of("working.quotient"), Text.of("working.remainder"));
            case BINARY -> cells(Text.of("working.step"), "u", "v");
            case KNUTH -> cells(Text.of("working.step"), "t", "u", "v");
        };
        return new Working(columns, rows, conclusion(algorithm, pair, gcd));
    }

    static Working extended(GcdAlgorithm algorithm, Pair pair) {
        List<List<Text>> rows = new ArrayList<>();
        Bezout bezout = switch (algorithm) {
            case EUCLID -> euclid(pair, rows);
            case BINARY ->
                BinaryGcd.xgcd(
                        pair.a(),
                        pair.b(),
                        step -> rows.add(cells(
                                label(step.move()),
                                step.u().r(),
                                step.u().x(),
                                step.u().y(),
                                step.v().r(),
                                step.v().x(),
                                step.v().y())));
            case KNUTH ->
                KnuthBinaryGcd.xgcd(
                        pair.a(),
                        pair.b(),
                        step -> rows.add(
                                cells("Y" + step.number(), triple(step.t()), triple(step.u()), triple(step.v()))));
        };
        List<Text> columns = switch (algorithm) {
            case EUCLID -> cells(Text.of("working.quotient"), Text.of("working.remainder"), "x", "y");
            case BINARY -> cells(Text.of("working.step"), "u", "A", "B", "v", "C", "D");
            case KNUTH -> cells(Text.of("working.step"), "(t₁, t₂, t₃)", "(u₁, u₂, u₃)", "(v₁, v₂, v₃)");
        };
        Text identity = Text.of("working.identity", pair.identity(bezout.x(), bezout.y()));
        return new Working(columns, rows, Lists.plus(conclusion(algorithm, pair, bezout.gcd()), identity));
    }

    /** The table of the extended Euclidean algorithm, which also leads to inverses and solves congruences. */
    public static Working extendedEuclid(BigInteger a, BigInteger b) {
        return extended(GcdAlgorithm.EUCLID, new Pair(a, b));
    }

    private static Bezout euclid(Pair pair, List<List<Text>> rows) {
        List<Row> seen = new ArrayList<>();
        Bezout bezout = ExtendedEuclid.xgcd(pair.a(), pair.b(), seen::add);
        for (int i = 0; i < seen.size(); i++) {
            Object quotient =
                    i < 2 ? "" : seen.get(i - 2).r().divide(seen.get(i - 1).r());
            rows.add(cells(
                    quotient, seen.get(i).r(), seen.get(i).x(), seen.get(i).y()));
        }
        return bezout;
    }

    private static List<Text> conclusion(GcdAlgorithm algorithm, Pair pair, BigInteger gcd) {
        List<Text> lines = new ArrayList<>();
        if (!pair.equals(pair.abs())) {
            lines.add(Text.of("working.absolute"));
        }
        int twos = gcd.getLowestSetBit();
        if (algorithm != GcdAlgorithm.EUCLID
                && twos > 0
                && pair.a().signum() != 0
                && pair.b().signum() != 0) {
            lines.add(Text.of("working.common-twos", powerOfTwo(twos, 0), gcd.shiftRight(twos)));
        }
        lines.add(Text.of("working.gcd", pair.a(), pair.b(), gcd));
        return lines;
    }

    private static Text label(BinaryGcd.Move move) {
        return switch (move) {
            case START -> Text.of("working.start");
            case HALVE_U -> Text.verbatim("u ← u/2");
            case HALVE_V -> Text.verbatim("v ← v/2");
            case SUBTRACT_FROM_U -> Text.verbatim("u ← u - v");
            case SUBTRACT_FROM_V -> Text.verbatim("v ← v - u");
        };
    }

    /** In Knuth's order, the coefficients first. */
    private static String triple(Row row) {
        return "(" + row.x() + ", " + row.y() + ", " + row.r() + ")";
    }
}
