package org.bezout.call;

import org.jspecify.annotations.Nullable;

/**
 * The student's code called a library function that can do a task's work.
 *
 * @param name such as {@code math.gcd} or {@code BigInteger.modInverse}
 */
public record LibraryCall(
        Library kind, String name, @Nullable Place place) {}
