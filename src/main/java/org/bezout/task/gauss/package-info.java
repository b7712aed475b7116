/** Linear systems over GF(p). */
@NullMarked
package org.bezout.task.gauss;

import org.jspecify.annotations.NullMarked;
