package org.bezout.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Something with a name in a folder, on disk or in an archive. Nothing is read until it is asked for. */
sealed interface Node {
    String name();

    /** Lists a folder in order of name. */
    interface Listing {
        List<Node> list(Budget budget) throws IOException;
    }

    /** Opens a file; any thread may call it. */
    interface Content {
        InputStream open() throws IOException;
    }

    record Folder(String name, Listing listing) implements Node {}

    /**
     * A regular file.
     *
     * @param size as declared, which an archive may do falsely
     * @param onDisk null for a member of an archive
     */
    record File(
            String name,
            long size,
            Content content,
            @Nullable Path onDisk) implements Node {}

    /** A symbolic or hard link, whose target is a path from the link's own folder. */
    record Link(String name, String target) implements Node {}

    /** Something that will not be read. */
    record Refused(String name, Text reason) implements Node {}

    default Node renamed(String name) {
        if (this instanceof Folder folder) {
            return new Folder(name, folder.listing());
        } else if (this instanceof File file) {
            return new File(name, file.size(), file.content(), file.onDisk());
        } else if (this instanceof Link link) {
            return new Link(name, link.target());
        }
        return new Refused(name, ((Refused) this).reason());
    }
}
