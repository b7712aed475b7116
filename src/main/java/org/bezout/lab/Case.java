package org.bezout.lab;

import org.bezout.task.Values;
import org.jspecify.annotations.Nullable;

/**
 * One input.
 *
 * @param hidden whether students must learn nothing of it
 */
public record Case(@Nullable String name, Values input, boolean hidden) {}
