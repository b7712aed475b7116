package org.bezout.lab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.task.Task;
import org.bezout.task.Values;

/**
 * One task as a lab's files give it.
 *
 * @param task as the catalog has it, whatever the settings
 * @param cases those from the lab's own case files
 * @param line where the lab lists it
 */
record LabTask(Task task, BigDecimal points, TaskSettings settings, List<GroupedCase> cases, int line) {
    /** The task as it checks answers in this lab. */
    Task graded() {
        return settings.oneSolution() ? task.acceptingOneSolution() : task;
    }

    LabTask withPoints(BigDecimal share) {
        return new LabTask(task, share, settings, cases, line);
    }

    LabTask withCases(List<GroupedCase> more) {
        return new LabTask(
                task,
                points,
                settings,
                Stream.concat(cases.stream(), more.stream()).toList(),
                line);
    }

    Set<Values> hiddenInputs() {
        return cases.stream()
                .map(GroupedCase::value)
                .filter(Case::hidden)
                .map(Case::input)
                .collect(Collectors.toSet());
    }

    /** Without the hidden cases, and any visible case that repeats the input of one. */
    LabTask withoutHidden() {
        Set<Values> hidden = hiddenInputs();
        return new LabTask(
                task,
                points,
                settings,
                cases.stream()
                        .filter(one -> !hidden.contains(one.value().input()))
                        .toList(),
                line);
    }
}
