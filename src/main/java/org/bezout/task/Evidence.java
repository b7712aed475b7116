package org.bezout.task;

import java.util.function.Predicate;
import org.bezout.call.Reply;
import org.jspecify.annotations.Nullable;

/**
 * A failed call, made with its operations traced.
 *
 * @param answer the student's answer, or null when there was none to read
 * @param passes whether the same function is right on another input; a diagnosis may ask a few times
 */
public record Evidence(Values input, @Nullable Values answer, Reply reply, Predicate<Values> passes) {}
