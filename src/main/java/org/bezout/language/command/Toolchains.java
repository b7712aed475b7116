package org.bezout.language.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bezout.io.Folders;
import org.bezout.sandbox.Host;

/**
 * What the sandbox must show for programs installed outside the system's folders. The student chooses the names, so
 * only programs on the instructor's PATH count, and only the folders that toolchains are made of: a place such as
 * {@code ~/.cargo} also holds credentials.
 */
record Toolchains(List<Path> folders, Map<String, String> environment) {
    private static final List<String> PARTS = List.of(
            "bin",
            "lib",
            "lib64",
            "libexec",
            "include",
            "conf",
            "share/julia",
            "etc/julia",
            "pyvenv.cfg",
            "shims",
            "versions",
            "version",
            "pyenv.d");

    /** Go compiles its standard library from source. */
    private static final List<String> GO_PARTS = List.of("pkg", "src", "go.env", "VERSION");

    static Toolchains of(List<String> programs, List<Path> searchPath, Path home) {
        Set<Path> folders = new TreeSet<>();
        Map<String, String> environment = new TreeMap<>();
        for (String program : new TreeSet<>(programs)) {
            locate(program, searchPath).ifPresent(file -> {
                add(file, home, folders);
                add(Folders.real(file), home, folders);
                if (Files.exists(file.resolveSibling("rustup"))) {
                    // Rust's commands are proxies for a toolchain that is kept elsewhere.
                    Path rustup = home.resolve(Objects.requireNonNullElse(System.getenv("RUSTUP_HOME"), ".rustup"));
                    folders.add(rustup);
                    environment.put("RUSTUP_HOME", rustup.toString());
                }
            });
        }
        folders.removeIf(Files::notExists);
        return new Toolchains(List.copyOf(folders), environment);
    }

    private static Optional<Path> locate(String program, List<Path> searchPath) {
        Path named = Path.of(program);
        Path parent = named.getParent();
        if (parent == null) {
            return Host.find(program, searchPath);
        }
        return searchPath.contains(parent) ? Host.find(program, List.of(parent)) : Optional.empty();
    }

    private static void add(Path file, Path home, Set<Path> folders) {
        folders.add(file);
        Path folder = file.getParent();
        Path root = folder == null ? null : folder.getParent();
        if (folder == null || root == null || !(folder.endsWith("bin") || folder.endsWith("shims"))) {
            return;
        }
        folders.add(folder);
        if (!root.equals(home) && root.getNameCount() > 1) {
            PARTS.forEach(part -> folders.add(root.resolve(part)));
            if (Files.isDirectory(root.resolve("pkg/tool"))) {
                GO_PARTS.forEach(part -> folders.add(root.resolve(part)));
            }
        }
    }
}
