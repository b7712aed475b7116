package org.bezout.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import org.bezout.io.AtomicFiles;
import org.bezout.text.BadInputException;

/** Files to add to a folder, by their relative paths. */
public record NewFiles(Map<String, String> contents) {
    /** Writes nothing at all if one of the files is already there. */
    public void writeTo(Path folder) {
        for (String path : new TreeSet<>(contents.keySet())) {
            if (Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException("starter.exists", folder.resolve(path));
            }
        }
        try {
            for (Map.Entry<String, String> file : contents.entrySet()) {
                AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new BadInputException("starter.cannot-write", folder);
        }
    }
}
