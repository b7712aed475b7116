/** What the grader asks of a student's program and what it learns, the same for every language. */
@NullMarked
package org.bezout.call;

import org.jspecify.annotations.NullMarked;
