package org.bezout.lab;

import java.util.List;

/** A lab with all its cases: what every submission of one run is asked. */
public record Plan(String name, long seed, Rules rules, List<TaskPlan> tasks) {}
