package org.bezout.task;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.sessions.JqwikSession;
import org.bezout.catalog.Tasks;
import org.bezout.io.Documents;
import org.bezout.io.Node;
import org.bezout.io.Resources;
import org.bezout.lab.ValuesReader;

/** Inputs and answers for the tests of the tasks. */
final class Samples {
    private static final Map<List<Object>, List<Values>> GENERATED = new HashMap<>();

    private Samples() {}

    static Task task(String id) {
        return Tasks.find(id).orElseThrow();
    }

    /** From JSON whose keys have no quotes. */
    static Values values(String yaml, List<Field> fields) {
        return ValuesReader.read(
                Documents.read("test.yaml", ("{" + yaml + "}").getBytes(StandardCharsets.UTF_8)), fields);
    }

    static List<Values> generate(Task task, Group group, Domain domain, Sizes sizes, long seed) {
        JqwikSession.start();
        try {
            return task.generate(group, domain, sizes, seed);
        } finally {
            JqwikSession.finish();
        }
    }

    static List<Values> cases(Task task, Domain domain, Group... groups) {
        return Arrays.stream(groups)
                .flatMap(group -> GENERATED
                        .computeIfAbsent(
                                List.of(task.id(), domain, group),
                                key -> generate(task, group, domain, task.defaultSizes(group), 1))
                        .stream())
                .toList();
    }

    /** The cases of the task's packed file. */
    static List<Node.Mapping> packed(Task task) {
        String stem = "testcases/cases/" + task.id();
        String path = stem + (Resources.exists(stem + ".json") ? ".json" : ".yaml");
        Node cases = ((Node.Mapping) Documents.read(path, Resources.bytes(path)))
                .get("cases")
                .orElseThrow();
        return ((Node.Sequence) cases)
                .items().stream().map(Node.Mapping.class::cast).toList();
    }

    static Values input(Task task, Node.Mapping packed) {
        return ValuesReader.read(packed.get("input").orElseThrow(), task.inputFields());
    }
}
