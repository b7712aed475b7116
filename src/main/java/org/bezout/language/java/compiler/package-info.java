/** The compile server: it compiles a submission in memory, lists its routines and instruments its classes, and never runs them. */
@NullMarked
package org.bezout.language.java.compiler;

import org.jspecify.annotations.NullMarked;
