/** The model of results.json. Every report is made from it alone, so its text is already in the run's language. */
@NullMarked
package org.bezout.results;

import org.jspecify.annotations.NullMarked;
