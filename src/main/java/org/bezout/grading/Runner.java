package org.bezout.grading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezout.binding.Binding;
import org.bezout.binding.Callee;
import org.bezout.binding.Target;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Reply;
import org.bezout.task.Task;
import org.bezout.task.Values;

/** Runs a bound routine on a task's inputs, and has each answer checked. */
record Runner(Target target, Binding.Bound bound) {
    /** The steps that one group may lose to limits before it is cut short. */
    static final long ALLOWANCE = 2 * Callee.COSTLY;

    Task task() {
        return target.task();
    }

    /** Fewer attempts than inputs come back when limits used up the allowance. */
    List<Attempt> run(List<Values> inputs, long allowance) {
        return run(inputs, allowance, false, Set.of());
    }

    Attempt run(Values input) {
        return run(List.of(input), ALLOWANCE).get(0);
    }

    Attempt trace(Values input, Set<Library> spoiled) {
        return run(List.of(input), ALLOWANCE, true, spoiled).get(0);
    }

    long loss(Attempt attempt) {
        return Callee.loss(attempt.reply(), target.budget(attempt.input()));
    }

    private List<Attempt> run(List<Values> inputs, long allowance, boolean traced, Set<Library> spoiled) {
        Set<Call.Option> options = EnumSet.noneOf(Call.Option.class);
        if (traced) {
            options.add(Call.Option.TRACE);
        }
        if (bound.reader().needsState()) {
            options.add(Call.Option.STATE);
        }
        List<Reply> replies = bound.callee().run(inputs, target::budget, options, spoiled, allowance);
        return IntStream.range(0, replies.size())
                .mapToObj(i -> judge(inputs.get(i), replies.get(i)))
                .toList();
    }

    private Attempt judge(Values input, Reply reply) {
        Values answer = bound.reader().read(input, reply).orElse(null);
        return new Attempt(
                input,
                reply,
                answer,
                answer == null ? null : task().rejection(input, answer).orElse(null));
    }
}
