package org.bezout.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.bezout.report.Gradebook;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The gradebook that {@code grade} and {@code merge} fill. */
final class GradebookOptions {
    @Option(names = "--gradebook", paramLabel = "FILE")
    @Nullable
    Path file;

    @Option(names = "--gradebook-column", paramLabel = "NAME")
    @Nullable
    String column;

    Optional<Gradebook> open() {
        if (file == null && column != null) {
            throw new BadInputException("gradebook.column-alone");
        }
        return Optional.ofNullable(file).map(path -> Gradebook.open(path, column));
    }
}
