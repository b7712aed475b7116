/** The list of tasks, apart from them so that no family depends on another through it. */
@NullMarked
package org.bezout.catalog;

import org.jspecify.annotations.NullMarked;
