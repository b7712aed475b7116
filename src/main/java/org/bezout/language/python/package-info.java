/** Python: finds the code in scripts, notebooks and reports, and starts the worker on the instructor's interpreter. */
@NullMarked
package org.bezout.language.python;

import org.jspecify.annotations.NullMarked;
