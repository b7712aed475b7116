package org.bezout.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads a tar in one pass, keeping in a scratch file only the members that may be read later. */
final class TarReader {
    private static final int HEADER_BYTES = 1 << 16;
    private static final int HEADER_FIELDS = 100;

    private final Scratch scratch;
    private final Budget budget;
    private final long packedBytes;
    private long unpackedBytes;

    /** The library holds a header in memory whatever its size, so what it reads between members is limited. */
    private long headerRoom;

    TarReader(Scratch scratch, Budget budget, long packedBytes) {
        this.scratch = scratch;
        this.budget = budget;
        this.packedBytes = packedBytes;
    }

    void read(InputStream unpacked, ArchiveTree tree) throws IOException {
        InputStream watched = new Watched(unpacked, (bytes, offset, count) -> {
            headerRoom -= Math.max(count, 0);
            if (headerRoom < 0) {
                throw new Refusal(ArchiveTree.tooLong());
            }
        });
        TarArchiveInputStream tar = new TarArchiveInputStream(watched, StandardCharsets.ISO_8859_1.name());
        for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
            add(entry, tar, tree);
            tar.transferTo(OutputStream.nullOutputStream());
        }
        // A gzip stream checks its sum only at its end.
        unpacked.readNBytes(Budget.MB);
    }

    private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) throws IOException {
        headerRoom = HEADER_BYTES;
        TarArchiveEntry entry;
        try {
            entry = tar.getNextEntry();
        } catch (RuntimeException malformed) {
            throw new IOException(malformed);
        }
        if (entry != null) {
            if (!entry.isCheckSumOK() || entry.getExtraPaxHeaders().size() > HEADER_FIELDS) {
                throw new Refusal("intake.damaged");
            }
            spend(HEADER_BYTES - headerRoom);
            spend(Math.max(entry.getSize(), entry.getRealSize()));
        }
        headerRoom = Long.MAX_VALUE;
        return entry;
    }

    private void spend(long bytes) throws Refusal {
        if (Budget.isBomb(packedBytes, unpackedBytes + bytes)) {
            throw new Refusal("intake.bomb", Budget.PACKING_RATIO);
        }
        budget.addUnpacked(bytes);
        unpackedBytes += bytes;
    }

    private void add(TarArchiveEntry entry, InputStream content, ArchiveTree tree) throws IOException {
        String path = decode(entry.getName());
        if (entry.isDirectory()) {
            tree.addFolder(path);
        } else if (entry.isSymbolicLink()) {
            tree.add(path, name -> ArchiveTree.link(name, decode(entry.getLinkName())));
        } else if (entry.isLink()) {
            tree.addHardLink(path, decode(entry.getLinkName()));
        } else if (entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
            tree.add(path, name -> new Node.Refused(name, Text.of("intake.special-file")));
        } else {
            tree.add(path, name -> file(name, entry.getRealSize(), content));
        }
    }

    private Node file(String name, long size, InputStream content) throws IOException {
        boolean wanted = size <= FileKind.of(CourseDownload.ownName(name)).maxBytes();
        return new Node.File(name, size, wanted ? scratch.append(content) : TarReader::notKept, null);
    }

    private static InputStream notKept() throws Refusal {
        throw new Refusal("intake.unreadable");
    }

    /** A plain header's name arrives as its bytes; a PAX header's arrives already decoded. */
    private static String decode(String name) {
        boolean bytes = name.chars().allMatch(c -> c <= 0xFF);
        return bytes ? Names.decode(name.getBytes(StandardCharsets.ISO_8859_1)) : name;
    }
}
