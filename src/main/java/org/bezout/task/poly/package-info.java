/** Polynomials: division and the extended gcd over GF(p), and the gcd over the integers. */
@NullMarked
package org.bezout.task.poly;

import org.jspecify.annotations.NullMarked;
