package org.bezout.results;

import java.math.BigDecimal;

/** The one spelling of a score, so that every format shows the same. */
public final class Scores {
    private Scores() {}

    /** With no exponent and no trailing zeros: {@code 100}, {@code 93.75}. */
    public static String plain(BigDecimal score) {
        return score.stripTrailingZeros().toPlainString();
    }
}
