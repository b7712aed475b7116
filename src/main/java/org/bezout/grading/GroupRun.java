package org.bezout.grading;

import java.util.List;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.form.Endings;
import org.bezout.lab.GroupPlan;
import org.bezout.task.Group;

/** The attempts at a group's cases. Cases cut off by limits have none. */
record GroupRun(GroupPlan plan, List<Attempt> visible, List<Attempt> hidden) {
    boolean isAdvice() {
        return plan.group() == Group.BEYOND;
    }

    /** Outside the lab's domain, refusing an input is as good as answering it. */
    boolean accepts(Attempt attempt) {
        return attempt.passed() || (isAdvice() && refuses(attempt));
    }

    static boolean refuses(Attempt attempt) {
        Reply reply = attempt.reply();
        return reply.outcome() == Outcome.TOO_WIDE
                || reply.outcome() == Outcome.EXITED
                || reply.outcome() == Outcome.OUT_OF_INPUT
                || Endings.declinesInWords(reply)
                || (!attempt.gaveAnswer() && Endings.declines(reply));
    }

    int passed() {
        return (int) Stream.concat(visible.stream(), hidden.stream())
                .filter(this::accepts)
                .count();
    }

    int total() {
        return plan.cases().size();
    }

    int skipped() {
        return total() - visible.size() - hidden.size();
    }

    List<Attempt> failures(List<Attempt> attempts) {
        return attempts.stream().filter(attempt -> !accepts(attempt)).toList();
    }
}
