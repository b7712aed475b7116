package org.bezout.results;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bezout.results.Finding.Kind;
import org.bezout.results.SubmissionResult.Status;
import org.bezout.results.TaskResult.GroupResult;
import org.bezout.results.TaskResult.Verdict;

/** Made-up results, with every kind of submission that reports must show. */
public final class Samples {
    /** In every part of a hidden finding, and in every note. */
    public static final String SECRET = "7731977";

    public static final String HOSTILE =
            "=<script>document.title='run'</script>]]>&\u001b[2J\u202e\0\ud800\n  ::error::x ##[error] ``` | %0A";
    public static final String HUGE =
            BigInteger.TWO.pow(1023).add(BigInteger.ONE).toString();
    public static final List<String> TASKS = List.of("gcd-euclid", "gcd-binary", "xgcd-euclid", "xgcd-binary");

    private static final BigDecimal POINTS = new BigDecimal("25");

    private Samples() {}

    public static Results run(String lang, Results.Shard shard, List<SubmissionResult> submissions) {
        List<Results.TaskInfo> tasks = TASKS.stream()
                .map(task -> new Results.TaskInfo(task, POINTS, "Find the gcd of a and b.", "0 < b ≤ a"))
                .toList();
        return new Results(
                1, "gcd", "1", "bwrap", lang, "1.0.0", new BigDecimal("60"), "f00d", shard, tasks, submissions);
    }

    public static Results of(SubmissionResult... submissions) {
        return run("en", null, List.of(submissions));
    }

    public static List<SubmissionResult> everyKind() {
        return List.of(
                broken("a-broken"),
                floats("b-floats"),
                hidden("c-hidden"),
                hostile("d-hostile"),
                overridden("e-overridden"),
                penalised("f-penalised"),
                review("g-review"),
                right("h-right"));
    }

    public static List<SubmissionResult> many(int count) {
        List<Function<String, SubmissionResult>> kinds = List.of(
                Samples::right,
                Samples::floats,
                Samples::right,
                Samples::hidden,
                Samples::penalised,
                Samples::floats,
                Samples::broken);
        return IntStream.range(0, count)
                .mapToObj(i -> i % 40 == 9
                        ? review("s" + (10_000 + i))
                        : kinds.get(i % kinds.size()).apply("s" + (10_000 + i)))
                .toList();
    }

    public static SubmissionResult right(String id) {
        return graded(id, task("gcd-binary", "25", true, List.of(), List.of()));
    }

    /** Scores 93.75. */
    public static SubmissionResult floats(String id) {
        Table working = new Table(
                List.of("a", "b", "step"),
                List.of(List.of("10", "3", "halve a"), List.of("5", "3", "subtract")),
                List.of("gcd = 3"));
        Finding.Excerpt code = new Finding.Excerpt(16, List.of("while a % 2 == 0:", "\ta = int(a / 2)", "return a"));
        Finding wrong = new Finding(
                Kind.WRONG_ANSWER,
                "large",
                "float-division",
                19,
                pair(HUGE, "3"),
                Map.of("gcd", "3"),
                Map.of("gcd", "1"),
                "lab4.py",
                null,
                17,
                "3 divides both " + HUGE + " and 3, and is greater than 1.",
                "Divide with //.",
                code,
                working,
                false);
        Finding advice = new Finding(
                Kind.TIME_LIMIT,
                "beyond",
                "zero-input",
                4,
                pair("1", "0"),
                Map.of("gcd", "1"),
                null,
                "lab4.ipynb",
                3,
                2,
                "It did not stop.",
                null,
                null,
                null,
                false);
        return graded(id, task("gcd-binary", "18.75", false, List.of(advice, wrong), List.of()));
    }

    public static SubmissionResult hidden(String id) {
        Finding finding = new Finding(
                Kind.ERROR,
                "large",
                "cause-" + SECRET,
                Integer.parseInt(SECRET),
                pair(SECRET, "3"),
                Map.of("gcd", SECRET),
                Map.of("gcd", SECRET),
                SECRET + ".py",
                1,
                Integer.valueOf(SECRET),
                "ValueError " + SECRET,
                SECRET,
                new Finding.Excerpt(1, List.of(SECRET)),
                new Table(List.of("a"), List.of(List.of(SECRET)), List.of()),
                true);
        SubmissionResult graded =
                graded(id, task("gcd-binary", "18.75", false, List.of(finding), List.of("task note " + SECRET)));
        return new SubmissionResult(
                id,
                null,
                null,
                Status.GRADED,
                graded.score(),
                graded.maxScore(),
                null,
                List.of("note " + SECRET),
                null,
                graded.tasks());
    }

