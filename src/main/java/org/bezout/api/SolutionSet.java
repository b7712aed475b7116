package org.bezout.api;

import java.math.BigInteger;
import java.util.List;

/** One solution of a linear system, and vectors that span the solutions of the homogeneous one. */
public record SolutionSet(List<BigInteger> particular, List<List<BigInteger>> basis) {}
