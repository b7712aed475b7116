package org.bezout.intake;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the folders and archives that merely wrap a submission. */
final class Wrapping {
    private Wrapping() {}

    /** The prefix to take off every file's path: empty, or ending with a slash. */
    static String of(Set<String> files, List<String> skipped, boolean repository) {
        String aroundFiles = commonFolder(files.stream());
        if (files.stream().anyMatch(file -> ManifestFile.is(file) && file.indexOf('/', aroundFiles.length()) < 0)) {
            return aroundFiles;
        } else if (repository) {
            return "";
        }
        String around = commonFolder(Stream.concat(files.stream(), skipped.stream()));
        int end = 0;
        while (end < around.length()) {
            int next = around.indexOf('/', end) + 1;
            // The name of a source root or of a Python package is part of the code.
            if (around.startsWith("src/", end) || files.contains(around.substring(0, next) + "__init__.py")) {
                break;
            }
            end = next;
        }
        return around.substring(0, end);
    }

    private static String commonFolder(Stream<String> paths) {
        return paths.map(path -> path.substring(0, path.lastIndexOf('/') + 1))
                .reduce(Wrapping::commonFolder)
                .orElse("");
    }

    private static String commonFolder(String one, String other) {
        String common = one;
        while (!other.startsWith(common)) {
            common = common.substring(0, common.lastIndexOf('/', common.length() - 2) + 1);
        }
        return common;
    }
}
