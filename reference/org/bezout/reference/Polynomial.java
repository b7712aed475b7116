package org.bezout.reference;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A polynomial with integer coefficients, highest degree first. It has no leading zeros, so zero is the empty list. */
public record Polynomial(List<BigInteger> coefficients) {
    static final Polynomial ZERO = new Polynomial(List.of());
    static final Polynomial ONE = new Polynomial(List.of(BigInteger.ONE));

    public Polynomial {
        int first = 0;
        while (first < coefficients.size() && coefficients.get(first).signum() == 0) {
            first++;
        }
        coefficients = List.copyOf(coefficients.subList(first, coefficients.size()));
    }

    boolean isZero() {
        return coefficients.isEmpty();
    }

    /** The degree, taken to be −1 for zero. */
    int degree() {
        return coefficients.size() - 1;
    }

    BigInteger leading() {
        return coefficients.get(0);
    }

    /** The coefficient of x to the given power. */
    private BigInteger at(int power) {
        return power > degree() ? BigInteger.ZERO : coefficients.get(degree() - power);
    }

    Polynomial plus(Polynomial other) {
        List<BigInteger> sum = new ArrayList<>();
        for (int power = Math.max(degree(), other.degree()); power >= 0; power--) {
            sum.add(at(power).add(other.at(power)));
        }
        return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.times(BigInteger.ONE.negate()));
    }

    Polynomial times(BigInteger factor) {
        return map(coefficient -> coefficient.multiply(factor));
    }

    /** The product, by Horner's rule on this polynomial. */
    Polynomial times(Polynomial other) {
        Polynomial product = ZERO;
        for (BigInteger coefficient : coefficients) {
            product = product.shifted(1).plus(other.times(coefficient));
        }
        return product;
    }

    /** This polynomial times x to the given power. */
    Polynomial shifted(int power) {
        List<BigInteger> shifted = new ArrayList<>(coefficients);
        shifted.addAll(Collections.nCopies(power, BigInteger.ZERO));
        return new Polynomial(shifted);
    }

    Polynomial mod(BigInteger p) {
        return map(coefficient -> coefficient.mod(p));
    }

    /** The gcd of the coefficients. */
    BigInteger content() {
        BigInteger content = BigInteger.ZERO;
        for (BigInteger coefficient : coefficients) {
            content = Euclid.gcd(content, coefficient, Observer.none());
        }
        return content;
    }

    /** This polynomial divided by its content, with the sign that makes the leading coefficient positive. */
    Polynomial primitivePart() {
        if (isZero()) {
            return this;
        }
        BigInteger divisor = content().multiply(BigInteger.valueOf(leading().signum()));
        return map(coefficient -> coefficient.divide(divisor));
    }

    private Polynomial map(UnaryOperator<BigInteger> change) {
        List<BigInteger> changed = new ArrayList<>(coefficients);
        changed.replaceAll(change);
        return new Polynomial(changed);
    }
}
