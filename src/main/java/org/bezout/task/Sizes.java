package org.bezout.task;

/**
 * How many cases of a group to generate, and how big.
 *
 * @param bits the widest integer
 * @param dimension the most congruences, rows or columns, and the highest degree
 */
public record Sizes(int count, int bits, int dimension) {}
