package org.bezout.grading;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bezout.form.Layout;
import org.bezout.lab.TaskPlan;
import org.bezout.language.java.ReferenceSteps;
import org.bezout.results.TaskResult;
import org.bezout.task.Group;
import org.bezout.task.Values;

/** A few of a task's cases, from small to large, with the steps that the reference takes on each. */
final class GrowthCurve {
    private static final int POINTS = 6;

    private final Map<Values, Long> referenceSteps = new LinkedHashMap<>();

    /** Each point is the hardest case of those whose size lies in one range, and the ranges grow geometrically. */
    GrowthCurve(TaskPlan plan) {
        Map<Values, Integer> sizes = new LinkedHashMap<>();
        plan.groups().stream()
                .filter(group -> group.group() == Group.SMALL || group.group() == Group.LARGE)
                .flatMap(group -> group.cases().stream())
                .filter(each -> !each.hidden())
                .forEach(each -> sizes.put(each.input(), Attempt.size(each.input())));
        double largest = Math.log(sizes.values().stream().max(Integer::compare).orElse(1) + 1.0);
        double smallest = Math.log(sizes.values().stream().min(Integer::compare).orElse(1));
        Map<Integer, Values> points = new TreeMap<>();
        Comparator<Values> harder =
                Comparator.<Values>comparingLong(plan.task()::textbookSteps).thenComparing(sizes::get);
        sizes.forEach((input, size) -> points.merge(
                (int) (POINTS * (Math.log(size) - smallest) / (largest - smallest)),
                input,
                java.util.function.BinaryOperator.maxBy(harder)));
        points.values()
                .forEach(input -> referenceSteps.put(
                        input,
                        ReferenceSteps.count(
                                plan.task().id(), Layout.natural(plan.task()).arguments(input))));
    }

    /** The student's steps at the points that the routine finished. */
    List<TaskResult.Growth> of(List<GroupRun> runs) {
        return runs.stream()
                .flatMap(run -> run.visible().stream())
                .filter(attempt -> referenceSteps.containsKey(attempt.input())
                        && attempt.gaveAnswer()
                        && attempt.reply().steps() > 0)
                .map(attempt -> new TaskResult.Growth(
                        attempt.size(), attempt.reply().steps(), referenceSteps.getOrDefault(attempt.input(), 0L)))
                .sorted(Comparator.comparingInt(TaskResult.Growth::size))
                .toList();
    }
}
