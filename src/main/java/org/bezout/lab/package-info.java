/** The files that instructors and students write, and the plan made from a lab. */
@NullMarked
package org.bezout.lab;

import org.jspecify.annotations.NullMarked;
