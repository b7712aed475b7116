/** Reading files as people save them, and writing files so that nothing is lost. */
@NullMarked
package org.bezout.io;

import org.jspecify.annotations.NullMarked;
