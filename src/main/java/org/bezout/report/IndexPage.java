package org.bezout.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.results.Finding;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/** What the template index.html shows. Its size grows by one table row a student; every other list is capped. */
final class IndexPage {
    static final String TEMPLATE = "index.html";

    private static final int MOST_LISTED = 200;
    private static final int MOST_MISTAKES = 10;
    private static final int MOST_NOTES = 12;

    record Head(
            String lang,
            String lab,
            String footer,
            boolean unsandboxed,
            @Nullable String shard) {}

    record Tile(String label, String value) {}

    record Review(String id, String link, List<ClassFigures.Doubt> doubts) {}

    record Bar(String label, int count, int percent, String key, String tasks) {}

    record Column(String task, String points, long passed) {}

    record Cell(String state, String mark, String points) {}

    record Row(
            String name,
            @Nullable String id,
            String link,
            String state,
            String keys,
            String score,
            List<Cell> cells,
            String remark) {}

    record Private(String name, String link, List<String> lines) {}

    /** The first entries of a long list, and a sentence about the rest. */
    record Listing<T>(int size, List<T> entries, @Nullable String more) {}

    private final Results results;

    private final Words words;
    private final Room room;
    private final ClassFigures figures;

    IndexPage(Results results) {
        this.results = results;

        this.words = Words.of(results);
        this.room = Room.listing(words);
        this.figures = new ClassFigures(results);
    }

    Head head() {
        Results.Shard shard = results.shard();
        return new Head(
                words.lang().code(),
                results.lab(),
                words.say("index.footer", results.version(), results.seed(), results.sandbox()),
                results.sandbox().equals("none"),
                shard == null ? null : words.say("index.shard", shard.index(), shard.count()));
    }

    List<Tile> tiles() {
        String maximum = " / " + ClassSummary.maxScore(results);
        return List.of(
                new Tile(
                        words.say("index.submissions"),
                        String.valueOf(results.submissions().size())),
                new Tile(
                        words.say("index.passing", Scores.plain(results.passMark())),
                        String.valueOf(figures.passing())),
                new Tile(words.say("index.mean"), figures.mean() + maximum),
                new Tile(words.say("index.median"), figures.median() + maximum));
    }

    @Nullable
    Listing<Review> reviews() {
        return listing(
                figures.underReview(),
                submission -> new Review(
                        submission.id(),
                        link(submission),
                        ClassFigures.doubts(submission).stream()
                                .map(doubt -> new ClassFigures.Doubt(room.fit(doubt.reason()), doubt.mend()))
                                .toList()));
    }

    List<Bar> distribution() {
        int[] counts = figures.distribution();
        int most = Math.max(1, Arrays.stream(counts).max().orElse(0));
        return IntStream.iterate(counts.length - 1, band -> band >= 0, band -> band - 1)
                .mapToObj(band -> new Bar(ClassSummary.band(band), counts[band], 100 * counts[band] / most, "", ""))
                .toList();
    }

    List<Bar> mistakes() {
        List<ClassFigures.Mistake> mistakes = figures.mistakes();
        return mistakes.stream()
                .limit(MOST_MISTAKES)
                .map(mistake -> new Bar(
                        words.mistake(mistake.example()),
                        mistake.students().size(),
                        100
                                * mistake.students().size()
                                / mistakes.get(0).students().size(),
                        ClassFigures.key(mistake.example()),
                        String.join(", ", mistake.tasks())))
                .toList();
    }

    List<Column> columns() {
        return results.tasks().stream()
                .map(task -> new Column(
                        task.task(), Scores.plain(task.points()), figures.count(task.task(), TaskResult.Verdict.PASS)))
                .toList();
    }

    List<Row> rows() {
        return results.submissions().stream().map(this::row).toList();
    }

    private Row row(SubmissionResult submission) {
        Set<String> keys = new TreeSet<>();
        List<Cell> cells = new ArrayList<>();
        for (Results.TaskInfo info : results.tasks()) {
            Optional<TaskResult> task = submission.tasks().stream()
                    .filter(own -> own.task().equals(info.task()))
                    .findFirst();
            TaskResult.Verdict verdict = task.map(TaskResult::verdict).orElse(TaskResult.Verdict.MISSING);
            String points = task.filter(TaskView::wasRun)
                    .map(own -> Scores.plain(own.score()))
                    .orElse("");
            cells.add(new Cell(Ids.of(verdict), TaskView.mark(verdict), points));
            task.ifPresent(own -> ClassFigures.costly(own).forEach(finding -> keys.add(ClassFigures.key(finding))));
        }
        String state = submission.provisional() ? "review" : results.passes(submission) ? "passed" : "under";
        if (submission.status() == SubmissionResult.Status.COMPILE_ERROR
                || submission.status() == SubmissionResult.Status.EMPTY) {
            state += " " + Ids.of(submission.status());
        }
        return new Row(
                Words.name(submission),
                submission.name() == null ? null : Objects.requireNonNullElse(submission.studentId(), submission.id()),
                link(submission),
                state,
                String.join(" ", keys),
                submission.provisional() ? "?" : Scores.plain(submission.score()),
                cells,
                ClassFigures.remark(submission, words));
    }

    @Nullable
    Listing<Private> withheld() {
        return listing(
                results.submissions().stream().filter(Redaction::withholds).toList(),
                submission -> new Private(Words.name(submission), link(submission), withheldLines(submission)));
    }

    private List<String> withheldLines(SubmissionResult submission) {
        List<String> lines = new ArrayList<>(submission.notes());
        for (TaskResult task : submission.tasks()) {
            task.notes().forEach(note -> lines.add(task.task() + ": " + note));
            task.findings().stream().filter(Finding::hidden).forEach(finding -> {
                FindingView view = FindingView.of(finding, room);
                String facts = view.facts().stream()
                        .map(fact -> fact.label() + ": " + fact.value() + ". ")
                        .collect(Collectors.joining());
                lines.add(task.task() + ": " + view.title() + " (" + view.scope() + "). " + facts + view.message());
            });
        }
        return lines.stream().limit(MOST_NOTES).map(room::fit).toList();
    }

    private <T> @Nullable Listing<T> listing(List<SubmissionResult> submissions, Function<SubmissionResult, T> entry) {
        int rest = submissions.size() - MOST_LISTED;
        return submissions.isEmpty()
                ? null
                : new Listing<>(
                        submissions.size(),
                        submissions.stream().limit(MOST_LISTED).map(entry).toList(),
                        rest > 0 ? words.say("index.more", rest) : null);
    }

    private String link(SubmissionResult submission) {
        String folder = Redaction.withholds(submission) ? HtmlPages.INSTRUCTOR : HtmlPages.STUDENTS;
        return folder + "/"
                + URLEncoder.encode(FileNames.of(submission) + ".html", StandardCharsets.UTF_8)
                        .replace("+", "%20");
    }
}
