/** The gcd of two integers, plain and extended, by division and by halving. */
@NullMarked
package org.bezout.task.gcd;

import org.jspecify.annotations.NullMarked;
