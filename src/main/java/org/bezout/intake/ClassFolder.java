package org.bezout.intake;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the entries of a class: the folders, files and archives that are students' work. */
final class ClassFolder {
    private static final int WRAPPERS = 4;
    private static final Pattern NOT_WORK = Pattern.compile(
            "(?i)(readme|license|licence)([._-](en|ru))?(\\.(md|txt|rst|pdf|html))?|index\\.html|junit\\.xml"
                    + "|.*\\.(csv|tsv|xlsx?|ods|ya?ml|(?<!\\.ipynb\\.)json|log)");
    private static final Pattern CLASS_NAME =
            Pattern.compile("(?iu)(.*[ _-])?(submissions|students|class|работы|студенты)([ _(-].*)?");
    private static final Set<String> MARKS_OF_ONE_PROJECT =
            Set.of("src", "labs", "pom.xml", "build.gradle", "__init__.py");

    private static final Pattern PART_OF_ONE_WORK = Pattern.compile(
            "(?iu)(lab|task|part|lr|hw|лаб|лабораторная|лр|задание|часть)[ _.№-]*\\d+|code|report|presentation|images?|docs?|код|отч[её]т|презентация");

    private final Budget budget;
    private final Archives archives;

    ClassFolder(Budget budget, Archives archives) {
        this.budget = budget;
        this.archives = archives;
    }

    List<Node> entries(Node root) throws IOException {
        if (root instanceof Node.Refused refused) {
            throw new Refusal(refused.reason());
        } else if (!isContainer(root)) {
            return List.of(root);
        }
        List<Node> entries = candidates(children(root, true));
        return unwrap(entries, Archives.is(root), WRAPPERS).orElse(entries);
    }

    /**
     * The class inside a lone entry. One student's folder must not be taken for a class, so there has to be a sign: a
     * course system's names, a name like "submissions", or the folder that packing a class puts around it.
     */
    private Optional<List<Node>> unwrap(List<Node> entries, boolean packed, int wrappersLeft) {
        if (entries.size() != 1 || wrappersLeft == 0) {
            return Optional.empty();
        }
        Node lone = entries.get(0);
        if (!isContainer(lone) || CourseDownload.isPart(lone)) {
            return Optional.empty();
        }
        String name = lone instanceof Node.File ? Names.stem(lone.name()) : lone.name();
        boolean named = CLASS_NAME.matcher(name).matches();
        List<Node> children;
        try {
            children = children(lone, named);
        } catch (IOException refusedWhenRead) {
            return Optional.empty();
        }
        List<Node> inner = candidates(children);
        if (CourseDownload.isOne(inner, 1)) {
            return Optional.of(inner);
        }

        boolean project = children.stream()
                .anyMatch(child -> MARKS_OF_ONE_PROJECT.contains(child.name()) || ManifestFile.is(child.name()));
        boolean several = inner.stream()
                        .filter(entry -> isContainer(entry) || CourseDownload.isPart(entry))
                        .filter(entry -> !PART_OF_ONE_WORK.matcher(entry.name()).matches())
                        .count()
                > 1;
        if (!project && (named ? inner.size() > 1 : packed && several)) {
            return Optional.of(inner);
        }
        Optional<List<Node>> deeper = unwrap(inner, named || (packed && Archives.is(lone)), wrappersLeft - 1);
        return named && !project && inner.size() == 1 && isContainer(inner.get(0))
                ? deeper.or(() -> Optional.of(inner))
                : deeper;
    }

    private List<Node> children(Node container, boolean wholeClass) throws IOException {
        Node.Folder folder =
                container instanceof Node.File archive ? archives.open(archive, wholeClass) : (Node.Folder) container;
        return folder.listing().list(budget);
    }

    private static List<Node> candidates(List<Node> children) {
        return children.stream().filter(ClassFolder::mayBeWork).toList();
    }

    private static boolean mayBeWork(Node entry) {
        if (Clutter.is(entry)) {
            return false;
        } else if (entry instanceof Node.Folder folder) {
            return !isTools(folder);
        }
        return CourseDownload.isPart(entry) || !NOT_WORK.matcher(entry.name()).matches();
    }

    /** Whether this is an earlier run's reports, or the instructor's virtual environment. */
    private static boolean isTools(Node.Folder folder) {
        try {
            List<Node> children = folder.listing().list(Budget.ofSubmission());
            boolean environment = Names.lower(folder.name()).endsWith("env")
                    && children.stream().anyMatch(child -> child.name().equals("pyvenv.cfg"));
            return environment || Clutter.isReports(children);
        } catch (IOException refusedWhenRead) {
            return false;
        }
    }

    private static boolean isContainer(Node node) {
        return node instanceof Node.Folder || Archives.is(node);
    }
}
