package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import org.bezout.wire.Datum;

/** Recognises the other functions of two integers that lie beside a gcd in a course's code. */
final class Arithmetic {
    private static final int MAX_EXPONENT = 5_000;

    private static final List<BinaryOperator<BigInteger>> FUNCTIONS = List.of(
            BigInteger::add,
            BigInteger::subtract,
            BigInteger::multiply,
            BigInteger::divide,
            BigInteger::mod,
            (a, b) -> a.multiply(b).divide(a.gcd(b)),
            (a, b) -> a.pow(Math.min(b.intValue(), MAX_EXPONENT)),
            // A power that has overflowed.
            (a, b) -> BigInteger.valueOf(
                    a.modPow(b, BigInteger.ONE.shiftLeft(Long.SIZE)).longValue()),
            (a, b) -> BigInteger.valueOf(
                    a.modPow(b, BigInteger.ONE.shiftLeft(Integer.SIZE)).intValue()));

    private Arithmetic() {}

    /** Whether one of them gives what was returned for every probe. */
    static boolean explains(List<Probe> replies) {
        return replies.stream().allMatch(probe -> probe.reply().value() instanceof Datum.Int)
                && FUNCTIONS.stream()
                        .anyMatch(function -> replies.stream()
                                .allMatch(probe -> probe.reply()
                                        .value()
                                        .equals(Datum.of(function.apply(
                                                probe.input().integer("a"),
                                                probe.input().integer("b"))))));
    }
}
