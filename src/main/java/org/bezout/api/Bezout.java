package org.bezout.api;

import java.math.BigInteger;

/** Bézout's identity: ax + by = gcd. */
public record Bezout(BigInteger gcd, BigInteger x, BigInteger y) {}
