package org.bezout.intake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Builds folders and archives from pairs of a path and its content: text, bytes or a {@link Special}. */
final class Packing {
    /** A tar entry of another type than a file; in a zip, a symbolic link. */
    record Special(byte type, String target) {}

    private Packing() {}

    static Special symlink(String target) {
        return new Special(TarConstants.LF_SYMLINK, target);
    }

    static Path folder(Path root, Object... entries) throws IOException {
        for (int i = 0; i < entries.length; i += 2) {
            Path file = root.resolve((String) entries[i]);
            Files.createDirectories(file.getParent());
            if (entries[i + 1] instanceof Special link) {
                Files.createSymbolicLink(file, Path.of(link.target()));
            } else {
                Files.write(file, bytes(entries[i + 1]));
            }
        }
        return root;
    }

    static byte[] zip(Object... entries) throws IOException {
        return zipWith(zip -> {}, entries);
    }

    static byte[] zipWith(Consumer<ZipArchiveOutputStream> settings, Object... entries) throws IOException {
        var bytes = new SeekableInMemoryByteChannel();
        long size;
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            settings.accept(zip);
            for (int i = 0; i < entries.length; i += 2) {
                String path = (String) entries[i];
                ZipArchiveEntry entry = new ZipArchiveEntry("x") {
                    @Override
                    public String getName() {
                        return path;
                    }
                };
                if (entries[i + 1] instanceof Special) {
                    entry.setUnixMode(0120777);
                }
                zip.putArchiveEntry(entry);
                zip.write(bytes(entries[i + 1] instanceof Special link ? link.target() : entries[i + 1]));
                zip.closeArchiveEntry();
            }
            zip.finish();
            size = bytes.size();
        }
        return Arrays.copyOf(bytes.array(), (int) size);
    }

    static byte[] tar(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (int i = 0; i < entries.length; i += 2) {
                if (entries[i + 1] instanceof Special special) {
                    TarArchiveEntry entry = new TarArchiveEntry((String) entries[i], special.type(), true);
                    entry.setLinkName(special.target());
                    tar.putArchiveEntry(entry);
                } else {
                    TarArchiveEntry entry = new TarArchiveEntry((String) entries[i], true);
                    entry.setSize(bytes(entries[i + 1]).length);
                    tar.putArchiveEntry(entry);
                    tar.write(bytes(entries[i + 1]));
                }
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    static byte[] tarGz(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(tar(entries));
        }
        return bytes.toByteArray();
    }

    static byte[] tarBz2(Object... entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream bzip = new BZip2CompressorOutputStream(bytes, 1)) {
            bzip.write(tar(entries));
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(Object content) {
        return content instanceof byte[] bytes ? bytes : ((String) content).getBytes(StandardCharsets.UTF_8);
    }
}
