package org.bezout.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bezout.call.Call;
import org.bezout.call.Reply;

/** The replies to a list of calls as they come in, until all have come or patience has run out. */
public final class Replies {
    private final List<Call> calls;
    private final List<Reply> replies = new ArrayList<>();
    private int patience;

    public Replies(List<Call> calls, int patience) {
        this.calls = calls;
        this.patience = patience;
    }

    public boolean wanted() {
        return replies.size() < calls.size() && patience > 0;
    }

    /** The calls that have no reply yet. */
    public List<Call> pending() {
        return calls.subList(replies.size(), calls.size());
    }

    public void add(Reply reply) {
        replies.add(reply);
        if (reply.outcome().hitLimit()) {
            patience--;
        }
    }

    public int count() {
        return replies.size();
    }

    public List<Reply> list() {
        return Collections.unmodifiableList(replies);
    }

    /** How many more calls may hit a limit. */
    int patience() {
        return patience;
    }
}
