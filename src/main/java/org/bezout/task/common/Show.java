package org.bezout.task.common;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bezout.text.Text;

/** Numbers, lists and sums as they appear in messages and worked steps. */
public final class Show {
    /** A student's answer may be enormous, and a message must stay readable. */
    private static final int WIDEST_SHOWN = 8192;

    private static final int MOST_ITEMS_SHOWN = 100;

    private Show() {}

    public static String number(BigInteger n) {
        return n.bitLength() <= WIDEST_SHOWN ? n.toString() : (n.signum() < 0 ? "≈-2^" : "≈2^") + n.bitLength();
    }

    /** The number, in brackets if it is negative. */
    public static String factor(BigInteger n) {
        return n.signum() < 0 ? "(" + number(n) + ")" : number(n);
    }

    public static String list(List<BigInteger> items) {
        return items.stream()
                .limit(MOST_ITEMS_SHOWN)
                .map(Show::number)
                .collect(Collectors.joining(", ", "[", items.size() > MOST_ITEMS_SHOWN ? ", …]" : "]"));
    }

    /** A symbol with a subscript. The index counts from 0 and the subscript from 1. */
    public static String indexed(String symbol, int index) {
        StringBuilder indexed = new StringBuilder(symbol);
        Integer.toString(index + 1).chars().forEach(digit -> indexed.append((char) ('₀' + digit - '0')));
        return indexed.toString();
    }

    /** Coefficients from the highest degree down, as {@code 3x^2 - x + 1}. */
    public static String polynomial(List<BigInteger> coefficients) {
        return sum(coefficients, i -> {
            int power = coefficients.size() - 1 - i;
            return power > 1 ? "x^" + power : "x".repeat(power);
        });
    }

    /** The sum of each coefficient times its symbol, which is empty for a constant. */
    public static String sum(List<BigInteger> coefficients, IntFunction<String> symbols) {
        StringBuilder sum = new StringBuilder();
        int terms = 0;
        for (int i = 0; i < coefficients.size(); i++) {
            BigInteger coefficient = coefficients.get(i);
            if (coefficient.signum() == 0) {
                continue;
            }
            if (coefficient.signum() < 0) {
                sum.append(terms == 0 ? "-" : " - ");
            } else if (terms > 0) {
                sum.append(" + ");
            }
            if (++terms > MOST_ITEMS_SHOWN) {
                return sum.append("…").toString();
            }
            String symbol = symbols.apply(i);
            sum.append(coefficient.abs().equals(ONE) && !symbol.isEmpty() ? "" : number(coefficient.abs()))
                    .append(symbol);
        }
        return terms == 0 ? "0" : sum.toString();
    }

    /** A row of a table. What is not a {@link Text} already is the same in every language. */
    public static List<Text> cells(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Text text ? text : Text.verbatim(cell.toString()))
                .toList();
    }
}
