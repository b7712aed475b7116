package org.bezout.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.binding.Binding;
import org.bezout.binding.Target;
import org.bezout.results.Finding;
import org.bezout.task.Group;
import org.bezout.task.Values;
import org.bezout.text.Text;

/**
 * What a student's routine does with one input.
 *
 * @param lines what was called, what it printed and gave, and the verdict
 */
public record Replay(boolean passed, List<Text> lines) {
    static Replay of(Target target, Binding binding, Values input, Function<Runner, Findings> words) {
        if (!(binding instanceof Binding.Bound bound)) {
            return new Replay(
                    false,
                    List.of(
                            binding instanceof Binding.Unsure unsure
                                    ? unsure.reason()
                                    : ((Binding.Missing) binding).reason()));
        }
        Runner runner = new Runner(target, bound);
        Attempt attempt = runner.run(input);
        List<Text> lines = new ArrayList<>(
                List.of(Text.of("grading.replay-call", bound.callee().routine().name(), show(input))));
        if (!attempt.reply().printed().isBlank()) {
            lines.add(
                    Text.of("grading.replay-printed", attempt.reply().printed().stripTrailing()));
        }
        if (attempt.gaveAnswer() && attempt.answer() != null) {
            lines.add(Text.of("grading.replay-answer", show(attempt.answer())));
        }
        if (attempt.passed()) {
            lines.add(Text.of("grading.replay-right"));
        } else {
            Finding finding =
                    words.apply(runner).of(new Explainer(runner).diagnosed(Group.EXAMPLES, 1, attempt), false);
            lines.add(Text.of(
                    "grading.replay-wrong",
                    finding.message(),
                    show(target.task().solve(input))));
            Stream.ofNullable(finding.hint()).map(Text::verbatim).forEach(lines::add);
        }
        return new Replay(attempt.passed(), lines);
    }

    private static String show(Values values) {
        return values.plain().entrySet().stream()
                .map(field -> field.getKey() + " = " + field.getValue())
                .collect(Collectors.joining(", "));
    }
}
