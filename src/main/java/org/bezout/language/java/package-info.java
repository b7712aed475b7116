/** Java submissions: their sources, the compile servers and the workers' runtime. */
@NullMarked
package org.bezout.language.java;

import org.jspecify.annotations.NullMarked;
