/** Systems of congruences: the Chinese remainder theorem and Garner's algorithm. */
@NullMarked
package org.bezout.task.crt;

import org.jspecify.annotations.NullMarked;
