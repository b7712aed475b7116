/** Plain data, and its encoding between the grader and its workers. Standard library only. */
@NullMarked
package org.bezout.wire;

import org.jspecify.annotations.NullMarked;
