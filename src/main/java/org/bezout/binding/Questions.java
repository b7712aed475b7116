package org.bezout.binding;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.bezout.call.Call;
import org.bezout.call.Library;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.form.Layout;
import org.bezout.form.Probe;
import org.bezout.task.Values;

/** Makes the trial calls, and asks nothing twice. */
final class Questions {
    private static final int MAX_STALLS = 4;

    private record Question(
            Member member, String layout, List<Values> inputs, Call.Option option, Set<Library> spoiled) {}

    private final long allowance;
    private final Map<Question, List<Reply>> asked = new HashMap<>();
    private final Map<Member, Integer> stalls = new HashMap<>();

    /** The allowance is the steps that the calls of one question may lose to limits. */
    Questions(long allowance) {
        this.allowance = allowance;
    }

    List<Probe> ask(
            Member member,
            Layout layout,
            List<Values> inputs,
            Call.Option option,
            Set<Library> spoiled,
            Target target,
            ToLongFunction<Values> budget) {
        List<Reply> replies = asked.computeIfAbsent(
                new Question(member, layout.toString(), inputs, option, spoiled),
                question -> call(question, layout, budget));
        // Calls cut short count as failed, so that every routine is measured on the same probes.
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> new Probe(
                        inputs.get(i),
                        target.expected(inputs.get(i)),
                        i < replies.size() ? replies.get(i) : Reply.lost(Outcome.TIME_LIMIT, "")))
                .toList();
    }

    /** A routine whose first call keeps costing seconds is not asked again; nor, at half the rate, one that is typed to in many ways. */
    private List<Reply> call(Question question, Layout layout, ToLongFunction<Values> budget) {
        Member member = question.member();
        if (stalls.getOrDefault(member, 0) >= MAX_STALLS) {
            return List.of();
        }
        List<Reply> replies = new Callee(member.program(), member.routine(), layout)
                .run(
                        question.inputs(),
                        budget,
                        EnumSet.of(Call.Option.STATE, question.option()),
                        question.spoiled(),
                        allowance);
        if (replies.size() == 1 && Callee.isCostly(replies.get(0))) {
            stalls.merge(member, 2, Integer::sum);
        } else if (member.routine().readsInput()
                && replies.stream().anyMatch(reply -> reply.outcome() == Outcome.TIME_LIMIT)) {
            stalls.merge(member, 1, Integer::sum);
        }
        return replies;
    }
}
