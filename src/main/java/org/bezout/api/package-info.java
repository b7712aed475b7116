/** What a Java student may implement. This is Bezout's only public Java API. */
@NullMarked
package org.bezout.api;

import org.jspecify.annotations.NullMarked;
