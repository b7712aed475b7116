/** One folder for each language: find the code, compile it, start its worker. */
@NullMarked
package org.bezout.language;

import org.jspecify.annotations.NullMarked;
