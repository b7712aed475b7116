package org.bezout.form;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bezout.wire.Datum;

/** Polynomials in x as text, such as {@code 3x^2 - x + 1}. */
final class PolynomialText {
    private static final Pattern SEPARATOR = Pattern.compile("[=:,;\\n()\\[\\]]");
    private static final Pattern MONOMIAL =
            Pattern.compile("([+-]{0,2})(\\d{1,20000}+)?(?:[*·]?([xX])(?:\\^|\\*\\*)?(\\d{1,3})?)?");

    private PolynomialText() {}

    /** The coefficient lists, highest degree first, of the stretches between punctuation that are polynomials. */
    static List<Datum> findAll(String text) {
        // Normalising turns x² into x2.
        return SEPARATOR
                .splitAsStream(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKC))
                .flatMap(stretch -> Sums.read(stretch.replace(" ", ""), MONOMIAL, PolynomialText::degree).stream())
                .map(PolynomialText::list)
                .toList();
    }

    /** From coefficients that are highest degree first. */
    static String write(List<BigInteger> coefficients) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < coefficients.size(); i++) {
            BigInteger coefficient = coefficients.get(i);
            int degree = coefficients.size() - 1 - i;
            if (coefficient.signum() != 0) {
                text.append(coefficient.signum() < 0 ? "-" : text.isEmpty() ? "" : "+")
                        .append(degree > 0 && coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs())
                        .append(degree > 1 ? "x^" + degree : degree == 1 ? "x" : "");
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static int degree(Matcher term) {
        return term.group(3) == null ? 0 : term.group(4) == null ? 1 : Integer.parseInt(term.group(4));
    }

    private static Datum list(Map<Integer, BigInteger> coefficients) {
        return new Datum.Seq(
                IntStream.iterate(Collections.max(coefficients.keySet()), degree -> degree >= 0, degree -> degree - 1)
                        .mapToObj(degree -> Datum.of(coefficients.getOrDefault(degree, BigInteger.ZERO)))
                        .toList());
    }
}
