package org.bezout.cli;

import java.util.stream.Collectors;
import org.bezout.catalog.Tasks;
import org.bezout.task.Task;
import org.bezout.text.BadInputException;

/** Finds the task that a command line names. */
final class TaskName {
    private TaskName() {}

    static Task find(String id) {
        return Tasks.find(id)
                .orElseThrow(() -> new BadInputException(
                        "solve.unknown-task",
                        id,
                        Tasks.all().stream().map(Task::id).collect(Collectors.joining(", "))));
    }
}
