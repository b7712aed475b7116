package org.bezout.cli;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bezout.io.Documents;
import org.bezout.lab.ValuesReader;
import org.bezout.text.BadInputException;

/** Reads a sum of products of powers, as a person types it: {@code 2^61-1}, {@code −5}, {@code 3x² + x}. */
final class Expression {
    private static final int HIGHEST_DEGREE = 10_000;
    private static final int WIDEST = (int) Math.ceil(Documents.MAX_DIGITS * Math.log(10) / Math.log(2));
    private static final Pattern POWER = Pattern.compile("(x|[0-9]+)(?:\\^([0-9]+))?");
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[0-9]\\s+[0-9]");

    private final String field;
    private final String typed;
    /** The coefficient of each power of x. */
    private final TreeMap<Integer, BigInteger> terms = new TreeMap<>(Comparator.reverseOrder());

    private Expression(String field, String typed) {
        this.field = field;
        this.typed = typed;
        String plain = plain(typed);
        if (SPLIT_NUMBER.matcher(plain).find()) {
            throw unreadable();
        }
        for (String term :
                plain.replaceAll("\\s", "").replaceAll("(?<=[0-9])x", "*x").split("(?=[-+])", -1)) {
            add(term);
        }
    }

    static BigInteger integer(String field, String typed) {
        Expression expression = new Expression(field, typed);
        if (hasVariable(typed)) {
            throw expression.unreadable();
        }
        return expression.terms.getOrDefault(0, ZERO);
    }

    /** The coefficients, from the highest degree down. */
    static List<BigInteger> polynomial(String field, String typed) {
        TreeMap<Integer, BigInteger> terms = new Expression(field, typed).terms;
        return IntStream.iterate(terms.firstKey(), power -> power >= 0, power -> power - 1)
                .mapToObj(power -> terms.getOrDefault(power, ZERO))
                .toList();
    }

    static boolean hasVariable(String typed) {
        return plain(typed).contains("x");
    }

    /** With one spelling for each sign. The letter may be Cyrillic. */
    private static String plain(String typed) {
        return Normalizer.normalize(typed.replaceAll("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", "^$0"), Normalizer.Form.NFKC)
                .replaceAll("[−–]", "-")
                .replace("**", "^")
                .replaceAll("[·×]", "*")
                .replaceAll("[XхХ]", "x");
    }

    private void add(String term) {
        BigInteger coefficient = term.startsWith("-") ? ONE.negate() : ONE;
        int degree = 0;
        for (String factor : term.replaceFirst("^[-+]", "").split("\\*", -1)) {
            Matcher power = POWER.matcher(factor);
            if (!power.matches()) {
                throw unreadable();
            }
            int exponent = power.group(2) == null
                    ? 1
                    : number(power.group(2))
                            .min(BigInteger.valueOf(WIDEST + 1L))
                            .intValue();
            if (power.group(1).equals("x")) {
                degree += exponent;
            } else {
                coefficient = times(coefficient, number(power.group(1)), exponent);
            }
            if (degree > HIGHEST_DEGREE) {
                throw new BadInputException("solve.too-high", field, HIGHEST_DEGREE);
            }
        }
        terms.merge(degree, coefficient, BigInteger::add);
    }

    /** The size of a power is checked before it is computed. */
    private BigInteger times(BigInteger coefficient, BigInteger base, int exponent) {
        if ((base.bitLength() - 1L) * exponent > WIDEST) {
            throw tooLong();
        }
        BigInteger product = coefficient.multiply(base.pow(exponent));
        if (product.bitLength() > WIDEST) {
            throw tooLong();
        }
        return product;
    }

    private BigInteger number(String digits) {
        return ValuesReader.integer(digits).orElseThrow(this::tooLong);
    }

    private BadInputException tooLong() {
        return new BadInputException("solve.too-long", field, Documents.MAX_DIGITS);
    }

    private BadInputException unreadable() {
        return new BadInputException(
                "solve.unreadable", field, typed.length() > 60 ? typed.substring(0, 60) + "…" : typed);
    }
}
