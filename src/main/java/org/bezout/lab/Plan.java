package org.bezout.lab;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.bezout.io.Fingerprint;

/** A lab with all its cases: what every submission of one run is asked. */
public record Plan(String name, long seed, Rules rules, List<TaskPlan> tasks) {
    public BigDecimal points() {
        return tasks.stream().map(TaskPlan::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Equal for two plans only when they give every submission the same grade, in the same words. */
    public String fingerprint() {
        Fingerprint digest =
                new Fingerprint().add(name).add(Long.toString(seed)).add(rules.toString());
        for (TaskPlan task : tasks) {
            digest.add(task.task().id() + " " + task.points() + " " + task.domain() + " " + task.oneSolution());
            for (GroupPlan group : task.groups()) {
                digest.add(group.group() + " " + group.weight() + " "
                        + group.cases().size());
                for (Case one : group.cases()) {
                    digest.add(Objects.toString(one.name(), ""))
                            .add(one.hidden() + " " + one.input().plain());
                }
            }
        }
        return digest.hex();
    }
}
