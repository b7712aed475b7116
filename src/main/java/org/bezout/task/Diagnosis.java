package org.bezout.task;

import org.bezout.call.Place;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A named mistake.
 *
 * @param cause its id, such as {@code float-division}
 * @param hint one hint at the mend
 */
public record Diagnosis(String cause, Text hint, @Nullable Place place) {}
