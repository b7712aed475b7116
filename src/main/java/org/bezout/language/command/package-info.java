/** Programs in any language, through {@code build:} and {@code run:} commands and the line protocol. */
@NullMarked
package org.bezout.language.command;

import org.jspecify.annotations.NullMarked;
