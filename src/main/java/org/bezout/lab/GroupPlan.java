package org.bezout.lab;

import java.util.List;
import org.bezout.task.Group;

/**
 * A group's cases.
 *
 * @param weight its part of the task's points, relative to the sum over the task's groups
 */
public record GroupPlan(Group group, int weight, List<Case> cases) {}
