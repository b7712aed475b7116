package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** A number at a fixed place that means "no solution", spelt {@code -1 at result}. False counts as 0. */
record Signal(@Nullable BigInteger number, Source source) {
    /** A last printed line that says so, whatever is returned. It is spelt {@code printed}. */
    static final Signal IN_WORDS = new Signal(null, Source.of(Source.Root.PRINTED));

    private static final Pattern NAME =
            Pattern.compile("(?:is_?)?(?:consistent|solvable|has_?solutions?|exists|sovmest.*|совмест.*)");

    static boolean isNamedAsOne(Source source) {
        return NAME.matcher(source.name()).matches();
    }

    /** The usual numbers, and the one that was seen there if it is below zero. */
    static Stream<Signal> allAt(Source source, Datum seen) {
        return Stream.concat(
                        Stream.of(BigInteger.ONE.negate(), BigInteger.ZERO),
                        Data.integer(seen).filter(n -> n.signum() < 0).stream())
                .map(number -> new Signal(number, source));
    }

    /** Throws IllegalArgumentException on what is no signal. */
    static Signal parse(String spelling) {
        if (spelling.strip().equals(IN_WORDS.toString())) {
            return IN_WORDS;
        }
        String[] sides = spelling.split(" at ", 2);
        return new Signal(new BigInteger(sides[0].strip()), Source.parse(sides.length == 2 ? sides[1] : "result"));
    }

    boolean isGiven(Datum datum) {
        if (number == null) {
            return Printout.of(datum).filter(Printout::refuses).isPresent();
        }
        return datum instanceof Datum.Bool flag
                ? !flag.value() && number.signum() == 0
                : Data.numbers(datum).equals(List.of(number));
    }

    @Override
    public String toString() {
        return number == null ? source.toString() : number + " at " + source;
    }
}
