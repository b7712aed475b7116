/** The process that runs a Java submission. Its public classes are the hooks that instrumented code calls. It starts cold for every submission, so it keeps to the standard library and avoids lambdas, streams and regular expressions. */
@NullMarked
package org.bezout.worker;

import org.jspecify.annotations.NullMarked;
