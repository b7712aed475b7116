package org.bezout.grading;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bezout.binding.Callee;
import org.bezout.task.Task;
import org.bezout.task.Values;

/** Looks for the smallest input that fails as a given one does, within a fixed number of calls. */
final class Shrinker {
    private static final int MAX_CALLS = 500;
    private static final int MAX_ADVICE_CALLS = 40;
    private static final int SMALLEST_BATCH = 12;

    private final Runner runner;
    private final Predicate<Values> allowed;
    private final Predicate<Attempt> failsAlike;
    private final Set<Values> tried = new HashSet<>();
    private int callsLeft;
    private long stepsLeft;

    /** For a failure inside the lab's domain. */
    Shrinker(Runner runner, Predicate<Attempt> failsAlike) {
        this(
                runner,
                input -> runner.task().inDomain(input, runner.target().plan().domain()),
                failsAlike,
                MAX_CALLS,
                2 * Runner.ALLOWANCE);
    }

    private Shrinker(Runner runner, Predicate<Values> allowed, Predicate<Attempt> failsAlike, int calls, long steps) {
        this.runner = runner;
        this.allowed = allowed;
        this.failsAlike = failsAlike;
        this.callsLeft = calls;
        this.stepsLeft = steps;
    }

    /** For a failure outside the domain, which stays outside it. */
    static Shrinker beyondDomain(Runner runner, Predicate<Attempt> failsAlike) {
        Task task = runner.task();
        Predicate<Values> outside = input -> task.refusal(input).isEmpty()
                && !task.inDomain(input, runner.target().plan().domain());
        return new Shrinker(runner, outside, failsAlike, MAX_ADVICE_CALLS, Runner.ALLOWANCE / 10);
    }

    /** Tries the task's simplest inputs in order, and then its own moves. */
    Attempt smallest(Attempt failure) {
        List<Values> simplest = runner.task().smallest(runner.target().plan().domain()).stream()
                .filter(allowed)
                .toList();
        int next = 0;
        while (next < simplest.size() && stepsLeft > 0) {
            for (Attempt attempt :
                    runner.run(simplest.subList(next, Math.min(simplest.size(), next + SMALLEST_BATCH)), 1)) {
                next++;
                if (spend(attempt)) {
                    return attempt;
                }
            }
        }
        return shrink(failure);
    }

    /** Takes the first simpler input that still fails, again and again. */
    Attempt shrink(Attempt failure) {
        Attempt best = failure;
        // Near a limit on time, whether a call fails depends on the machine.
        Iterator<Values> moves = Callee.isCostly(failure.reply())
                ? Collections.emptyIterator()
                : runner.task().smaller(best.input()).iterator();
        while (moves.hasNext() && callsLeft > 0 && stepsLeft > 0) {
            Values input = moves.next();
            if (!tried.contains(input) && allowed.test(input)) {
                Attempt attempt = runner.run(input);
                if (spend(attempt)) {
                    best = attempt;
                    moves = runner.task().smaller(input).iterator();
                }
            }
        }
        return best;
    }

    private boolean spend(Attempt attempt) {
        tried.add(attempt.input());
        callsLeft--;
        stepsLeft -= runner.loss(attempt);
        return !attempt.passed() && failsAlike.test(attempt);
    }
}
