package org.bezout.lab;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.bezout.io.Documents;
import org.bezout.io.Resources;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Finds labs: the built-in ones by name, the others by their file. */
public final class Labs {
    public static final List<String> BUILT_IN = List.of("gcd", "inverse", "fields", "polynomials", "all");

    private static final List<String> FILE_NAMES = List.of("lab.yaml", "lab.yml", "lab.json");

    private Labs() {}

    /**
     * Reads a lab and its case files. It generates nothing.
     *
     * @param nameOrFile a built-in name, a file, or a folder that holds a {@code lab.yaml}; null to search
     * @param searchFolders where to look for a {@code lab.yaml}, in order
     * @throws BadInputException with every mistake in the files
     */
    public static Lab open(@Nullable String nameOrFile, List<Path> searchFolders) {
        String builtIn = String.join(", ", BUILT_IN);
        if (nameOrFile == null) {
            return read(searchFolders.stream()
                    .flatMap(folder -> in(folder).stream())
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("lab.none-found", builtIn)));
        }
        String name = Spelling.fold(nameOrFile);
        if (BUILT_IN.contains(name)) {
            String resource = "testcases/labs/" + name + ".yaml";
            return LabReader.read(resource, Resources.bytes(resource), null);
        }
        return read(path(nameOrFile)
                .flatMap(path ->
                        Files.isDirectory(path) ? in(path) : Optional.of(path).filter(Files::exists))
                .orElseThrow(() -> new BadInputException("lab.unknown", nameOrFile, builtIn)));
    }

    /** Empty when no file can have that name. */
    static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> in(Path folder) {
        return FILE_NAMES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Lab read(Path file) {
        return LabReader.read(file.toString(), Documents.bytes(file), file);
    }
}
