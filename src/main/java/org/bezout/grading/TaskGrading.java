package org.bezout.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.binding.Binding;
import org.bezout.binding.Callee;
import org.bezout.binding.Mends;
import org.bezout.call.LibraryCall;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Endings;
import org.bezout.intake.SourceFile;
import org.bezout.lab.Case;
import org.bezout.lab.GroupPlan;
import org.bezout.lab.Rules;
import org.bezout.lab.TaskPlan;
import org.bezout.results.Finding;
import org.bezout.results.TaskResult;
import org.bezout.task.Group;
import org.bezout.task.Values;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/**
 * Grades one bound task in two parts. Everything that a student may see is found before any hidden case is run, so
 * that no routine can carry a hidden input into it.
 */
final class TaskGrading {
    private static final int MAX_REREAD = 20;

    private final Runner runner;
    private final Rules rules;
    private final Lang lang;
    private final Findings words;
    private final List<GroupRun> runs = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Text> notes;
    private BigDecimal penalty = BigDecimal.ZERO;
    private long allowance;

    /** Runs and explains the visible cases. */
    TaskGrading(Runner runner, List<SourceFile> files, Rules rules, Lang lang) {
        this.runner = runner;
        this.rules = rules;
        this.lang = lang;
        this.words = new Findings(runner, files, rules.limits(), lang);
        this.notes = new ArrayList<>(runner.bound().notes());
        // With partial credit every case counts, so it is worth waiting longer.
        this.allowance = (rules.partialCredit() ? 10 : 1) * Runner.ALLOWANCE;
        runner.target().plan().groups().forEach(group -> runs.add(new GroupRun(group, run(group, false), List.of())));
        judgeMethod();
        new Explainer(runner).explain(runs).forEach(mistake -> findings.add(words.of(mistake, false)));
    }

