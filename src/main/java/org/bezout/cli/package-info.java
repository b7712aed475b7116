/** The commands. */
@NullMarked
package org.bezout.cli;

import org.jspecify.annotations.NullMarked;
