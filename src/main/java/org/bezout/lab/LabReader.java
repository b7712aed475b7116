package org.bezout.lab;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.bezout.catalog.Tasks;
import org.bezout.io.Documents;
import org.bezout.io.Mistakes;
import org.bezout.io.Node;
import org.bezout.task.Group;
import org.bezout.task.Task;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a lab and its case files, and reports the mistakes of all of them together. */
final class LabReader {
    static final List<String> KEYS =
            Formats.keys(List.of("format", "name", "seed", "tasks", "cases"), RulesReader.KEYS, TaskSettings.KEYS);
    static final List<String> TASK_KEYS = Formats.keys(List.of("task", "points"), TaskSettings.KEYS);

    private static final long DEFAULT_SEED = 1;
    private static final BigDecimal DEFAULT_TOTAL = BigDecimal.valueOf(100);
    private static final BigDecimal LEAST_POINTS = new BigDecimal("0.01");

    private final Mistakes mistakes;
    private final List<Text> caseMistakes = new ArrayList<>();
    private final Map<String, LabTask> tasks = new LinkedHashMap<>();
    private final List<String> withoutPoints = new ArrayList<>();
    private final Set<Path> caseFiles = new LinkedHashSet<>();

    private LabReader(String fileName) {
        this.mistakes = new Mistakes(fileName);
    }

    /** A built-in lab has no {@code file}. */
    static Lab read(String fileName, byte[] bytes, @Nullable Path file) {
        LabReader reader = new LabReader(fileName);
        return reader.lab(Formats.open(fileName, bytes, KEYS, reader.mistakes), fileName, file);
    }

    static List<String> taskIds() {
        return Tasks.all().stream().map(Task::id).toList();
    }

    private Lab lab(Section lab, String fileName, @Nullable Path file) {
        String name = lab.get("name")
                .flatMap(Item::label)
                .orElseGet(() -> fileName.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", ""));
        long seed = lab.get("seed")
                .flatMap(item -> item.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(DEFAULT_SEED);
        Rules rules = RulesReader.read(lab);
        TaskSettings defaults = TaskSettings.DEFAULT.changedBy(lab);
        lab.require("tasks").ifPresent(list -> addTasks(list, defaults));
        if (file != null) {
            lab.get("cases").map(Item::oneOrMany).orElse(List.of()).forEach(item -> addCases(item, file));
        }
        if (mistakes.count() > 0 || !caseMistakes.isEmpty()) {
            throw new BadInputException(Stream.concat(mistakes.texts().stream(), caseMistakes.stream())
                    .toList());
        }
        return new Lab(name, seed, rules, List.copyOf(tasks.values()), file, List.copyOf(caseFiles));
    }

    private void addTasks(Item list, TaskSettings defaults) {
        if (list.oneOrMany().isEmpty()) {
            list.reject("lab.no-tasks");
        }
        for (Item item : list.oneOrMany()) {
            if (item.node() instanceof Node.Mapping) {
                Section entry = item.section(TASK_KEYS).orElseThrow();
                TaskSettings settings = defaults.changedBy(entry);
                Optional<BigDecimal> points = entry.get("points")
                        .map(given -> given.decimal(BigDecimal.ZERO, BigDecimal.valueOf(1_000_000))
                                .orElse(LEAST_POINTS));
                entry.require("task").ifPresent(id -> addTask(id, points.orElse(null), settings));
            } else {
                addTask(item, null, defaults);
            }
        }
        sharePoints();
        if (!tasks.isEmpty() && mistakes.count() == 0 && total().signum() == 0) {
            list.reject("lab.no-points");
        }
    }

    private void addTask(Item id, @Nullable BigDecimal points, TaskSettings settings) {
        id.oneOf(taskIds()).flatMap(Tasks::find).ifPresent(task -> {
            LabTask first = tasks.putIfAbsent(
                    task.id(),
                    new LabTask(
                            task, Objects.requireNonNullElse(points, BigDecimal.ZERO), settings, List.of(), id.line()));
            if (first != null) {
                id.reject("lab.task-twice", task.id(), first.line());
            } else if (points == null) {
                withoutPoints.add(task.id());
            }
            if (Arrays.stream(Group.values()).allMatch(group -> settings.weight(group) == 0)) {
                id.reject("lab.no-weight", task.id());
            }
        });
    }

    /** Tasks without points share what the others leave of 100, to the hundredth, so that the sum is exact. */
    private void sharePoints() {
        for (int i = 0; i < withoutPoints.size(); i++) {
            LabTask task = Objects.requireNonNull(tasks.get(withoutPoints.get(i)));
            BigDecimal share = DEFAULT_TOTAL
                    .subtract(total())
                    .divide(BigDecimal.valueOf(withoutPoints.size() - i), 2, RoundingMode.HALF_UP);
            if (share.signum() > 0) {
                tasks.put(
                        task.task().id(),
                        task.withPoints(
                                new BigDecimal(share.stripTrailingZeros().toPlainString())));
            } else {
                mistakes.add(task.line(), "lab.no-points-left", task.task().id());
            }
        }
    }

    private BigDecimal total() {
        return tasks.values().stream().map(LabTask::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void addCases(Item item, Path labFile) {
        Optional<Path> file = item.text().flatMap(name -> caseFile(item, name, labFile));
        if (file.isEmpty() || !caseFiles.add(file.get())) {
            return;
        }
        try {
            CaseFile read = CaseFile.read(file.get().toString(), Documents.bytes(file.get()), tasks);
            tasks.computeIfPresent(read.taskId(), (id, task) -> task.withCases(read.cases()));
        } catch (BadInputException e) {
            caseMistakes.addAll(e.mistakes());
        }
    }

    private static Optional<Path> caseFile(Item item, String name, Path labFile) {
        Optional<Path> file =
                Labs.path(name.replace('\\', '/')).map(labFile::resolveSibling).filter(Files::isRegularFile);
        if (file.isEmpty()) {
            item.reject("lab.no-case-file", Mistakes.quote(name));
        }
        return file;
    }
}
