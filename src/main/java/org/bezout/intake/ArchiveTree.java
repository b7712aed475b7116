package org.bezout.intake;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Arranges an archive's entries into folders. An entry with an unsafe path becomes a refusal. */
final class ArchiveTree {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:[/\\\\]");

    /** Makes the node of an entry that is wanted, given its name. */
    interface Entry {
        Node named(String name) throws IOException;
    }

    private static final class Branch implements Node.Listing {
        private final Map<String, Node> children = new TreeMap<>();

        @Override
        public List<Node> list(Budget reader) throws Refusal {
            reader.addListed(children.size());
            return List.copyOf(children.values());
        }
    }

    private final Branch root = new Branch();
    private final Budget budget;

    ArchiveTree(Budget budget) {
        this.budget = budget;
    }

    Node.Folder root(String name) {
        return new Node.Folder(name, root);
    }

    void addFolder(String path) throws IOException {
        add(path, null);
    }

    void addHardLink(String path, String target) throws IOException {
        List<String> from = parts(path);
        List<String> to = parts(target);
        int shared = 0;
        while (shared < Math.min(from.size(), to.size()) - 1 && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        String relative = ABSOLUTE.matcher(target).lookingAt()
                ? target
                : "../".repeat(Math.max(0, from.size() - 1 - shared)) + String.join("/", to.subList(shared, to.size()));
        add(path, name -> link(name, relative));
    }

    static Node link(String name, String target) {
        return target.length() > Budget.PATH_LENGTH ? new Node.Refused(name, tooLong()) : new Node.Link(name, target);
    }

    /** Adds an entry, or a folder for null. Of two entries with one path the later counts, as when unpacking. */
    void add(String path, @Nullable Entry entry) throws IOException {
        List<String> parts = parts(path);
        if (parts.isEmpty()) {
            return;
        }
        if (ABSOLUTE.matcher(path).lookingAt()) {
            refuse(root, path, Text.of("intake.path-leaves"));
            return;
        }
        Branch branch = root;
        for (int i = 0; i < parts.size(); i++) {
            String name = parts.get(i);
            boolean isFolder = entry == null || i < parts.size() - 1;
            Node earlier = branch.children.get(name);
            Text fault = fault(parts, i);
            if (fault == null && earlier != null && isFolder != earlier instanceof Node.Folder) {
                fault = Text.of("intake.name-clash");
            }
            if (fault != null) {
                refuse(branch, path, fault);
                return;
            }
            if (entry != null && !isFolder) {
                put(branch, entry.named(name));
                return;
            }
            Node.Folder folder = earlier instanceof Node.Folder known ? known : new Node.Folder(name, new Branch());
            if (earlier == null) {
                put(branch, folder);
            }
            if (Clutter.isFolder(name)) {
                return;
            }
            branch = (Branch) folder.listing();
        }
    }

    private static @Nullable Text fault(List<String> parts, int depth) {
        String name = parts.get(depth);
        if (name.equals("..") || (Clutter.isFolder(name) && parts.contains(".."))) {
            return Text.of("intake.path-leaves");
        } else if (depth > Budget.FOLDER_DEPTH) {
            return Text.of("intake.too-deep", Budget.FOLDER_DEPTH);
        }
        return Names.bytes(name) > Budget.NAME_BYTES ? tooLong() : null;
    }

    static Text tooLong() {
        return Text.of("intake.too-long", Budget.NAME_BYTES, Budget.PATH_LENGTH);
    }

    /** The refusal stays in the last sound folder of the path, so in a class's archive it falls to the right student. */
    private void refuse(Branch branch, String path, Text reason) throws Refusal {
        // The brackets keep a name like ../x from passing for a hidden file's.
        put(branch, new Node.Refused("[" + Names.clean(Names.brief(path.replace('\\', '/'))) + "]", reason));
    }

    private void put(Branch branch, Node node) throws Refusal {
        budget.addIndexed();
        branch.children.put(node.name(), node);
    }

    private static List<String> parts(String path) {
        return SEPARATOR
                .splitAsStream(path)
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .map(Names::clean)
                .toList();
    }
}
