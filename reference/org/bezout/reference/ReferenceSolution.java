package org.bezout.reference;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.bezout.api.Bezout;
import org.bezout.api.Congruence;
import org.bezout.api.Division;
import org.bezout.api.MixedRadix;
import org.bezout.api.PolyBezout;
import org.bezout.api.Solution;
import org.bezout.api.SolutionSet;

/** The model answer to every task. Start here, and follow each method to its algorithm. */
public final class ReferenceSolution implements Solution {
    @Override
    public BigInteger gcdEuclid(BigInteger a, BigInteger b) {
        return Euclid.gcd(a, b, Observer.none());
    }

    @Override
    public BigInteger gcdBinary(BigInteger a, BigInteger b) {
        return BinaryGcd.gcd(a, b, Observer.none());
    }

    @Override
    public Bezout xgcdEuclid(BigInteger a, BigInteger b) {
        return ExtendedEuclid.xgcd(a, b, Observer.none());
    }

    @Override
    public Bezout xgcdBinary(BigInteger a, BigInteger b) {
        return BinaryGcd.xgcd(a, b, Observer.none());
    }

    @Override
    public Optional<BigInteger> modInverse(BigInteger a, BigInteger m) {
        return Modular.inverse(a, m);
    }

    @Override
    public Optional<Congruence> linearCongruence(BigInteger a, BigInteger b, BigInteger m) {
        return Modular.solve(a, b, m);
    }

    @Override
    public BigInteger crt(List<BigInteger> residues, List<BigInteger> moduli) {
        return ChineseRemainder.bySum(residues, moduli, Observer.none());
    }

    @Override
    public MixedRadix garner(List<BigInteger> residues, List<BigInteger> moduli) {
        return Garner.solve(residues, moduli, Observer.none());
    }

    @Override
    public Optional<SolutionSet> gauss(List<List<BigInteger>> a, List<BigInteger> b, BigInteger p) {
        return GaussJordan.solve(a, b, p, Observer.none());
    }

    @Override
    public Division polyDivide(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        return PolynomialDivision.divide(f, g, p, Observer.none());
    }

    @Override
    public PolyBezout polyXgcd(List<BigInteger> f, List<BigInteger> g, BigInteger p) {
        return PolynomialEuclid.xgcd(f, g, p, Observer.none());
    }

    @Override
    public List<BigInteger> polyGcdZ(List<BigInteger> f, List<BigInteger> g) {
        return PrimitiveEuclid.gcd(f, g, Observer.none());
    }
}
