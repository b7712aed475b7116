package org.bezout.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tasks given to routines, at most one task to each.
 *
 * @param weight the sum of the chosen trials' weights
 */
record Assignment(Map<Target, Trial> chosen, double weight) {
    private static final Assignment NONE = new Assignment(Map.of(), 0);

    /** The heaviest assignment. It keeps the best one for each set of tasks, adding one function at a time. */
    static Assignment best(List<Trial> trials, ToDoubleFunction<Trial> weight) {
        Map<Set<Target>, Assignment> best = new LinkedHashMap<>(Map.of(Set.of(), NONE));
        for (List<Trial> uses : trials.stream()
                .collect(Collectors.groupingBy(Trial::function, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<Assignment> before = List.copyOf(best.values());
            for (Trial trial : uses) {
                double added = weight.applyAsDouble(trial);
                before.stream()
                        .filter(earlier -> !earlier.chosen.containsKey(trial.target()))
                        .map(earlier -> earlier.plus(trial, added))
                        .forEach(longer -> best.merge(longer.chosen.keySet(), longer, Assignment::heavier));
            }
        }
        return best.values().stream().reduce(NONE, Assignment::heavier);
    }

    static Assignment heavier(Assignment first, Assignment second) {
        return second.weight > first.weight + 1e-6 ? second : first;
    }

    boolean has(Target target) {
        return chosen.containsKey(target);
    }

    Stream<Trial> trials() {
        return chosen.values().stream();
    }

    /** Whether it has a task, or is called by a routine that has one. */
    boolean involves(Member member) {
        return trials().anyMatch(
                        trial -> trial.member() == member || trial.member().uses(member));
    }

    Assignment plus(Trial trial, double added) {
        Map<Target, Trial> more = new LinkedHashMap<>(chosen);
        more.put(trial.target(), trial);
        return new Assignment(more, weight + added);
    }
}
