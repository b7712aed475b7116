package org.bezout.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bezout.grading.Replay;
import org.bezout.intake.Intake;
import org.bezout.io.Documents;
import org.bezout.io.FolderLock;
import org.bezout.lab.Overrides;
import org.bezout.lab.Plan;
import org.bezout.lab.TaskPlan;
import org.bezout.lab.ValuesReader;
import org.bezout.report.Feedback;
import org.bezout.report.ReplayView;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;
import org.bezout.sandbox.Sandbox;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades one submission, for its author or its CI. It reuses no saved result, since the author could have written one. */
@CommandLine.Command(name = "check", sortOptions = false)
final class CheckCommand implements Command {
    @Parameters(arity = "0..1", paramLabel = "PATH", descriptionKey = "path")
    Path path = Path.of(".");

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--task", paramLabel = "TASK")
    @Nullable
    String task;

    @Option(names = "--input", paramLabel = "JSON")
    @Nullable
    String input;

    @Override
    public int run(Terminal terminal) throws IOException {
        Reports reports =
                Reports.select(options.formats, terminal.environment()).checking(path);
        if ((task == null) != (input == null)) {
            throw new BadInputException("run.replay-needs-both");
        }
        try (GradingSession session = new GradingSession(terminal, options, path, List.of(), Intake::ofOne)) {
            if (task != null && input != null) {
                return replay(session, task, input, terminal);
            }
            boolean forCi = !options.formats.isEmpty()
                    || "true".equals(terminal.environment().get("GITHUB_ACTIONS"));
            Path out = options.out != null ? options.out : forCi ? GradingSession.DEFAULT_OUT : null;
            Plan plan = session.plan();
            if (out != null) {
                GradingSession.inBackground(Reports::warmUp);
            }
            Results results = session.grade(plan, session.submissions(), Overrides.NONE, null, null);
            SubmissionResult result = results.submissions().get(0);
            Feedback.print(results, result, replayCommand(terminal), terminal.out());
            if (out != null) {
                write(reports, results, out, terminal);
            }
            return session.faulted()
                    ? GRADER_FAILED
                    : results.passes(result) || reports.keepsExitZero() ? DONE : NOT_PASSED;
        }
    }

    @SuppressWarnings("try") // The lock is held, not used.
    private static void write(Reports reports, Results results, Path out, Terminal terminal) throws IOException {
        try (FolderLock lock = FolderLock.acquire(out)) {
            reports.write(results, out, terminal.out());
        }
    }

    private static int replay(GradingSession session, String taskId, String json, Terminal terminal) {
        Plan plan = session.plan();
        Task task = plan.tasks().stream()
                .map(TaskPlan::task)
                .filter(each -> each.id().equalsIgnoreCase(taskId))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "run.task-not-in-lab",
                        taskId,
                        String.join(", ", session.lab().taskIds())));
        Values values = InputLines.meaningful(ValuesReader.read(Documents.json(json), task.inputFields()), task);
        Replay replay = session.replay(plan, task, values);
        ReplayView.print(
                replay.lines().stream().map(line -> line.in(terminal.lang())).toList(), terminal.out());
        return replay.passed() ? DONE : NOT_PASSED;
    }

    private String replayCommand(Terminal terminal) {
        List<String> words = new ArrayList<>(List.of("bezout", "check", path.toString()));
        if (options.lab != null) {
            words.addAll(List.of("--lab", options.lab));
        }
        terminal.chosenLang().ifPresent(lang -> words.addAll(List.of("--lang", lang.code())));
        if (options.python != null) {
            words.addAll(List.of("--python", options.python));
        }
        if (options.sandbox != Sandbox.Mode.AUTO) {
            words.addAll(List.of("--sandbox", Ids.of(options.sandbox)));
        }
        return words.stream().map(Feedback::quote).collect(Collectors.joining(" "));
    }
}
