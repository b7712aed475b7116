package org.bezout.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Congruence;

/** The Chinese remainder theorem: the least non-negative x with x ≡ rᵢ (mod mᵢ) for every i. */
public final class ChineseRemainder {
    /** One term of the sum: its value is rᵢ · cofactor · inverse. */
    public record Term(BigInteger cofactor, BigInteger inverse, BigInteger value) {}

    private ChineseRemainder() {}

    /**
     * For pairwise coprime moduli with product M. With Mᵢ = M/mᵢ, the term rᵢ·Mᵢ·(Mᵢ⁻¹ mod mᵢ) is rᵢ modulo mᵢ and 0
     * modulo the others, so x is the sum of the terms modulo M. It takes one inverse for each modulus.
     */
    public static BigInteger bySum(List<BigInteger> residues, List<BigInteger> moduli, Observer<Term> observer) {
        BigInteger product = ONE;
        for (BigInteger modulus : moduli) {
            product = product.multiply(modulus);
        }
        BigInteger sum = ZERO;
        for (int i = 0; i < moduli.size(); i++) {
            BigInteger cofactor = product.divide(moduli.get(i));
            BigInteger inverse = Modular.inverse(cofactor, moduli.get(i))
                    .orElseThrow(() -> new IllegalArgumentException("the moduli must be pairwise coprime"));
            BigInteger term = residues.get(i).multiply(cofactor).multiply(inverse);
            observer.see(new Term(cofactor, inverse, term));
            sum = sum.add(term);
        }
        return sum.mod(product);
    }

    /**
     * For any positive moduli; empty when the congruences contradict each other. The congruences so far are kept as one
     * class, x modulo their lcm L, and the next one picks those x + Lt with Lt ≡ rᵢ − x (mod mᵢ).
     */
    public static Optional<BigInteger> byMerging(
            List<BigInteger> residues, List<BigInteger> moduli, Observer<Congruence> observer) {
        BigInteger x = ZERO;
        BigInteger lcm = ONE;
        for (int i = 0; i < moduli.size(); i++) {
            Optional<Congruence> t = Modular.solve(lcm, residues.get(i).subtract(x), moduli.get(i));
            if (t.isEmpty()) {
                return Optional.empty();
            }
            x = x.add(lcm.multiply(t.get().x()));
            lcm = lcm.multiply(t.get().modulus());
            observer.see(new Congruence(x, lcm));
        }
        return Optional.of(x);
    }
}
