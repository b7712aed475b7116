package org.bezout.api;

import java.math.BigInteger;
import java.util.List;

/** A number and its digits q, least significant first: x = q₁ + q₂m₁ + q₃m₁m₂ + …. The digits may be left empty. */
public record MixedRadix(BigInteger x, List<BigInteger> digits) {}
