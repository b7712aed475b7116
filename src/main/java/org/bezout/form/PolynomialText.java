package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bezout.wire.Datum;

/** Finds polynomials in x, such as {@code 3x^2 - x + 1}, in text. */
final class PolynomialText {
    private static final Pattern SEPARATOR = Pattern.compile("[=:,;\\n()\\[\\]]");
    private static final Pattern MONOMIAL =
            Pattern.compile("([+-]{0,2})(\\d{1,20000}+)?(?:\\*?(x)(?:(?:\\^|\\*\\*)(\\d{1,3}))?)?");

    private PolynomialText() {}

    /** The coefficient lists, highest degree first, of the stretches between punctuation that are polynomials. */
    static List<Datum> findAll(String text) {
        return SEPARATOR
                .splitAsStream(text)
                .flatMap(stretch -> read(stretch.replace(" ", "")).stream())
                .toList();
    }

    private static Optional<Datum> read(String text) {
        TreeMap<Integer, BigInteger> coefficients = new TreeMap<>();
        Matcher term = MONOMIAL.matcher(text);
        for (int at = 0; at < text.length(); at = term.end()) {
            if (!term.region(at, text.length()).lookingAt()
                    || (term.group(2) == null && term.group(3) == null)
                    || (at > 0 && term.group(1).isEmpty())) {
                return Optional.empty();
            }
            BigInteger size = term.group(2) == null ? BigInteger.ONE : new BigInteger(term.group(2));
            boolean negative = term.group(1).chars().filter(sign -> sign == '-').count() == 1;
            int degree = term.group(3) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
            coefficients.merge(degree, negative ? size.negate() : size, BigInteger::add);
        }
        if (coefficients.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Datum.Seq(
                IntStream.iterate(coefficients.lastKey(), degree -> degree >= 0, degree -> degree - 1)
                        .mapToObj(degree -> Datum.of(coefficients.getOrDefault(degree, BigInteger.ZERO)))
                        .toList()));
    }
}
