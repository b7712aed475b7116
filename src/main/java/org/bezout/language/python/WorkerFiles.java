package org.bezout.language.python;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bezout.io.AtomicFiles;
import org.bezout.io.Cache;
import org.bezout.io.Checksums;
import org.bezout.io.Resources;

/** The worker's Python package, unpacked where an interpreter can import it and keep its bytecode. */
final class WorkerFiles {
    static final String PACKAGE = "bezout_worker";

    /** Named here because a jar's folders cannot be listed cheaply. */
    static final List<String> MODULES = List.of("""
            __init__ calls catalogue choices constants decoration environment facts failures functions guards
            instrument invocation library main output packages parsing places probe python2 python312 routines run
            scripts signatures slicing snapshot sources statements tracer values wire world
            """.strip().split("\\s+"));

    private WorkerFiles() {}

    /** The folder that holds the package. */
    static Path unpack() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Checksums checksums = new Checksums();
        for (String module : MODULES) {
            String name = PACKAGE + "/" + module + ".py";
            byte[] source = Resources.bytes("language/python/" + name);
            files.put(name, source);
            checksums.add(source);
        }
        Path folder = Cache.folder("python", checksums.hex());
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (!Files.exists(folder.resolve(file.getKey()))) {
                    AtomicFiles.write(folder.resolve(file.getKey()), out -> out.write(file.getValue()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }
}
