package org.bezout.form;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.task.Values;
import org.jspecify.annotations.Nullable;

/** Bézout's identity written out, such as {@code 12*(1) + 8*(-1) = 4}, with its terms and factors in any order. */
final class Equation {
    private static final String NUMBER = "(-?\\d{1,20000}+)(?:\\.0)?";
    private static final String PRODUCT = NUMBER + "[*·×⋅xXхХ]" + NUMBER;
    private static final Pattern IDENTITY = Pattern.compile(
            "(?:(?<![\\d,])" + NUMBER + "=)?(?<!\\d)" + PRODUCT + "([+-])" + PRODUCT + "(?:=" + NUMBER + ")?");
    private static final Pattern BRACKETED = Pattern.compile("\\((-?[\\d.]++)\\)");

    private Equation() {}

    /** The answer that the last identity for a and b in the text gives. */
    static Optional<Values> last(Values input, String text) {
        Matcher identity =
                IDENTITY.matcher(BRACKETED.matcher(text.replace(" ", "")).replaceAll("$1"));
        Optional<Values> last = Optional.empty();
        while (identity.find()) {
            Optional<Values> answer = read(input, identity);
            last = answer.isPresent() ? answer : last;
        }
        return last;
    }

    /** The answer with these coefficients; where no gcd is stated, it is what they give. */
    static Values answer(Values input, BigInteger x, BigInteger y, @Nullable BigInteger stated) {
        BigInteger gcd = stated != null
                ? stated
                : input.integer("a").multiply(x).add(input.integer("b").multiply(y));
        return Values.EMPTY.with("gcd", gcd).with("x", x).with("y", y);
    }

    private static Optional<Values> read(Values input, Matcher identity) {
        String side = identity.group(7) != null ? identity.group(7) : identity.group(1);
        BigInteger stated = side == null ? null : new BigInteger(side);
        Function<BigInteger, Optional<BigInteger>> first =
                factor -> beside(factor, identity.group(2), identity.group(3));
        Function<BigInteger, Optional<BigInteger>> second =
                factor -> beside(factor, identity.group(5), identity.group(6))
                        .map(coefficient -> identity.group(4).equals("-") ? coefficient.negate() : coefficient);
        BigInteger a = input.integer("a");
        BigInteger b = input.integer("b");
        return first.apply(a)
                .flatMap(x -> second.apply(b).map(y -> answer(input, x, y, stated)))
                .or(() -> second.apply(a).flatMap(x -> first.apply(b).map(y -> answer(input, x, y, stated))));
    }

    private static Optional<BigInteger> beside(BigInteger factor, String left, String right) {
        if (new BigInteger(left).equals(factor)) {
            return Optional.of(new BigInteger(right));
        }
        return new BigInteger(right).equals(factor) ? Optional.of(new BigInteger(left)) : Optional.empty();
    }
}
