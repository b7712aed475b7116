package org.bezout.form;

import java.util.Set;
import org.bezout.call.Library;
import org.bezout.call.Reply;
import org.bezout.task.Values;

/** A trial call: the input, the reference's answer, and what came back. */
public record Probe(Values input, Values expected, Reply reply) {
    public boolean callsAnyOf(Set<Library> kinds) {
        return reply.libraryCalls().stream().anyMatch(call -> kinds.contains(call.kind()));
    }
}
