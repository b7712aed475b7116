/** Text for people, in English and Russian. */
@NullMarked
package org.bezout.text;

import org.jspecify.annotations.NullMarked;
