package org.bezout.form;

import org.bezout.call.Reply;
import org.bezout.task.Values;

/** A trial call: the input, the reference's answer, and what came back. */
public record Probe(Values input, Values expected, Reply reply) {}
