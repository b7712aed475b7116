package org.bezout.call;

/** The kinds of library function that can do a task's work. */
public enum Library {
    /** The gcd or lcm of integers. */
    GCD,
    XGCD,
    /** A modular inverse, also as a power with a negative exponent. */
    INVERSE,
    CRT,
    /** Row reduction, solving, a null space or a matrix inverse. */
    LINEAR_SYSTEM,
    POLY_DIVIDE,
    /** The plain or extended gcd of polynomials. */
    POLY_GCD
}
