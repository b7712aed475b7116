/** Child processes, confined and held to their limits. */
@NullMarked
package org.bezout.sandbox;

import org.jspecify.annotations.NullMarked;
