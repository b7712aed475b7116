package org.bezout.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.sessions.JqwikSession;
import org.bezout.io.Json;
import org.bezout.io.Mistakes;
import org.bezout.task.Values;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A lab whose files have been read and found right. Its cases are generated only by {@link #plan}. */
public final class Lab {
    private final String name;
    private final long seed;
    private final Rules rules;
    private final List<LabTask> tasks;
    private final @Nullable Path file;
    private final List<Path> caseFiles;

    Lab(String name, long seed, Rules rules, List<LabTask> tasks, @Nullable Path file, List<Path> caseFiles) {
        this.name = name;
        this.seed = seed;
        this.rules = rules;
        this.tasks = tasks;
        this.file = file;
        this.caseFiles = caseFiles;
    }

    public String name() {
        return name;
    }

    /** The lab's own seed. */
    public long seed() {
        return seed;
    }

    public Rules rules() {
        return rules;
    }

    public List<String> taskIds() {
        return tasks.stream().map(task -> task.task().id()).toList();
    }

    /** Empty for a built-in lab. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Every file that it was read from: its own, then its case files. Empty for a built-in lab. */
    public List<Path> sources() {
        return Stream.concat(file().stream(), caseFiles.stream()).toList();
    }

    /**
     * Generates the cases, on the calling thread.
     *
     * @param chosenSeed null for the lab's own
     * @throws BadInputException when the lab's sizes leave a task with nothing to grade
     */
    public Plan plan(@Nullable Long chosenSeed) {
        long used = Objects.requireNonNullElse(chosenSeed, seed);
        List<TaskPlan> plans = new ArrayList<>();
        JqwikSession.run(() -> tasks.forEach(task -> plans.add(TaskPlanner.plan(task, used))));
        Mistakes mistakes = new Mistakes(file == null ? name : file.toString());
        for (int i = 0; i < tasks.size(); i++) {
            if (plans.get(i).groups().stream().allMatch(group -> group.weight() == 0)) {
                mistakes.add(
                        tasks.get(i).line(), "lab.no-cases", tasks.get(i).task().id());
            }
        }
        mistakes.throwIfAny();
        return new Plan(name, used, rules, List.copyOf(plans));
    }

    /** The lab that students may see: this one, as if its hidden cases had never been written. */
    public Lab withoutHidden() {
        return new Lab(
                name, seed, rules, tasks.stream().map(LabTask::withoutHidden).toList(), file, List.of());
    }

    /** The lab as files that read back as the same lab, by their paths: {@code lab.yaml} and its case files. */
    public Map<String, String> written() {
        return LabWriter.files(this, tasks);
    }

    /** What is not a mistake, but is unlikely to be meant. It generates the cases of tasks that have hidden ones. */
    public List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        for (LabTask task : tasks) {
            Set<Values> hidden = task.hiddenInputs();
            if (!hidden.isEmpty()) {
                JqwikSession.run(() -> TaskPlanner.plan(task.withoutHidden(), seed).groups().stream()
                        .flatMap(group -> group.cases().stream())
                        .map(Case::input)
                        .filter(hidden::contains)
                        .forEach(input -> warnings.add(Text.of(
                                "lab.hidden-but-known", task.task().id(), Mistakes.quote(Json.write(input.plain()))))));
            }
        }
        return warnings;
    }
}
