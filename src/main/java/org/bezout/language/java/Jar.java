package org.bezout.language.java;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.bezout.io.AtomicFiles;
import org.bezout.io.Cache;
import org.bezout.io.Checksums;

/** A jar of some of Bezout's own classes, kept in the cache under a name that follows from its content. */
final class Jar {
    /** A class-data archive is valid only for a jar with the same time, whichever run wrote it. */
    private static final FileTime TIME = FileTime.fromMillis(1_700_000_000_000L);

    private final SortedMap<String, byte[]> entries = new TreeMap<>();

    /** Where a class was loaded from: a folder or a jar. */
    static Path codeSource(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Adds the classes of these packages, given as folders, from a code source. */
    Jar add(Path codeSource, String... packages) throws IOException {
        if (Files.isDirectory(codeSource)) {
            for (String folder : packages) {
                for (String name : Objects.requireNonNull(
                        codeSource.resolve(folder).toFile().list())) {
                    if (isClass(name)) {
                        entries.put(folder + name, Files.readAllBytes(codeSource.resolve(folder + name)));
                    }
                }
            }
            return this;
        }
        List<String> folders = List.of(packages);
        try (ZipFile jar = new ZipFile(codeSource.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (isClass(name) && folders.contains(name.substring(0, name.lastIndexOf('/') + 1))) {
                    entries.put(name, jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        return this;
    }

    private static boolean isClass(String name) {
        return name.endsWith(".class") && !name.endsWith("-info.class");
    }

    /** Writes it unless it is there. Each runtime has its own folder, since the class-data archive goes beside it. */
    Path save(String role, String runtime) throws IOException {
        Checksums checksums = new Checksums();
        for (byte[] entry : entries.values()) {
            checksums.add(entry);
        }
        String key = checksums.add(runtime.getBytes(StandardCharsets.UTF_8)).hex();
        Path file = Cache.folder("java-" + role, key).resolve(role + ".jar");
        if (!Files.exists(file)) {
            AtomicFiles.write(file, this::writeTo);
        }
        if (!Files.getLastModifiedTime(file).equals(TIME)) {
            Files.setLastModifiedTime(file, TIME);
        }
        return file;
    }

    /** Uncompressed, to spare every worker the inflating. */
    private void writeTo(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, byte[]> file : entries.entrySet()) {
            CRC32 checksum = new CRC32();
            checksum.update(file.getValue());
            ZipEntry entry = new ZipEntry(file.getKey());
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(file.getValue().length);
            entry.setCrc(checksum.getValue());
            entry.setTime(TIME.toMillis());
            zip.putNextEntry(entry);
            zip.write(file.getValue());
        }
        zip.finish();
    }
}
