package org.bezout.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bezout.grading.SavedResults;
import org.bezout.grading.Share;
import org.bezout.intake.Intake;
import org.bezout.intake.Submission;
import org.bezout.io.FolderLock;
import org.bezout.lab.Overrides;
import org.bezout.lab.Plan;
import org.bezout.report.Gradebook;
import org.bezout.report.Reports;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Grades a class. */
@CommandLine.Command(name = "grade", sortOptions = false)
final class GradeCommand implements Command {
    private static final String OVERRIDES = "overrides.yaml";

    @Parameters(paramLabel = "PATH", descriptionKey = "path")
    Path path = Path.of("");

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--overrides", paramLabel = "FILE")
    @Nullable
    Path overridesFile;

    @Option(names = "--shard", paramLabel = "I/N")
    @Nullable
    String shard;

    @Mixin
    GradebookOptions gradebookOptions = new GradebookOptions();

    @Override
    @SuppressWarnings("try") // The lock is held, not used.
    public int run(Terminal terminal) throws IOException {
        Reports reports = Reports.select(options.formats, terminal.environment());
        Optional<Share> share = Optional.ofNullable(shard).map(Share::parse);
        Optional<Gradebook> gradebook = gradebookOptions.open();
        Path out = out();
        Optional<Path> overridesPath = Optional.ofNullable(overridesFile)
                .or(() -> Stream.of(path.resolve(OVERRIDES), out.resolve(OVERRIDES), Path.of(OVERRIDES))
                        .filter(Files::isRegularFile)
                        .findFirst());
        Overrides overrides = overridesPath.map(Overrides::read).orElse(Overrides.NONE);
        List<Path> ours = Stream.concat(overridesPath.stream(), Stream.ofNullable(gradebookOptions.file))
                .toList();
        try (GradingSession session = new GradingSession(terminal, options, path, ours, Intake::ofClass);
                FolderLock lock = FolderLock.acquire(out)) {
            List<Submission> all = session.submissions();
            Plan plan = session.plan();
            overridesPath.ifPresent(file -> review(file, overrides, all, plan, terminal));
            Results results = session.grade(
                    plan,
                    share.map(part -> part.of(all)).orElse(all),
                    overrides,
                    new SavedResults(out, !options.noCache),
                    share.map(part -> part.within(all)).orElse(null));
            new ClassOutput(reports, gradebook, out).write(results, terminal);
            return session.faulted() ? GRADER_FAILED : DONE;
        }
    }

    /** The input is written to only where the user says so. */
    private Path out() {
        Path out = Objects.requireNonNullElse(options.out, GradingSession.DEFAULT_OUT)
                .toAbsolutePath()
                .normalize();
        Path input = path.toAbsolutePath().normalize();
        if (input.startsWith(out) ? input.equals(out) : options.out == null && out.startsWith(input)) {
            throw new BadInputException("run.out-in-input", path);
        }
        return Objects.requireNonNullElse(options.out, GradingSession.DEFAULT_OUT);
    }

    private static String likeliest(String id, List<Submission> submissions) {
        String wanted = id.toLowerCase(Locale.ROOT);
        return submissions.stream()
                .map(Submission::id)
                .sorted(Comparator.comparing(
                        each -> !each.toLowerCase(Locale.ROOT).contains(wanted)))
                .findFirst()
                .orElse("");
    }

    /** An override that reaches no one, or goes past the maximum, is likely a slip. */
    private static void review(
            Path file, Overrides overrides, List<Submission> submissions, Plan plan, Terminal terminal) {
        terminal.say(Text.of("run.overrides", file));
        BigDecimal maximum = plan.points();
        Set<String> used = new HashSet<>();
        for (Overrides.Entry entry : submissions.stream()
                .flatMap(submission -> overrides.entry(submission.id()).stream())
                .toList()) {
            used.add(entry.id());
            if (entry.score() != null && entry.score().compareTo(maximum) > 0) {
                throw new BadInputException(
                        "run.override-too-high", file, entry.id(), Scores.plain(entry.score()), Scores.plain(maximum));
            }
        }
        overrides.ids().stream()
                .filter(id -> !used.contains(id))
                .forEach(id -> terminal.warn(Text.of("run.override-unused", file, id, likeliest(id, submissions))));
    }
}
