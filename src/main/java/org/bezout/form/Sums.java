package org.bezout.form;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a sum of terms with integer coefficients, written without spaces. */
final class Sums {
    private Sums() {}

    /**
     * The coefficient of each kind of term; empty unless the whole text is such a sum.
     *
     * @param term has the signs, the coefficient and the variable as its first three groups; any may be absent
     */
    static <K> Optional<Map<K, BigInteger>> read(String text, Pattern term, Function<Matcher, K> kind) {
        Map<K, BigInteger> coefficients = new HashMap<>();
        Matcher next = term.matcher(text);
        for (int at = 0; at < text.length(); at = next.end()) {
            if (!next.region(at, text.length()).lookingAt()
                    || (next.group(2) == null && next.group(3) == null)
                    || (at > 0 && next.group(1).isEmpty())) {
                return Optional.empty();
            }
            BigInteger size = next.group(2) == null ? BigInteger.ONE : new BigInteger(next.group(2));
            boolean negative = next.group(1).chars().filter(sign -> sign == '-').count() == 1;
            coefficients.merge(kind.apply(next), negative ? size.negate() : size, BigInteger::add);
        }
        return coefficients.isEmpty() ? Optional.empty() : Optional.of(coefficients);
    }
}
