package org.bezout.api;

import java.math.BigInteger;
import java.util.List;

/** Bézout's identity for polynomials: uf + vg = gcd. */
public record PolyBezout(List<BigInteger> gcd, List<BigInteger> u, List<BigInteger> v) {}
