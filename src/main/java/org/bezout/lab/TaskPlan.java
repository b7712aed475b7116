package org.bezout.lab;

import java.math.BigDecimal;
import java.util.List;
import org.bezout.task.Domain;
import org.bezout.task.Task;

/**
 * One task as a lab sets it.
 *
 * @param oneSolution whether one solution is accepted in place of all; the task already checks accordingly
 * @param groups those with a case, in their order
 */
public record TaskPlan(Task task, BigDecimal points, Domain domain, boolean oneSolution, List<GroupPlan> groups) {}
