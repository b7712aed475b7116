/** One writer a format. Each is a function of the results alone. */
@NullMarked
package org.bezout.report;

import org.jspecify.annotations.NullMarked;
