/** The forms in which students write a task: its names, the layout of its arguments and of its answer, and its algorithm. */
@NullMarked
package org.bezout.form;

import org.jspecify.annotations.NullMarked;
