/** Folders, archives and course-system downloads, turned into submissions. */
@NullMarked
package org.bezout.intake;

import org.jspecify.annotations.NullMarked;
