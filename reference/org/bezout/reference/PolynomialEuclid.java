package org.bezout.reference;

import java.math.BigInteger;
import java.util.List;
import org.bezout.api.PolyBezout;

/** The extended Euclidean algorithm for polynomials over GF(p). */
public final class PolynomialEuclid {
    /** The polynomial r, written as uf + vg. */
    public record Row(Polynomial r, Polynomial u, Polynomial v) {
        private Row minus(Polynomial q, Row other, BigInteger p) {
            return new Row(
                    r.minus(q.times(other.r)).mod(p),
                    u.minus(q.times(other.u)).mod(p),
                    v.minus(q.times(other.v)).mod(p));
        }

        private PolyBezout times(BigInteger factor, BigInteger p) {
            return new PolyBezout(
                    r.times(factor).mod(p).coefficients(),
                    u.times(factor).mod(p).coefficients(),
                    v.times(factor).mod(p).coefficients());
        }
    }

    /** One division, and the row of its remainder. */
    public record Step(Polynomial quotient, Row row) {}

    private PolynomialEuclid() {}

    /**
     * The monic gcd for a prime p, and the u, v of least degree with uf + vg = gcd. It is the algorithm for integers,
     * with the degree in place of the size. For degree n it takes O(n) divisions and O(n²) operations.
     */
    public static PolyBezout xgcd(List<BigInteger> f, List<BigInteger> g, BigInteger p, Observer<Step> observer) {
        Row previous = new Row(new Polynomial(f).mod(p), Polynomial.ONE, Polynomial.ZERO);
        Row current = new Row(new Polynomial(g).mod(p), Polynomial.ZERO, Polynomial.ONE);
        while (!current.r.isZero()) {
            Polynomial quotient = PolynomialDivision.of(previous.r, current.r, p, Observer.none())
                    .quotient();
            Row next = previous.minus(quotient, current, p);
            observer.see(new Step(quotient, next));
            previous = current;
            current = next;
        }
        if (previous.r.isZero()) {
            return new PolyBezout(List.of(), List.of(), List.of());
        }
        return previous.times(Modular.inverse(previous.r.leading(), p).orElseThrow(), p);
    }
}
