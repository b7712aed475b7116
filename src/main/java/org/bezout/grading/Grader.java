package org.bezout.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.binding.Binder;
import org.bezout.binding.Binding;
import org.bezout.binding.Inventory;
import org.bezout.binding.Target;
import org.bezout.call.Obstacle;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;
import org.bezout.intake.Submission;
import org.bezout.intake.Work;
import org.bezout.lab.Manifest;
import org.bezout.lab.Plan;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Grades submissions by one plan. Safe for many threads. */
public final class Grader {
    private static final int MAX_NAMED_FILES = 5;

    private final Plan plan;
    private final Lang lang;
    private final Languages languages;
    private final List<Target> targets;
    private final Map<Target, GrowthCurve> curves = new ConcurrentHashMap<>();

    public Grader(Plan plan, Lang lang, Languages languages) {
        this.plan = plan;
        this.lang = lang;
        this.languages = languages;
        this.targets = plan.tasks().stream()
                .map(task -> new Target(task, plan.rules()))
                .toList();
    }

    SubmissionResult grade(Submission submission, Work work, Manifest manifest) {
        List<Program> programs = new ArrayList<>();
        try {
            Inventory inventory = languages.load(work, manifest, plan, programs);
            if (programs.isEmpty()
                    && inventory.foreign().isEmpty()
                    && work.refusals().isEmpty()) {
                String documents = Stream.concat(
                                work.skipped().stream(), work.files().stream().map(SourceFile::path))
                        .limit(MAX_NAMED_FILES)
                        .collect(Collectors.joining(", "));
                return ungraded(
                        submission,
                        SubmissionResult.Status.EMPTY,
                        documents.isEmpty() ? Text.of("grading.empty") : Text.of("grading.only-documents", documents));
            }
            Map<Target, Binding> bindings = Binder.bind(targets, inventory, manifest);
            Optional<String> compilerWords = bindings.values().stream().anyMatch(Binding.Bound.class::isInstance)
                    ? Optional.empty()
                    : inventory.compileErrors(targets);
            if (compilerWords.isPresent()) {
                return ungraded(submission, SubmissionResult.Status.COMPILE_ERROR, Text.verbatim(compilerWords.get()));
            }
            List<TaskResult> tasks = gradeTasks(bindings, work);
            boolean review = tasks.stream().anyMatch(task -> task.verdict() == TaskResult.Verdict.REVIEW);
            return result(
                    submission,
                    review ? SubmissionResult.Status.REVIEW : SubmissionResult.Status.GRADED,
                    null,
                    notes(inventory),
                    tasks);
        } finally {
            programs.forEach(Program::close);
        }
    }

    /** Binds the work as for grading, and runs one task on one input. */
    public Replay replay(Work work, Task task, Values input) {
        List<Program> programs = new ArrayList<>();
        try {
            Manifest manifest = Marking.manifest(work, Manifest.EMPTY);
            Map<Target, Binding> bindings =
                    Binder.bind(targets, languages.load(work, manifest, plan, programs), manifest);
            Target target = targets.stream()
                    .filter(each -> each.task().id().equals(task.id()))
                    .findFirst()
                    .orElseThrow();
            return Replay.of(
                    target,
                    Objects.requireNonNull(bindings.get(target)),
                    input,
                    runner -> new Findings(runner, work.files(), plan.rules().limits(), lang));
        } finally {
            programs.forEach(Program::close);
        }
    }

    private List<TaskResult> gradeTasks(Map<Target, Binding> bindings, Work work) {
        Map<Target, TaskGrading> running = new HashMap<>();
        for (Target target : targets) {
            if (bindings.get(target) instanceof Binding.Bound bound) {
                running.put(target, new TaskGrading(new Runner(target, bound), work.files(), plan.rules(), lang));
            }
        }
        List<TaskResult> tasks = new ArrayList<>();
        for (Target target : targets) {
            TaskGrading grading = running.get(target);
            if (grading != null) {
                tasks.add(
                        grading.finish(() -> curves.computeIfAbsent(target, unused -> new GrowthCurve(target.plan()))));
            } else if (bindings.get(target) instanceof Binding.Unsure unsure) {
                tasks.add(unbound(target, TaskResult.Verdict.REVIEW, unsure.reason(), unsure.mend()));
            } else if (bindings.get(target) instanceof Binding.Missing missing) {
                tasks.add(unbound(target, TaskResult.Verdict.MISSING, missing.reason(), null));
            }
        }
        return tasks;
    }

    /** A submission of which no task was run. */
    SubmissionResult ungraded(Submission submission, SubmissionResult.Status status, Text why) {
        TaskResult.Verdict verdict =
                status == SubmissionResult.Status.REVIEW ? TaskResult.Verdict.REVIEW : TaskResult.Verdict.MISSING;
        return result(
                submission,
                status,
                why.in(lang),
                List.of(),
                targets.stream()
                        .map(target -> unbound(target, verdict, null, null))
                        .toList());
    }

    private List<String> notes(Inventory inventory) {
        Stream<Text> obstacles = inventory.obstacles().stream()
                .filter(obstacle -> obstacle.kind() != Obstacle.Kind.MISSING_PACKAGE)
                .limit(MAX_NAMED_FILES)
                .map(obstacle -> Text.of("grading.not-loaded", Inventory.describe(obstacle)));
        return Stream.concat(inventory.refusals().stream(), obstacles)
                .map(note -> note.in(lang))
                .toList();
    }

    private TaskResult unbound(Target target, TaskResult.Verdict verdict, @Nullable Text why, @Nullable String mend) {
        return new TaskResult(
                target.task().id(),
                verdict,
                BigDecimal.ZERO,
                target.plan().points(),
                null,
                null,
                why == null ? null : why.in(lang),
                mend,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static SubmissionResult result(
            Submission submission,
            SubmissionResult.Status status,
            @Nullable String message,
            List<String> notes,
            List<TaskResult> tasks) {
        return new SubmissionResult(
                submission.id(),
                submission.name(),
                submission.studentId(),
                status,
                sum(tasks, TaskResult::score),
                sum(tasks, TaskResult::maxScore),
                message,
                notes,
                null,
                tasks);
    }

    private static BigDecimal sum(List<TaskResult> tasks, Function<TaskResult, BigDecimal> part) {
        return tasks.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
