package org.bezout.intake;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Walks one submission, through its folders and archives. What cannot be read costs only itself. */
final class WorkReader {
    private static final int LINK_HOPS = 8;

    /**
     * A folder on the way down.
     *
     * @param path empty, or ending with a slash
     * @param outer null at the root of the submission or of an archive, which no link may leave
     */
    private record Place(
            String path, List<Node> children, @Nullable Place outer, int depth, int archives) {}

    private final Budget budget = Budget.ofSubmission();
    private final Contents contents = new Contents(budget);

    private WorkReader() {}

    /** Reads the parts of one submission. A folder with an empty name gives its children to the submission's root. */
    static Work read(String id, List<Node> parts) {
        WorkReader reader = new WorkReader();
        List<Node> children = new ArrayList<>();
        for (Node part : parts) {
            try {
                boolean merged = part.name().isEmpty() && part instanceof Node.Folder;
                children.addAll(merged ? ((Node.Folder) part).listing().list(reader.budget) : List.of(part));
            } catch (IOException e) {
                reader.contents.refuse(id, Refusal.explain(e));
            }
        }
        boolean repository = children.stream().anyMatch(child -> child.name().equals(".git"));
        reader.visitAll(id, new Place("", children, null, 0, 0));
        return reader.contents.work(repository);
    }

    private void visitAll(String name, Place place) {
        List<Node> own = Clutter.without(name, place.children());
        if (CourseDownload.isOne(own, 2)) {
            contents.refuse(name, Text.of("intake.several-students"));
            return;
        }
        for (Node child : own) {
            if (budget.exhausted()) {
                return;
            }
            try {
                visit(child instanceof Node.Link link ? follow(link, place) : child, place);
            } catch (IOException e) {
                contents.refuse(place.path() + child.name(), Refusal.explain(e));
            }
        }
    }

    private void visit(Node node, Place place) throws IOException {
        String path = place.path() + node.name();
        if (node instanceof Node.Refused refused) {
            throw new Refusal(refused.reason());
        } else if (path.length() > Budget.PATH_LENGTH) {
            throw new Refusal(ArchiveTree.tooLong());
        } else if (node instanceof Node.Folder folder) {
            enter(folder, place, false);
        } else if (node instanceof Node.File file && Archives.is(file)) {
            if (place.archives() == Budget.ARCHIVE_DEPTH) {
                throw new Refusal("intake.archives-too-deep", Budget.ARCHIVE_DEPTH);
            }
            try (Archives archives = new Archives(budget)) {
                enter(archives.open(file, false), place, true);
            }
        } else if (node instanceof Node.File file) {
            contents.add(path, file);
        } else {
            contents.skip(path);
        }
    }

    private void enter(Node.Folder folder, Place place, boolean archive) throws IOException {
        if (place.depth() == Budget.FOLDER_DEPTH) {
            throw new Refusal("intake.too-deep", Budget.FOLDER_DEPTH);
        }
        Place inside = inside(folder, place, archive);
        if (!Clutter.isGenerated(inside.children())) {
            visitAll(folder.name(), inside);
        }
    }

    private Place inside(Node.Folder folder, Place place, boolean archive) throws IOException {
        return new Place(
                place.path() + folder.name() + "/",
                folder.listing().list(budget),
                archive ? null : place,
                place.depth() + 1,
                place.archives() + (archive ? 1 : 0));
    }

    /**
     * The file that a link stands for, under the link's name, or the link itself if it leads to a folder, which is read
     * in its own place. The path is looked up among the submission's nodes, so the system never follows a link.
     */
    private Node follow(Node.Link link, Place start) throws IOException {
        Place place = start;
        Deque<String> steps = new ArrayDeque<>();
        addSteps(link, steps);
        for (int hops = 0; !steps.isEmpty(); ) {
            String step = steps.removeFirst();
            Node next = place.children().stream()
                    .filter(child -> child.name().equals(step))
                    .findFirst()
                    .orElse(null);
            Place outer = place.outer();
            if (step.equals("..") && outer != null) {
                place = outer;
            } else if (next instanceof Node.Folder folder) {
                place = inside(folder, place, false);
            } else if (next instanceof Node.Link further && ++hops < LINK_HOPS) {
                budget.addListed(1);
                addSteps(further, steps);
            } else if (next instanceof Node.File && steps.isEmpty()) {
                return next.renamed(link.name());
            } else {
                throw new Refusal("intake.link-leaves");
            }
        }
        return link;
    }

    private static void addSteps(Node.Link link, Deque<String> steps) throws Refusal {
        if (link.target().startsWith("/")) {
            throw new Refusal("intake.link-leaves");
        }
        String[] parts = link.target().split("/", -1);
        for (int i = parts.length - 1; i >= 0; i--) {
            if (!parts[i].isEmpty() && !parts[i].equals(".")) {
                steps.addFirst(Names.clean(parts[i]));
            }
        }
    }
}
