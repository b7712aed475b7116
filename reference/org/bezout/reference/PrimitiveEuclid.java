package org.bezout.reference;

import java.math.BigInteger;
import java.util.List;

/** The gcd of polynomials over the integers, by the primitive remainder sequence. */
public final class PrimitiveEuclid {
    /** One pseudo-division. */
    public record Step(Polynomial dividend, Polynomial divisor, Polynomial remainder, Polynomial primitivePart) {}

    private PrimitiveEuclid() {}

    /**
     * The gcd in Z[x], with a positive leading coefficient. By Gauss's lemma it is the gcd of the contents times the gcd
     * of the primitive parts, and the latter is kept when a remainder is multiplied or divided by a constant. Taking out
     * each remainder's content stops the coefficients from growing exponentially. For degree n it takes O(n)
     * pseudo-divisions.
     */
    public static List<BigInteger> gcd(List<BigInteger> f, List<BigInteger> g, Observer<Step> observer) {
        Polynomial first = new Polynomial(f);
        Polynomial second = new Polynomial(g);
        BigInteger content = Euclid.gcd(first.content(), second.content(), Observer.none());
        Polynomial u = first.primitivePart();
        Polynomial v = second.primitivePart();
        while (!v.isZero()) {
            Polynomial remainder = pseudoRemainder(u, v);
            Polynomial next = remainder.primitivePart();
            observer.see(new Step(u, v, remainder, next));
            u = v;
            v = next;
        }
        return u.times(content).coefficients();
    }

    /**
     * The remainder of cᵏ·u on division by v, where c leads v and k = deg u − deg v + 1. The factor cᵏ makes every
     * division of coefficients exact.
     */
    private static Polynomial pseudoRemainder(Polynomial u, Polynomial v) {
        Polynomial remainder = u.times(v.leading().pow(Math.max(0, u.degree() - v.degree() + 1)));
        while (remainder.degree() >= v.degree()) {
            BigInteger factor = remainder.leading().divide(v.leading());
            remainder = remainder.minus(v.times(factor).shifted(remainder.degree() - v.degree()));
        }
        return remainder;
    }
}
