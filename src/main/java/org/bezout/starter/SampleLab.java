package org.bezout.starter;

import java.util.Map;
import java.util.stream.Collectors;
import org.bezout.catalog.Tasks;
import org.bezout.task.Task;
import org.bezout.text.Lang;

/** The commented lab that {@code lab init} writes. */
public final class SampleLab {
    private SampleLab() {}

    public static NewFiles files(Lang lang) {
        Map<String, String> values =
                Map.of("task-ids", Tasks.all().stream().map(Task::id).collect(Collectors.joining("\n#   ")));
        return new NewFiles(Map.of(
                "lab.yaml", Template.fill("init/lab.yaml", lang, values),
                "extra.yaml", Template.fill("init/extra.yaml", lang, values)));
    }
}
