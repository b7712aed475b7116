package org.bezout.binding;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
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

    /** Calls it on each input that its layout can take. Fewer replies come back when limits used up the allowance. */
    public List<Reply> run(
            List<Values> inputs,
            ToLongFunction<Values> budget,
            Set<Call.Option> options,
            Set<Library> spoiled,
            long allowance) {
        Iterator<Reply> made = run(
                        inputs.stream()
                                .filter(layout::fits)
                                .map(input -> new Call(
                                        routine.id(),
                                        layout.arguments(input),
                                        layout.standardInput(input),
                                        budget.applyAsLong(input),
                                        options,
                                        spoiled))
                                .toList(),
                        allowance)
                .iterator();
        List<Reply> replies = new ArrayList<>();
        for (Values input : inputs) {
            if (layout.fits(input) && !made.hasNext()) {
                break;
            }
            replies.add(layout.fits(input) ? made.next() : Reply.lost(Outcome.MISMATCH, ""));
        }
        return replies;
    }

    /**
     * Makes the calls in order, and stops early when they keep hitting limits. The rule counts steps and not seconds,
     * so it stops at the same call on every machine.
     *
     * @param allowance the steps that may be lost in calls that hit a limit
     */
    private List<Reply> run(List<Call> calls, long allowance) {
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
