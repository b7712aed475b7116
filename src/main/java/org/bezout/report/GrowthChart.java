package org.bezout.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.bezout.results.TaskResult;

/**
 * A student's steps by input size, beside the reference's.
 *
 * @param own the points of an SVG polyline, in a box of 300 by 100
 * @param reference likewise
 */
record GrowthChart(
        String summary, String own, String reference, long mostSteps, int largest, List<TaskResult.Growth> points) {
    private static final double WIDTH = 300;
    private static final double HEIGHT = 100;

    static GrowthChart of(List<TaskResult.Growth> growth, Words words) {
        List<TaskResult.Growth> points = growth.stream()
                .sorted(Comparator.comparingInt(TaskResult.Growth::size))
                .toList();
        TaskResult.Growth last = points.get(points.size() - 1);
        long most = points.stream()
                .mapToLong(point -> Math.max(point.steps(), point.referenceSteps()))
                .max()
                .orElse(0);
        Function<ToLongFunction<TaskResult.Growth>, String> line = steps -> points.stream()
                .map(point -> Math.round(WIDTH * point.size() / Math.max(1, last.size())) + ","
                        + Math.round(HEIGHT - HEIGHT * steps.applyAsLong(point) / Math.max(1, most)))
                .collect(Collectors.joining(" "));
        return new GrowthChart(
                words.say("growth.summary", last.size(), last.steps(), last.referenceSteps()),
                line.apply(TaskResult.Growth::steps),
                line.apply(TaskResult.Growth::referenceSteps),
                most,
                last.size(),
                points);
    }
}
