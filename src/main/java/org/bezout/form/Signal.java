package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.wire.Datum;

/** A number at a fixed place that means "no solution", spelt {@code -1 at result}. False counts as 0. */
record Signal(BigInteger number, Source source) {
    private static final Pattern NAME =
            Pattern.compile("(?:is_?)?(?:consistent|solvable|has_?solutions?|exists|sovmest.*|совмест.*)");

    static boolean isNamedAsOne(Source source) {
        return NAME.matcher(source.name()).matches();
    }

    static Stream<Signal> allAt(Source source) {
        return Stream.of(new Signal(BigInteger.ONE.negate(), source), new Signal(BigInteger.ZERO, source));
    }

    /** Throws IllegalArgumentException on what is no signal. */
    static Signal parse(String spelling) {
        String[] sides = spelling.split(" at ", 2);
        return new Signal(new BigInteger(sides[0].strip()), Source.parse(sides.length == 2 ? sides[1] : "result"));
    }

    boolean isGiven(Datum datum) {
        return datum instanceof Datum.Bool flag
                ? !flag.value() && number.signum() == 0
                : Data.numbers(datum).equals(List.of(number));
    }

    @Override
    public String toString() {
        return number + " at " + source;
    }
}
