package org.bezout.grading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bezout.binding.Callee;
import org.bezout.task.Diagnosis;
import org.bezout.task.Evidence;
import org.bezout.task.Group;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Gathers a task's failures into mistakes, each shrunk and diagnosed. */
final class Explainer {
    private static final int MAX_SYMPTOMS = 4;

    /** The causes that only large inputs can show. */
    private static final Set<String> RANGE_CAUSES = Set.of("float-division", "overflow");

    /** Failures that look alike. Those on large inputs are kept apart, since a second mistake may hide among them. */
    private record Cluster(Group group, List<Attempt> failures) {
        Attempt smallest() {
            return Collections.min(failures, Comparator.comparingInt(Attempt::size));
        }
    }

    private final Runner runner;

    Explainer(Runner runner) {
        this.runner = runner;
    }

    List<Mistake> explain(List<GroupRun> runs) {
        Map<String, Mistake> bySymptom = new HashMap<>();
        Map<String, Mistake> mistakes = new LinkedHashMap<>();
        for (Cluster cluster : clusters(runs)) {
            Attempt failure = cluster.smallest();
            Mistake mistake = cluster.group() == Group.BEYOND
                    ? advice(cluster)
                    : mistake(cluster, bySymptom.get(failure.symptom()), bySymptom.size());
            bySymptom.putIfAbsent(failure.symptom(), mistake);
            mistakes.merge(mistake.identity(), mistake, Mistake::and);
        }
        Set<String> graded = mistakes.values().stream()
                .filter(mistake -> mistake.group() != Group.BEYOND)
                .map(Mistake::cause)
                .collect(Collectors.toSet());
        return mistakes.values().stream()
                .filter(mistake -> mistake.group() != Group.BEYOND || !graded.contains(mistake.cause()))
                .toList();
    }

    /** A failure as it is, with its cause. */
    Mistake diagnosed(Group group, int cases, Attempt failure) {
        return new Mistake(group, cases, failure, diagnose(failure));
    }

    private static List<Cluster> clusters(List<GroupRun> runs) {
        Map<String, Cluster> clusters = new LinkedHashMap<>();
        // Advice about other inputs can wait until the routine works on the small ones.
        boolean worksOnSmall = runs.stream()
                .noneMatch(run -> run.plan().group() == Group.SMALL
                        && !run.failures(run.visible()).isEmpty());
        for (GroupRun run : runs) {
            Group group = run.plan().group();
            if (worksOnSmall || !run.isAdvice()) {
                for (Attempt failure : run.failures(run.visible())) {
                    String range = group.compareTo(Group.LARGE) < 0 ? "" : group.id();
                    clusters.computeIfAbsent(range + failure.symptom(), unused -> new Cluster(group, new ArrayList<>()))
                            .failures()
                            .add(failure);
                }
            }
        }
        return List.copyOf(clusters.values());
    }

    private Mistake mistake(Cluster cluster, @Nullable Mistake onSmallInputs, int symptomsSoFar) {
        Attempt failure = cluster.smallest();
        int cases = cluster.failures().size();
        Predicate<Attempt> alike = attempt -> attempt.symptom().equals(failure.symptom());
        if (onSmallInputs == null) {
            return diagnosed(
                    cluster.group(),
                    cases,
                    symptomsSoFar < MAX_SYMPTOMS ? new Shrinker(runner, alike).smallest(failure) : failure);
        }
        Diagnosis own = diagnose(Collections.max(cluster.failures(), Comparator.comparingInt(Attempt::size)));
        if (own == null || !RANGE_CAUSES.contains(own.cause()) || own.cause().equals(onSmallInputs.cause())) {
            return new Mistake(cluster.group(), cases, onSmallInputs.example(), onSmallInputs.diagnosis());
        }
        Predicate<Attempt> sameCause = attempt -> alike.test(attempt)
                && own.cause().equals(diagnosed(cluster.group(), 1, attempt).cause());
        Attempt start = cluster.failures().stream()
                .sorted(Comparator.comparingInt(Attempt::size))
                .filter(sameCause)
                .findFirst()
                .orElse(failure);
        return diagnosed(cluster.group(), cases, new Shrinker(runner, sameCause).shrink(start));
    }

    private Mistake advice(Cluster cluster) {
        Attempt failure = cluster.smallest();
        Shrinker shrinker = Shrinker.beyondDomain(
                runner, attempt -> attempt.symptom().equals(failure.symptom()) && !GroupRun.refuses(attempt));
        return diagnosed(Group.BEYOND, cluster.failures().size(), shrinker.shrink(failure));
    }

    private @Nullable Diagnosis diagnose(Attempt failure) {
        if (!runner.bound().callee().layout().fits(failure.input())) {
            return new Diagnosis("fixed-count", Text.of("hint.fixed-count"), null);
        }
        Attempt traced = Callee.isCostly(failure.reply()) ? failure : runner.trace(failure.input(), Set.of());
        Attempt shown = traced.passed() ? failure : traced;
        Evidence evidence = new Evidence(
                shown.input(),
                shown.gaveAnswer() ? shown.answer() : null,
                shown.reply(),
                input -> Optional.ofNullable(runner.run(input).answer()));
        return runner.task().diagnose(evidence).orElse(null);
    }
}
