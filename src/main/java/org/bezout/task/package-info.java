/** The mathematics of the tasks, one folder for each family. */
@NullMarked
package org.bezout.task;

import org.jspecify.annotations.NullMarked;
