package org.bezout.reference;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bezout.api.MixedRadix;

/** Garner's algorithm: the Chinese remainder theorem, one digit at a time. */
public final class Garner {
    /** The earlier digit j was taken out of digit i, with this inverse of mⱼ modulo mᵢ. */
    public record Step(int i, int j, BigInteger inverse) {}

    private Garner() {}

    /**
     * The least non-negative solution for pairwise coprime moduli, with the digits 0 ≤ qᵢ &lt; mᵢ of x = q₁ + q₂m₁ +
     * q₃m₁m₂ + …. Modulo mᵢ, subtracting each earlier digit from rᵢ and dividing by its modulus leaves qᵢ. For k moduli
     * it takes k(k − 1)/2 inverses, and no digit needs a number as large as the product.
     */
    public static MixedRadix solve(List<BigInteger> residues, List<BigInteger> moduli, Observer<Step> observer) {
        List<BigInteger> digits = new ArrayList<>();
        for (int i = 0; i < moduli.size(); i++) {
            BigInteger modulus = moduli.get(i);
            BigInteger digit = residues.get(i).mod(modulus);
            for (int j = 0; j < i; j++) {
                BigInteger inverse = Modular.inverse(moduli.get(j), modulus)
                        .orElseThrow(() -> new IllegalArgumentException("the moduli must be pairwise coprime"));
                observer.see(new Step(i, j, inverse));
                digit = digit.subtract(digits.get(j)).multiply(inverse).mod(modulus);
            }
            digits.add(digit);
        }
        return new MixedRadix(valueOf(digits, moduli), digits);
    }

    /** Horner's rule: q₁ + m₁(q₂ + m₂(q₃ + …)). */
    private static BigInteger valueOf(List<BigInteger> digits, List<BigInteger> moduli) {
        BigInteger x = ZERO;
        for (int i = digits.size() - 1; i >= 0; i--) {
            x = x.multiply(moduli.get(i)).add(digits.get(i));
        }
        return x;
    }
}
