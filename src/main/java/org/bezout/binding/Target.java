package org.bezout.binding;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.form.Claim;
import org.bezout.form.Conduct;
import org.bezout.form.Forms;
import org.bezout.form.Word;
import org.bezout.lab.Case;
import org.bezout.lab.Rules;
import org.bezout.lab.TaskPlan;
import org.bezout.task.Field;
import org.bezout.task.Group;
import org.bezout.task.Task;
import org.bezout.task.Values;

/** A task of the lab, with its forms and its step budget. Made once for the plan. */
public final class Target {
    private static final long SET_UP_STEPS = 2_000;
    private static final long STEPS_PER_NAIVE_STEP = 10;
    private static final long MAX_NAIVE_STEPS = 30_000;
    private static final int CORNER_PROBES = 12;
    private static final int LARGE_PROBES = 4;

    private final TaskPlan plan;
    private final Forms forms;
    private final int stepFactor;
    private final Map<Values, Values> probeAnswers = new ConcurrentHashMap<>();

    public Target(TaskPlan plan, Rules rules) {
        this.plan = plan;
        this.forms = Forms.of(plan.task());
        this.stepFactor = rules.stepFactor();
    }

    public TaskPlan plan() {
        return plan;
    }

    public Task task() {
        return plan.task();
    }

    public Forms forms() {
        return forms;
    }

    public Conduct conduct() {
        return forms.conduct();
    }

    /** A generous multiple of the textbook's steps, and on small inputs enough for slow but right code. */
    public long budget(Values input) {
        return SET_UP_STEPS
                + stepFactor * task().textbookSteps(input)
                + STEPS_PER_NAIVE_STEP * Math.min(task().naiveSteps(input), MAX_NAIVE_STEPS);
    }

    /** A few special and large inputs, to choose between routines that do equally well on the probes. */
    List<Values> wideProbes() {
        return Stream.concat(sample(Group.CORNER, CORNER_PROBES), sample(Group.LARGE, LARGE_PROBES))
                .toList();
    }

    List<Values> smallProbes() {
        return Stream.concat(sample(Group.SMALL, CORNER_PROBES), sample(Group.CORNER, 2 * CORNER_PROBES))
                .toList();
    }

    private Stream<Values> sample(Group from, int count) {
        List<Values> all = plan.groups().stream()
                .filter(group -> group.group() == from)
                .flatMap(group -> group.cases().stream())
                .filter(each -> !each.hidden())
                .map(Case::input)
                .toList();
        int stride = Math.max(1, all.size() / count);
        return IntStream.iterate(all.size() - 1, i -> i >= 0, i -> i - stride)
                .limit(count)
                .mapToObj(all::get);
    }

    Values expected(Values probe) {
        return probeAnswers.computeIfAbsent(probe, task()::solve);
    }

    boolean answersWithAnInteger() {
        return task().answerFields().get(0).type() == Field.Type.INTEGER;
    }

    boolean takesIntegersOnly() {
        return task().inputFields().stream().allMatch(field -> field.type() == Field.Type.INTEGER);
    }

    boolean takesPolynomials() {
        return task().inputFields().get(0).type() == Field.Type.POLYNOMIAL;
    }

    boolean isNamedBy(String name) {
        return forms.claim(Word.in(name)).atLeast(Claim.FAMILY);
    }

    /** Whether this task's answer holds all that the other's must. */
    boolean covers(Target other) {
        return hasSameInputAs(other) && integersInAnswer() >= other.integersInAnswer();
    }

    private long integersInAnswer() {
        return task().answerFields().stream()
                .filter(field -> field.type() == Field.Type.INTEGER)
                .count();
    }

    boolean hasSameInputAs(Target other) {
        return forms.isSisterOf(other.forms);
    }
}
