/** Runs a plan on submissions: the JUnit Platform engine, shrinking, explaining and scoring. */
@NullMarked
package org.bezout.grading;

import org.jspecify.annotations.NullMarked;
