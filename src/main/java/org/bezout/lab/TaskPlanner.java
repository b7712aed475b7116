package org.bezout.lab;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bezout.task.Group;
import org.bezout.task.Sizes;
import org.bezout.task.Task;
import org.bezout.task.Values;

/** Gathers one task's cases from the lab's files, the packed file and the generator, each input once. */
final class TaskPlanner {
    /** A special input that the exhaustive part of {@code small} also holds stays in {@code corner}. */
    private static final List<Group> CLAIM_ORDER =
            List.of(Group.EXAMPLES, Group.CORNER, Group.SMALL, Group.LARGE, Group.BEYOND);

    private final Task task;
    private final TaskSettings settings;
    private final Map<Values, GroupedCase> byInput = new LinkedHashMap<>();

    private TaskPlanner(LabTask set) {
        this.task = set.task();
        this.settings = set.settings();
    }

    /** Call it inside a jqwik session. */
    static TaskPlan plan(LabTask set, long seed) {
        TaskPlanner planner = new TaskPlanner(set);
        set.cases().forEach(planner::add);
        if (set.settings().builtInCases()) {
            CaseFile.packed(set.task()).stream().map(planner::placed).forEach(planner::addIfAllowed);
        }
        CLAIM_ORDER.forEach(group -> planner.generate(group, seed));
        return new TaskPlan(
                set.graded(),
                set.points(),
                set.settings().domain(),
                set.settings().oneSolution(),
                planner.groups());
    }

    /** Of two cases with one input the first stays, unless only the second is hidden. */
    private void add(GroupedCase added) {
        byInput.merge(
                added.value().input(),
                added,
                (first, second) -> second.value().hidden() && !first.value().hidden() ? second : first);
    }

    private void addIfAllowed(GroupedCase added) {
        if (Extent.of(task, added.value().input()).within(settings.ceiling(added.group()))) {
            add(added);
        }
    }

    /** A packed case serves every domain, so which side of this lab's it lies on decides its group. */
    private GroupedCase placed(GroupedCase packed) {
        Case original = packed.value();
        if (task.inDomain(original.input(), settings.domain())) {
            return packed.group() == Group.BEYOND ? new GroupedCase(groupBySize(original), original) : packed;
        }
        if (packed.group() == Group.BEYOND) {
            return packed;
        }
        return Optional.of(task.fitted(original.input(), settings.domain()))
                .filter(input -> task.inDomain(input, settings.domain()))
                .map(input -> new GroupedCase(packed.group(), new Case(original.name(), input, original.hidden())))
                .orElse(new GroupedCase(Group.BEYOND, original));
    }

    private Group groupBySize(Case special) {
        Sizes corner = task.defaultSizes(Group.CORNER);
        return Extent.of(task, special.input()).bits() <= corner.bits() ? Group.CORNER : Group.LARGE;
    }

    private void generate(Group group, long seed) {
        Sizes sizes = settings.sizes(group, task.defaultSizes(group));
        if (sizes.count() > 0) {
            for (Values input : task.generate(group, settings.domain(), sizes, seed)) {
                addIfAllowed(new GroupedCase(group, new Case(null, input, false)));
            }
        }
    }

    private List<GroupPlan> groups() {
        Map<Group, List<Case>> cases = new EnumMap<>(Group.class);
        for (GroupedCase grouped : byInput.values()) {
            cases.computeIfAbsent(grouped.group(), group -> new ArrayList<>()).add(grouped.value());
        }
        return cases.entrySet().stream()
                .map(group ->
                        new GroupPlan(group.getKey(), settings.weight(group.getKey()), List.copyOf(group.getValue())))
                .toList();
    }
}
