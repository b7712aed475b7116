package org.bezout.intake;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Opens archives as folders, which can be read until this is closed. Nothing is unpacked under its own name. */
final class Archives implements AutoCloseable {
    private final Budget budget;

    private final List<FileChannel> open = new ArrayList<>();

    Archives(Budget budget) {
        this.budget = budget;
    }

    static boolean is(Node node) {
        return node instanceof Node.File && FileKind.of(node.name()) == FileKind.ARCHIVE;
    }

    /**
     * Goes by the first bytes, because students rename archives.
     *
     * @param wholeClass whether to read on past a bomb, which is then just one student's oversized file
     */
    Node.Folder open(Node.File archive, boolean wholeClass) throws IOException {
        long packedBytes = wholeClass ? Long.MAX_VALUE : archive.size();
        budget.addArchive();
        ArchiveTree tree = new ArchiveTree(budget);
        try (InputStream in = new BufferedInputStream(archive.content().open(), 1 << 16)) {
            in.mark(512);
            String start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
            in.reset();
            if (start.startsWith("ustar", 257)) {
                readTar(in, packedBytes, tree);
            } else if (start.startsWith("PK")) {
                new ZipReader(randomAccess(archive, in)).readInto(tree);
            } else if (start.startsWith("\u001F\u008B")
                    && FileKind.of(Names.stem(archive.name())).holdsCode()
                    && !Names.lower(archive.name()).matches(".*\\.(tar\\.gz|tgz)")) {
                throw new Refusal("intake.unsupported-archive");
            } else if (start.startsWith("\u001F\u008B")) {
                readTar(new GZIPInputStream(in, 1 << 16), packedBytes, tree);
            } else if (start.startsWith("BZh")) {
                readTar(new BZip2CompressorInputStream(in, true), packedBytes, tree);
            } else if (Names.extension(archive.name()).equals("tar")) {
                readTar(in, packedBytes, tree);
            } else {
                boolean known = Set.of("zip", "gz", "tgz", "bz2", "tbz2").contains(Names.extension(archive.name()));
                throw new Refusal(
                        known && !start.matches("(?s)(Rar!|7z).*") ? "intake.damaged" : "intake.unsupported-archive");
            }
        }
        return tree.root(archive.name());
    }

    private void readTar(InputStream unpacked, long packedBytes, ArchiveTree tree) throws IOException {
        try (unpacked) {
            new TarReader(scratch(), budget, packedBytes).read(unpacked, tree);
        }
    }

    private FileChannel randomAccess(Node.File archive, InputStream in) throws IOException {
        Path onDisk = archive.onDisk();
        if (onDisk != null) {
            FileChannel file = FileChannel.open(onDisk);
            open.add(file);
            return file;
        }
        budget.addUnpacked(archive.size());
        Scratch copy = scratch();
        copy.append(in);
        return copy.file();
    }

    private Scratch scratch() {
        Scratch scratch = new Scratch();
        open.add(scratch.file());
        return scratch;
    }

    @Override
    public void close() {
        try {
            for (FileChannel file : open) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
