package org.bezout.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to start a child.
 *
 * @param readOnly the files and folders that it needs beyond the system's own, seen at the same paths
 * @param workFolder where it starts and may write; without one it gets an empty scratch folder
 * @param environment its variables, beyond PATH, HOME, TMPDIR and a UTF-8 locale
 */
public record Launch(
        List<String> command, List<Path> readOnly, @Nullable Path workFolder, Map<String, String> environment) {}
