/** Decides which routine does which task, from its behaviour, its operations and its name together. */
@NullMarked
package org.bezout.binding;

import org.jspecify.annotations.NullMarked;
