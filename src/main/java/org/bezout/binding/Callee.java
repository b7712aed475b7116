package org.bezout.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Outcome;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.form.Layout;
import org.bezout.task.Values;

/** A routine, with the layout in which it is given a task's input. */
public record Callee(Program program, Routine routine, Layout layout) {
    /** What a limit on time, memory or output counts as, in steps. */
    public static final long COSTLY = 500_000;

    private static final int MAX_LIMITS_IN_A_ROW = 8;
    private static final int BATCH_AFTER_LIMIT = 24;

    public Call call(Values input, long budget, Set<Call.Option> options, Set<Library> spoiled) {
        return new Call(routine.id(), layout.arguments(input), layout.standardInput(input), budget, options, spoiled);
    }

    /**
     * Makes the calls in order, and stops early when they keep hitting limits. The rule counts steps and not seconds,
     * so it stops at the same call on every machine.
     *
     * @param allowance the steps that may be lost in calls that hit a limit
     */
    public List<Reply> run(List<Call> calls, long allowance) {
        List<Reply> replies = new ArrayList<>();
        long lost = 0;
        int inARow = 0;
        while (replies.size() < calls.size() && lost < allowance && inARow < MAX_LIMITS_IN_A_ROW) {
            int end = inARow == 0 ? calls.size() : Math.min(calls.size(), replies.size() + BATCH_AFTER_LIMIT);
            for (Reply reply : program.call(calls.subList(replies.size(), end), 1)) {
                inARow = reply.outcome().hitLimit() ? inARow + 1 : 0;
                lost += loss(reply, calls.get(replies.size()).budget());
                replies.add(reply);
            }
        }
        return replies;
    }

    /** The steps lost in a call that had this budget. */
    public static long loss(Reply reply, long budget) {
        return isCostly(reply) ? COSTLY : reply.outcome().hitLimit() ? budget : 0;
    }

    /** Whether the call met a limit that takes long to reach, or cost the worker. */
    public static boolean isCostly(Reply reply) {
        return reply.outcome().hitLimit()
                && reply.outcome() != Outcome.STEP_LIMIT
                && reply.outcome() != Outcome.STACK_LIMIT;
    }
}
