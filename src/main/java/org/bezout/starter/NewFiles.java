package org.bezout.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bezout.io.AtomicFiles;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;

/** Files to add to a folder, by their relative paths. */
public record NewFiles(Map<String, String> contents) {
    /** Writes nothing at all if one of the files is already there. */
    public void writeTo(Path folder) {
        List<Text> taken = contents.keySet().stream()
                .sorted()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .limit(1)
                .map(file -> Text.of("starter.exists", file))
                .toList();
        if (!taken.isEmpty()) {
            throw new BadInputException(taken);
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
