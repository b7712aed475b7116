package org.bezout.intake;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.io.Folders;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;

/** Shows the file system as nodes. It follows no link but the path that the user named. */
final class Disk {
    private final Set<Path> excluded;

    Disk(Set<Path> excluded) {
        this.excluded = excluded.stream().map(Folders::real).collect(Collectors.toSet());
    }

    Node root(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException("intake.no-path", path);
        }
        return node(Folders.real(path)).renamed(name(path.toAbsolutePath().normalize()));
    }

    private Node node(Path path) {
        String name = name(path);
        try {
            BasicFileAttributes is = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (is.isSymbolicLink()) {
                Path target = Files.readSymbolicLink(path);
                Path folder = Objects.requireNonNull(path.getParent());
                Path relative = Objects.equals(target.getRoot(), folder.getRoot()) ? folder.relativize(target) : target;
                return new Node.Link(name, relative.toString().replace('\\', '/'));
            } else if (is.isDirectory() && !is.isOther()) {
                return new Node.Folder(name, budget -> list(path, budget));
            } else if (is.isRegularFile()) {
                return new Node.File(
                        name, is.size(), () -> Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS), path);
            } else if (is.isDirectory() && path.toRealPath().equals(path)) {
                // Windows calls both a cloud folder and a junction "other"; only the junction leads elsewhere.
                return new Node.Folder(name, budget -> list(path, budget));
            }
            return new Node.Refused(name, Text.of("intake.special-file"));
        } catch (IOException e) {
            return new Node.Refused(name, Refusal.explain(e));
        }
    }

    private List<Node> list(Path folder, Budget budget) throws IOException {
        List<Node> children = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                budget.addListed(1);
                if (!isExcluded(path)) {
                    children.add(node(path));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        children.sort(Comparator.comparing(Node::name));
        return children;
    }

    /** A folder that holds nothing but excluded paths goes with them. */
    private boolean isExcluded(Path path) {
        if (excluded.contains(path)) {
            return true;
        }
        if (excluded.stream().noneMatch(inner -> inner.startsWith(path))) {
            return false;
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.allMatch(this::isExcluded);
        } catch (IOException reportedWhenRead) {
            return false;
        }
    }

    private static String name(Path path) {
        String name = Objects.toString(path.getFileName(), "submission");
        if (name.indexOf('\uFFFD') >= 0) {
            // The name is not in the locale's encoding, and only its URI gives the bytes.
            String uri = path.toUri().toASCIIString().replaceFirst("/$", "");
            String escaped = uri.substring(uri.lastIndexOf('/') + 1).replace("+", "%2B");
            name = Names.decode(
                    URLDecoder.decode(escaped, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1));
        }
        return Names.clean(name);
    }
}
