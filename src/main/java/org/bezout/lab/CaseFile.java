package org.bezout.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bezout.catalog.Tasks;
import org.bezout.io.Json;
import org.bezout.io.Mistakes;
import org.bezout.io.Resources;
import org.bezout.task.Domain;
import org.bezout.task.Group;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Ids;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a case file, and checks each case against the mathematics. */
record CaseFile(String taskId, List<GroupedCase> cases) {
    static final List<String> KEYS = List.of("format", "task", "cases");
    static final List<String> CASE_KEYS = List.of("name", "group", "input", "expected", "hidden");

    /**
     * A lab's own file, whose cases must lie in the domain that the lab sets.
     *
     * @throws BadInputException with every mistake in the file
     */
    static CaseFile read(String fileName, byte[] bytes, Map<String, LabTask> tasks) {
        Mistakes mistakes = new Mistakes(fileName);
        Section file = Formats.open(fileName, bytes, KEYS, mistakes);
        Optional<String> id = file.require("task").flatMap(item -> item.oneOf(LabReader.taskIds()));
        Optional<LabTask> set = id.map(tasks::get);
        if (id.isPresent() && set.isEmpty()) {
            file.get("task").orElseThrow().reject("lab.task-not-in-lab", id.get());
        }
        List<GroupedCase> cases = cases(
                file,
                set.map(LabTask::graded).or(() -> id.flatMap(Tasks::find)).orElse(null),
                set.map(task -> task.settings().domain()).orElse(null));
        mistakes.throwIfAny();
        return new CaseFile(id.orElseThrow(), cases);
    }

    /** The cases packed with Bezout for a task. A mistake in them is the grader's failure. */
    static List<GroupedCase> packed(Task task) {
        for (String extension : List.of(".yaml", ".json")) {
            String path = "testcases/cases/" + task.id() + extension;
            if (Resources.exists(path)) {
                try {
                    Mistakes mistakes = new Mistakes(path);
                    List<GroupedCase> cases =
                            cases(Formats.open(path, Resources.bytes(path), KEYS, mistakes), task, null);
                    mistakes.throwIfAny();
                    return cases;
                } catch (BadInputException e) {
                    throw new IllegalStateException(e.getMessage(), e);
                }
            }
        }
        return List.of();
    }

    /** Without a task, only what every case has in common is checked. */
    private static List<GroupedCase> cases(Section file, @Nullable Task task, @Nullable Domain domain) {
        List<GroupedCase> cases = new ArrayList<>();
        for (Item item : file.require("cases").map(Item::oneOrMany).orElse(List.of())) {
            item.section(CASE_KEYS)
                    .flatMap(section -> one(section, task, domain))
                    .ifPresent(cases::add);
        }
        return cases;
    }

    private static Optional<GroupedCase> one(Section section, @Nullable Task task, @Nullable Domain domain) {
        Optional<String> name = section.get("name").flatMap(Item::label);
        Optional<Group> group =
                section.get("group").map(item -> item.oneOf(Group.class)).orElse(Optional.of(Group.EXAMPLES));
        boolean hidden = section.get("hidden").flatMap(Item::flag).orElse(false);
        Optional<Item> written = section.require("input");
        if (task == null) {
            return Optional.empty();
        }
        Optional<Values> input = written.flatMap(item -> meaningfulInput(item, task));
        Optional<Item> expected = section.get("expected");
        Optional<Values> answer = expected.flatMap(item -> ValuesReader.read(item, task.answerFields()));
        if (input.isEmpty()) {
            return Optional.empty();
        }
        Values reference = checkedReference(task, input.get());
        answer.flatMap(given -> task.rejection(input.get(), given))
                .ifPresent(
                        why -> expected.orElseThrow().reject("lab.wrong-expected", why, Json.write(reference.plain())));
        if (domain != null && group.orElse(Group.BEYOND) != Group.BEYOND && !task.inDomain(input.get(), domain)) {
            written.orElseThrow().reject("lab.outside-domain", Ids.of(domain), task.describe(domain));
        }
        return group.map(known -> new GroupedCase(known, new Case(name.orElse(null), input.get(), hidden)));
    }

    private static Optional<Values> meaningfulInput(Item item, Task task) {
        Optional<Values> input = ValuesReader.read(item, task.inputFields());
        Optional<Text> refusal = input.flatMap(task::refusal);
        refusal.ifPresent(why -> item.reject("lab.meaningless", why));
        return input.filter(values -> refusal.isEmpty());
    }

    private static Values checkedReference(Task task, Values input) {
        Values reference = task.solve(input);
        task.rejection(input, reference).ifPresent(why -> {
            throw new IllegalStateException("The checker of " + task.id() + " rejects the reference on "
                    + Json.write(input.plain()) + ": " + why.in(Lang.EN));
        });
        return reference;
    }
}
