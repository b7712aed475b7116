package org.bezout.form;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bezout.wire.Datum;

/** Finds polynomials in x, such as {@code 3x^2 - x + 1}, in text. */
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
