package org.bezout.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.bezout.grading.ClassRun;
import org.bezout.grading.Grader;
import org.bezout.grading.Languages;
import org.bezout.grading.Marking;
import org.bezout.grading.Replay;
import org.bezout.grading.SavedResults;
import org.bezout.intake.Roster;
import org.bezout.intake.Submission;
import org.bezout.io.Build;
import org.bezout.io.Fingerprint;
import org.bezout.io.Mistakes;
import org.bezout.lab.Lab;
import org.bezout.lab.Labs;
import org.bezout.lab.Overrides;
import org.bezout.lab.Plan;
import org.bezout.lab.Rules;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;
import org.bezout.sandbox.Sandbox;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** What {@code grade} and {@code check} both do: open the lab, find the submissions, and grade them into results. */
final class GradingSession implements AutoCloseable {
    static final Path DEFAULT_OUT = Path.of("bezout-out");

    private static final int MAX_JOBS = 1024;

    private final Terminal terminal;
    private final RunOptions options;
    private final Lab lab;
    private final Roster roster;
    private final Sandbox sandbox;
    private final Languages languages;
    private boolean faulted;

    /**
     * Opens the lab and the submissions.
     *
     * @param ours files of the instructor's that are no part of any submission
     */
    GradingSession(
            Terminal terminal,
            RunOptions options,
            Path path,
            List<Path> ours,
            BiFunction<Path, Set<Path>, Roster> intake) {
        if (options.jobs < 1 || options.jobs > MAX_JOBS) {
            throw new BadInputException("run.bad-jobs", options.jobs, MAX_JOBS);
        }
        this.terminal = terminal;
        this.options = options;
        Sandbox plain = Sandbox.of(options.sandbox);
        lab = Labs.open(options.lab, List.of(path, Path.of("")));
        terminal.followLab(lab.rules().lang());
        lab.warnings().forEach(terminal::warn);
        List<Path> excluded = Stream.of(
                        lab.sources(), ours, List.of(Objects.requireNonNullElse(options.out, DEFAULT_OUT)))
                .flatMap(List::stream)
                .toList();
        sandbox = plain.hiding(Stream.concat(excluded.stream(), Stream.of(path)).toList());
        languages = new Languages(sandbox, options.python, options.jobs);
        roster = intake.apply(path, Set.copyOf(excluded));
        roster.submissions().stream()
                .findFirst()
                .ifPresent(first ->
                        inBackground(() -> languages.warmUp(first.work().get())));
    }

    Lab lab() {
        return lab;
    }

    List<Submission> submissions() {
        return roster.submissions();
    }

    Plan plan() {
        Plan plan = lab.plan(options.seed);
        BigDecimal mark = options.passMark;
        if (mark == null) {
            return plan;
        }
        if (mark.signum() < 0 || mark.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new BadInputException("run.bad-pass-mark", mark);
        }
        Rules rules = plan.rules();
        return new Plan(
                plan.name(),
                plan.seed(),
                new Rules(
                        mark,
                        rules.partialCredit(),
                        rules.wrongMethodPenalty(),
                        rules.forbiddenPenalty(),
                        rules.stepFactor(),
                        rules.limits(),
                        rules.lang()),
                plan.tasks());
    }

    /** Whether the grader itself failed on some submission. */
    boolean faulted() {
        return faulted;
    }

    Results grade(
            Plan plan,
            List<Submission> submissions,
            Overrides overrides,
            @Nullable SavedResults saved,
            Results.@Nullable Shard shard)
            throws IOException {
        Lang lang = terminal.lang();
        String settings = new Fingerprint()
                .add(plan.fingerprint())
                .add(lang.code())
                .add(sandbox.id())
                .add(Build.fingerprint())
                .hex();
        Marking marking = new Marking(new Grader(plan, lang, languages), languages, overrides, settings, saved);
        List<SubmissionResult> results;
        try (Progress progress = new Progress(terminal, submissions.size())) {
            results = ClassRun.grade(submissions, marking, options.jobs, progress::step);
        }
        marking.faults()
                .forEach((id, fault) -> terminal.blameGrader(
                        Text.of("run.fault", Mistakes.quote(id), Mistakes.quote(fault.toString())), fault));
        faulted = !marking.faults().isEmpty();
        if (!sandbox.id().equals("bwrap")) {
            terminal.warn(Text.of("run.no-sandbox"));
        }
        List<Results.TaskInfo> tasks = plan.tasks().stream()
                .map(task -> new Results.TaskInfo(
                        task.task().id(),
                        task.points(),
                        task.task().statement().in(lang),
                        task.task().describe(task.domain()).in(lang)))
                .toList();
        Fingerprint whole = new Fingerprint().add(settings);
        overrides.ids().forEach(id -> whole.add(overrides.entry(id).toString()));
        return new Results(
                Results.FORMAT,
                plan.name(),
                Long.toString(plan.seed()),
                sandbox.id(),
                lang.code(),
                Build.version(),
                plan.rules().passMark(),
                whole.hex(),
                shard,
                tasks,
                results);
    }

    Replay replay(Plan plan, Task task, Values input) {
        return new Grader(plan, terminal.lang(), languages)
                .replay(submissions().get(0).work().get(), task, input);
    }

    /** Starts work that only saves time later, and whose failure will show again where it matters. */
    static void inBackground(Runnable preparation) {
        Thread thread = new Thread(preparation, "warm-up");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, ignored) -> {});
        thread.start();
    }

    @Override
    public void close() {
        languages.close();
        roster.close();
    }
}
