/** New folders for people to fill in: a student's starter project, and an instructor's lab. */
@NullMarked
package org.bezout.starter;

import org.jspecify.annotations.NullMarked;
