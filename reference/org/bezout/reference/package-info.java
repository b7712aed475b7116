/**
 * The model solution: every algorithm of the labs, on integers of any size, with nothing but the JDK. Start at
 * {@link org.bezout.reference.ReferenceSolution}.
 */
package org.bezout.reference;
