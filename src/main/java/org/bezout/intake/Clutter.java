package org.bezout.intake;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What tools leave beside a student's work. A name such as {@code build} alone proves nothing. */
final class Clutter {
    private static final Set<String> FOLDERS = Set.of(
            "__macosx",
            "__pycache__",
            "node_modules",
            "site-packages",
            "dist-packages",
            "cmakefiles",
            "site_libs",
            "bezout-out");
    private static final String HIDDEN_ENVIRONMENT = ".venv";
    private static final Set<String> FILES = Set.of("thumbs.db", "desktop.ini", "pyvenv.cfg");
    private static final Set<String> IN_VIRTUAL_ENVIRONMENT =
            Set.of("bin", "scripts", "lib", "lib64", "include", "share", "etc", "man");
    private static final Set<String> MARKS_OF_GENERATED_FOLDER = Set.of("conda-meta", "cmakecache.txt", "cachedir.tag");

    /** Output folders, each with the build files beside which it is one. */
    private static final Map<String, List<String>> OUTPUT = Map.of(
            "target", List.of("pom.xml", "cargo.toml", "build.sbt"),
            "build", List.of("build.gradle", "build.gradle.kts", "setup.py", "nbproject"));

    /** Folders that are a tool's when they are in a folder of the given name. */
    private static final Set<String> NESTED = Set.of("out/production", "out/artifacts", "pandoc/filters");

    private Clutter() {}

    /** Whether a folder of this name is never a student's, wherever it is. */
    static boolean isFolder(String name) {
        String lower = Names.lower(name);
        return name.startsWith(".") || FOLDERS.contains(lower) || lower.endsWith(".egg-info");
    }

    /** Those of a folder's children that may be the student's own. */
    static List<Node> without(String folder, List<Node> children) {
        Set<String> names = names(children);
        if (folder.equals(HIDDEN_ENVIRONMENT) && !names.contains("pyvenv.cfg")) {
            return List.of();
        }
        return children.stream()
                .filter(child ->
                        (!is(child) || isHiddenEnvironment(child)) && !isByItsPlace(Names.lower(folder), child, names))
                .toList();
    }

    /** Whether a folder with these children is wholly a tool's work, Bezout's own reports included. */
    static boolean isGenerated(List<Node> children) {
        Set<String> names = names(children);
        boolean builtInPlace = names.contains("cmakelists.txt");
        return isReports(children) || (!builtInPlace && !Collections.disjoint(names, MARKS_OF_GENERATED_FOLDER));
    }

    static boolean isReports(List<Node> children) {
        Set<String> names = names(children);
        return names.containsAll(List.of("results.json", "grades.csv"))
                && names.stream().noneMatch(name -> FileKind.of(name).holdsCode() && !name.endsWith(".md"));
    }

    /** Whether this is clutter wherever it is. */
    static boolean is(Node node) {
        String name = node.name();
        if (node instanceof Node.Folder || node instanceof Node.Link) {
            return isFolder(name);
        }
        boolean hidden = name.startsWith(".") && !FileKind.of(name).holdsCode();
        return hidden
                || name.startsWith("._")
                || name.startsWith("~$")
                || name.endsWith("~")
                || FILES.contains(Names.lower(name));
    }

    /** PyCharm offers to save a new script there. */
    private static boolean isHiddenEnvironment(Node node) {
        return node instanceof Node.Folder && node.name().equals(HIDDEN_ENVIRONMENT);
    }

    private static boolean isByItsPlace(String folder, Node child, Set<String> siblings) {
        if (child instanceof Node.File) {
            return false;
        }
        String name = Names.lower(child.name());
        // Students do save their scripts inside the environment, so only its own folders are left out.
        return (siblings.contains("pyvenv.cfg") && IN_VIRTUAL_ENVIRONMENT.contains(name))
                || OUTPUT.getOrDefault(name, List.of()).stream().anyMatch(siblings::contains)
                || NESTED.contains(folder + "/" + name)
                || (folder.endsWith("_files") && name.equals("libs"));
    }

    private static Set<String> names(List<Node> nodes) {
        return nodes.stream().map(node -> Names.lower(node.name())).collect(Collectors.toSet());
    }
}
