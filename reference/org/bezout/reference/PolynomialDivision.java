package org.bezout.reference;

import java.math.BigInteger;
import java.util.List;
import org.bezout.api.Division;

/** Long division of polynomials over GF(p): f = quotient·g + remainder, and deg remainder &lt; deg g. */
public record PolynomialDivision(Polynomial quotient, Polynomial remainder) {
    /** The next term of the quotient, its product with g, and what is left once that is subtracted. */
    public record Step(Polynomial term, Polynomial product, Polynomial remainder) {}

    /**
     * Divides f by a non-zero g, both reduced modulo the prime p. Each step cancels the remainder's leading term and
     * keeps f = quotient·g + remainder. For degree n it takes one inverse and O(n²) operations.
     */
    static PolynomialDivision of(Polynomial f, Polynomial g, BigInteger p, Observer<Step> observer) {
        BigInteger inverse = Modular.inverse(g.leading(), p).orElseThrow();
        Polynomial quotient = Polynomial.ZERO;
        Polynomial remainder = f;
        while (remainder.degree() >= g.degree()) {
            BigInteger factor = remainder.leading().multiply(inverse).mod(p);
            int power = remainder.degree() - g.degree();
            Polynomial term = Polynomial.ONE.times(factor).shifted(power);
            Polynomial product = g.times(factor).shifted(power).mod(p);
            quotient = quotient.plus(term);
            remainder = remainder.minus(product).mod(p);
            observer.see(new Step(term, product, remainder));
        }
        return new PolynomialDivision(quotient, remainder);
    }

    /** The same on lists of coefficients, which need not be reduced. */
    public static Division divide(List<BigInteger> f, List<BigInteger> g, BigInteger p, Observer<Step> observer) {
        PolynomialDivision division = of(new Polynomial(f).mod(p), new Polynomial(g).mod(p), p, observer);
        return new Division(division.quotient.coefficients(), division.remainder.coefficients());
    }
}
