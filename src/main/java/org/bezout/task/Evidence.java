package org.bezout.task;

import java.util.Optional;
import java.util.function.Function;
import org.bezout.call.Reply;
import org.jspecify.annotations.Nullable;

/**
 * A failed call, made with its operations traced.
 *
 * @param answer the student's answer, or null when there was none to read
 * @param answers what the same function answers to another input; a diagnosis may ask a few times
 */
public record Evidence(
        Values input, @Nullable Values answer, Reply reply, Function<Values, Optional<Values>> answers) {}
