package org.bezout.api;

import java.math.BigInteger;
import java.util.List;

/** The outcome of dividing polynomials: f = quotient·g + remainder. */
public record Division(List<BigInteger> quotient, List<BigInteger> remainder) {}
