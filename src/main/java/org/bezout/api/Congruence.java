package org.bezout.api;

import java.math.BigInteger;

/** The integers congruent to x modulo the modulus. */
public record Congruence(BigInteger x, BigInteger modulus) {}
