/** Division modulo m: the inverse, and the congruence ax ≡ b. */
@NullMarked
package org.bezout.task.modular;

import org.jspecify.annotations.NullMarked;
