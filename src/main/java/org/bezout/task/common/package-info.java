/** What the families of tasks share: drawing cases, shrinking them, and writing numbers. */
@NullMarked
package org.bezout.task.common;

import org.jspecify.annotations.NullMarked;