    /** Runs the hidden cases, and scores the task. */
    TaskResult finish(Supplier<GrowthCurve> growth) {
        runs.replaceAll(run -> new GroupRun(run.plan(), run.visible(), run(run.plan(), true)));
        for (GroupRun run : runs) {
            run.failures(run.hidden()).stream()
                    .collect(Collectors.groupingBy(Attempt::kind, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(failures -> findings.add(words.of(
                            new Explainer(runner).diagnosed(run.plan().group(), failures.size(), failures.get(0)),
                            true)));
        }
        TaskPlan plan = runner.target().plan();
        Binding.Bound bound = runner.bound();
        Scoring scoring = new Scoring(plan.points(), rules.partialCredit(), runs);
        Optional<Text> doubt = doubt();
        TaskResult.Verdict verdict = doubt.isPresent()
                ? TaskResult.Verdict.REVIEW
                : scoring.isFull() && penalty.signum() == 0 ? TaskResult.Verdict.PASS : TaskResult.Verdict.FAIL;
        Routine routine = bound.callee().routine();
        Place place = routine.place();
        boolean unseen = bound.algorithm() == Algorithm.NOT_CHECKED && routine.kind() != Routine.Kind.COMMAND;
        return new TaskResult(
                plan.task().id(),
                verdict,
                scoring.score(penalty),
                plan.points(),
                routine.name(),
                new TaskResult.Bound(
                        place.file(),
                        Findings.cell(place),
                        place.line(),
                        bound.callee().layout().toString(),
                        bound.reader().toString()),
                doubt.map(reason -> reason.in(lang)).orElse(null),
                doubt.filter(reason -> reason.key().equals("grading.misread"))
                        .map(reason -> Mends.confirming(runner.target(), bound))
                        .orElse(null),
                unseen ? null : Findings.describe(bound.algorithm()).in(lang),
                scoring.groups(),
                findings,
                routine.kind() == Routine.Kind.COMMAND
                        ? List.of()
                        : growth.get().of(runs),
                notes.stream().map(note -> note.in(lang)).toList());
    }

    private List<Attempt> run(GroupPlan group, boolean hidden) {
        List<Values> inputs = group.cases().stream()
                .filter(each -> each.hidden() == hidden)
                .map(Case::input)
                .toList();
        List<Attempt> attempts = runner.run(inputs, group.group() == Group.BEYOND ? allowance / 10 : allowance);
        // Once seconds have been lost, a group that is lost already is not waited for again.
        if (!rules.partialCredit() && attempts.stream().anyMatch(attempt -> Callee.isCostly(attempt.reply()))) {
            allowance = Callee.COSTLY;
        }
        return attempts;
    }

    private void judgeMethod() {
        Algorithm algorithm = runner.bound().algorithm();
        Algorithm.Fit fit = runner.target().conduct().fit(algorithm);
        Optional<LibraryCall> library = LibraryUse.forbidden(runner, runs);
        if (library.isPresent()) {
            penalise(words.forbidden(library.get()), rules.forbiddenPenalty());
        } else if (fit == Algorithm.Fit.SISTERS || fit == Algorithm.Fit.WRONG) {
            penalise(words.wrongMethod(algorithm), rules.wrongMethodPenalty());
        } else if (fit == Algorithm.Fit.UNCLEAR
                && algorithm != Algorithm.NOT_CHECKED
                && runs.stream().anyMatch(run -> run.passed() == run.total())) {
            notes.add(Text.of("grading.unfamiliar", Findings.describe(algorithm)));
        }
    }

    private void penalise(Finding finding, BigDecimal share) {
        penalty = share;
        if (share.signum() > 0) {
            findings.add(finding);
        } else {
            notes.add(Text.verbatim(finding.message()));
        }
    }

    /** The budget counts the textbook's steps, and code with arithmetic of its own takes many more. */
    private boolean isOnlySlow() {
        List<GroupRun> failed = runs.stream()
                .filter(run -> !run.isAdvice() && run.passed() < run.total())
                .toList();
        return runner.bound().algorithm() == Algorithm.OWN_DIVISION
                && failed.size() == 1
                && failed.get(0).plan().group() == Group.LARGE
                && failed.get(0).failures(failed.get(0).visible()).stream()
                        .allMatch(failure -> failure.reply().outcome() == Outcome.STEP_LIMIT);
    }

    /** One sure failure loses the group, unless each case earns its own share. */
    private boolean mayBeLostToMisreading(List<Attempt> failures) {
        Predicate<Attempt> unsure = failure -> runner.bound().reader().mayHaveMisread(failure.input(), failure.reply());
        Predicate<Attempt> sure =
                failure -> !Endings.finished(failure.reply()) || (failure.gaveAnswer() && !unsure.test(failure));
        List<Attempt> first = failures.subList(0, Math.min(failures.size(), MAX_REREAD));
        return (rules.partialCredit() || first.stream().noneMatch(sure))
                && first.stream().anyMatch(unsure);
    }

    /** Why the score may be unfair, either way. It names no input, since that may be hidden. */
    private Optional<Text> doubt() {
        if (penalty.signum() == 0 && rules.forbiddenPenalty().signum() > 0 && LibraryUse.isUnseen(runner, runs)) {
            return Optional.of(Text.of("grading.no-own-work"));
        }
        if (isOnlySlow()) {
            return Optional.of(Text.of("grading.only-slow"));
        }
        for (GroupRun run : runs) {
            List<Attempt> failures = run.isAdvice()
                    ? List.of()
                    : run.failures(Stream.concat(run.visible().stream(), run.hidden().stream())
                            .toList());
            for (Attempt failure : failures) {
                Reply reply = failure.reply();
                if (reply.outcome() == Outcome.MISSING_PACKAGE && run.visible().contains(failure)) {
                    return Optional.of(Text.of(
                            "binding.missing-package",
                            runner.bound().callee().routine().name(),
                            reply.error()));
                }
            }
            if (mayBeLostToMisreading(failures)) {
                return Optional.of(Text.of("grading.misread"));
            }
        }
        return Optional.empty();
    }
}
