package org.bezout.task.poly;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.bezout.task.common.Numbers.big;
import static org.bezout.task.common.Numbers.bigs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bezout.task.Values;
import org.bezout.task.common.Numbers;
import org.bezout.task.common.Show;
import org.bezout.task.common.Shrinking;

/**
 * The polynomial arithmetic of the checkers and the cases, kept apart from the reference's so that the two cannot share
 * a mistake.
 *
 * @param items the coefficients from the highest degree down; leading zeros are dropped
 */
record Poly(List<BigInteger> items) {
    Poly {
        int zeros = 0;
        while (zeros < items.size() && items.get(zeros).signum() == 0) {
            zeros++;
        }
        items = List.copyOf(items.subList(zeros, items.size()));
    }

    static Poly of(long... items) {
        return new Poly(bigs(items));
    }

    static Poly of(Values values, String name) {
        return new Poly(values.vector(name));
    }

    boolean isZero() {
        return items.isEmpty();
    }

    int degree() {
        return items.size() - 1;
    }

    BigInteger leading() {
        return items.get(0);
    }

    /** The largest magnitude of a coefficient. */
    BigInteger height() {
        BigInteger height = ZERO;
        for (BigInteger item : items) {
            height = height.max(item.abs());
        }
        return height;
    }

    BigInteger content() {
        return items.stream().reduce(ZERO, BigInteger::gcd);
    }

    Poly primitive() {
        BigInteger content = content();
        return new Poly(items.stream().map(item -> item.divide(content)).toList());
    }

    /** This or its negative, whichever has a positive leading coefficient. */
    Poly positive() {
        return isZero() ? this : times(big(leading().signum()));
    }

    Poly mod(BigInteger p) {
        return new Poly(Numbers.mod(items, p));
    }

    /** For a polynomial that is reduced modulo p. */
    Poly monic(BigInteger p) {
        return isZero() ? this : times(leading().modInverse(p)).mod(p);
    }

    BigInteger valueAt(BigInteger x) {
        BigInteger value = ZERO;
        for (BigInteger item : items) {
            value = value.multiply(x).add(item);
        }
        return value;
    }

    Poly plus(Poly other) {
        List<BigInteger> sum = zeros(Math.max(items.size(), other.items.size()));
        addTo(sum, sum.size() - items.size(), ONE);
        other.addTo(sum, sum.size() - other.items.size(), ONE);
        return new Poly(sum);
    }

    Poly times(BigInteger factor) {
        return times(new Poly(List.of(factor)));
    }

    Poly times(Poly other) {
        List<BigInteger> product = zeros(Math.max(0, items.size() + other.degree()));
        for (int i = 0; i < other.items.size(); i++) {
            addTo(product, i, other.items.get(i));
        }
        return new Poly(product);
    }

    /** The remainder over GF(p), for a divisor that is reduced; this polynomial itself, if the divisor is zero. */
    Poly remainder(Poly divisor, BigInteger p) {
        Poly monic = divisor.monic(p);
        List<BigInteger> rest = new ArrayList<>(items);
        for (int i = 0; !monic.isZero() && i + monic.degree() < rest.size(); i++) {
            monic.addTo(rest, i, rest.get(i).negate().mod(p));
        }
        return new Poly(rest).mod(p);
    }

    /** The quotient in Z[x], if the division is exact. Zero divides only zero. */
    Optional<Poly> exactQuotient(Poly divisor) {
        List<BigInteger> rest = new ArrayList<>(items);
        List<BigInteger> quotient = new ArrayList<>();
        // Mignotte's bound on any factor. Past it, a wrong divisor would only make the numbers grow.
        int widest = height().bitLength() + 2 * items.size();
        for (int i = 0; !divisor.isZero() && i + divisor.degree() < rest.size(); i++) {
            BigInteger term = rest.get(i).divide(divisor.leading());
            if (term.bitLength() > widest) {
                return Optional.empty();
            }
            divisor.addTo(rest, i, term.negate());
            quotient.add(term);
        }
        return new Poly(rest).isZero() ? Optional.of(new Poly(quotient)) : Optional.empty();
    }

    /** Adds a multiple of the coefficients to the target, starting at the offset. */
    void addTo(List<BigInteger> target, int offset, BigInteger factor) {
        for (int i = 0; i < items.size(); i++) {
            target.set(offset + i, target.get(offset + i).add(items.get(i).multiply(factor)));
        }
    }

    /** Without the leading term, without the last coefficient, and with one coefficient smaller. */
    List<Poly> moves() {
        List<Poly> moves = new ArrayList<>();
        for (int dropped = items.size() / 2; dropped > 0; dropped /= 2) {
            moves.add(new Poly(items.subList(dropped, items.size())));
            moves.add(new Poly(items.subList(0, items.size() - dropped)));
        }
        Shrinking.smallerItems(items).stream().limit(40).forEach(smaller -> moves.add(new Poly(smaller)));
        return moves;
    }

    private static List<BigInteger> zeros(int count) {
        return new ArrayList<>(Collections.nCopies(count, ZERO));
    }

    @Override
    public String toString() {
        return Show.polynomial(items);
    }
}
