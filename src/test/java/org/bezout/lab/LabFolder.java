package org.bezout.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bezout.task.Values;

/** A folder in which a test writes a lab's files. */
public record LabFolder(Path path) {
    public Path write(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    Lab open(String yaml) throws IOException {
        return Labs.open(write("lab.yaml", yaml).toString(), List.of());
    }

    static List<Values> inputs(TaskPlan task) {
        return task.groups().stream()
                .flatMap(group -> group.cases().stream())
                .map(Case::input)
                .toList();
    }
}