    public static SubmissionResult hostile(String id) {
        Finding finding = new Finding(
                Kind.ERROR,
                "large",
                null,
                1,
                pair("2", "1"),
                null,
                Map.of("gcd", HOSTILE),
                HOSTILE,
                null,
                1,
                HOSTILE,
                null,
                new Finding.Excerpt(1, List.of(HOSTILE)),
                null,
                false);
        return named(graded(id, task("gcd-binary", "18.75", false, List.of(finding), List.of(HOSTILE))), HOSTILE, null);
    }

    /** Scores 87.5. */
    public static SubmissionResult penalised(String id) {
        Finding finding = new Finding(
                Kind.WRONG_METHOD,
                null,
                null,
                0,
                null,
                null,
                null,
                null,
                null,
                null,
                "It divides, where it should halve.",
                null,
                null,
                null,
                false);
        return graded(id, task("gcd-binary", "12.5", true, List.of(finding), List.of()));
    }

    public static SubmissionResult review(String id) {
        return new SubmissionResult(
                id,
                null,
                null,
                Status.REVIEW,
                new BigDecimal("75"),
                new BigDecimal("100"),
                null,
                List.of(),
                null,
                graded(id, notRun("gcd-binary", Verdict.REVIEW, "Both f1 and f2 could be it.", "gcd-binary: f1"))
                        .tasks());
    }

    /** Was under review, and scores 81.5. */
    public static SubmissionResult overridden(String id) {
        return new SubmissionResult(
                id,
                null,
                null,
                Status.REVIEW,
                new BigDecimal("81.5"),
                new BigDecimal("100"),
                null,
                List.of(),
                new SubmissionResult.ScoreOverride(new BigDecimal("75"), "shown in class"),
                review(id).tasks());
    }

    public static SubmissionResult broken(String id) {
        return new SubmissionResult(
                id,
                null,
                null,
                Status.COMPILE_ERROR,
                BigDecimal.ZERO,
                new BigDecimal("100"),
                "Gcd.java:3: error: ';' expected\n  return a\n          ^",
                List.of(),
                null,
                TASKS.stream()
                        .map(task -> notRun(task, Verdict.MISSING, null, null))
                        .toList());
    }

    public static SubmissionResult named(SubmissionResult s, String name, String studentId) {
        return new SubmissionResult(
                s.id(),
                name,
                studentId,
                s.status(),
                s.score(),
                s.maxScore(),
                s.message(),
                s.notes(),
                s.override(),
                s.tasks());
    }

    private static SubmissionResult graded(String id, TaskResult special) {
        List<TaskResult> tasks = TASKS.stream()
                .map(task -> task.equals(special.task()) ? special : task(task, "25", true, List.of(), List.of()))
                .toList();
        BigDecimal score = tasks.stream().map(TaskResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new SubmissionResult(
                id, null, null, Status.GRADED, score, new BigDecimal("100"), null, List.of(), null, tasks);
    }

    private static TaskResult notRun(String task, Verdict verdict, String message, String mend) {
        return new TaskResult(
                task,
                verdict,
                BigDecimal.ZERO,
                POINTS,
                null,
                null,
                message,
                mend,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static TaskResult task(
            String task, String score, boolean largePasses, List<Finding> findings, List<String> notes) {
        List<GroupResult> groups = List.of(
                group("examples", 5, 5, "2.5"),
                group("small", 120, 120, "10"),
                group("corner", 60, 60, "6.25"),
                group("large", largePasses ? 50 : 31, 50, "6.25"),
                group("beyond", 16, 20, "0"));
        List<TaskResult.Growth> growth = IntStream.of(8, 32, 128, 512, 1024)
                .mapToObj(size -> new TaskResult.Growth(size, size * 3L, size * 2L))
                .toList();
        return new TaskResult(
                task,
                score.equals("25") ? Verdict.PASS : Verdict.FAIL,
                new BigDecimal(score),
                POINTS,
                "nod",
                new TaskResult.Bound("lab4.py", null, 12, "a, b", "gcd"),
                null,
                null,
                "halving",
                groups,
                findings,
                growth,
                notes);
    }

    private static GroupResult group(String group, int passed, int total, String points) {
        return new GroupResult(
                group,
                passed,
                total,
                passed < total ? 2 : 0,
                new BigDecimal(passed == total ? points : "0"),
                new BigDecimal(points));
    }

    private static Map<String, Object> pair(String a, String b) {
        return new TreeMap<>(Map.of("a", a, "b", b));
    }
}
