package org.bezout.cli;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bezout.io.Documents;
import org.bezout.io.Node;
import org.bezout.task.Task;
import org.bezout.task.Values;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads JSON Lines one at a time, so that a file of any length, or a pipe, takes little memory. */
final class InputLines {
    private InputLines() {}

    /** Gives each line that is not blank to the action. A mistake stops the reading, and is told with its line. */
    static void forEach(String file, Terminal terminal, Consumer<Node> action) {
        try (InputStream bytes = file.equals("-") ? terminal.in() : Files.newInputStream(Path.of(file))) {
            Reader reader = reader(new BufferedInputStream(bytes));
            int number = 1;
            for (String line = next(reader); line != null; line = next(reader), number++) {
                accept(line, file, number, action);
            }
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BadInputException("document.no-file", file);
        } catch (IOException e) {
            throw new BadInputException(
                    Files.isDirectory(Path.of(file)) ? "document.folder" : "document.unreadable", file);
        }
    }

    /** An input that has a meaning for the task. */
    static Values meaningful(Values input, Task task) {
        task.refusal(input).ifPresent(refusal -> {
            throw new BadInputException(List.of(refusal));
        });
        return input;
    }

    /** The value of a key, if the line is an object that has it. */
    static Optional<Node> member(Node line, String key) {
        return line instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty();
    }

    private static void accept(String line, String file, int number, Consumer<Node> action) {
        String json = line.startsWith("\uFEFF") ? line.substring(1) : line;
        try {
            if (!json.isBlank()) {
                action.accept(Documents.json(json));
            }
        } catch (BadInputException e) {
            Object source = file.equals("-") ? Text.of("solve.standard-input") : file;
            throw new BadInputException(e.mistakes().stream()
                    .map(mistake -> Text.of("solve.at-line", source, number, mistake))
                    .toList());
        }
    }

    /** UTF-16, as PowerShell writes it, begins with a byte that UTF-8 never uses. */
    private static Reader reader(BufferedInputStream bytes) throws IOException {
        bytes.mark(1);
        boolean wide = bytes.read() >= 0xFE;
        bytes.reset();
        return new BufferedReader(
                new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    /** The next line; of one over the limit, only enough for it to be refused. */
    private static @Nullable String next(Reader reader) throws IOException {
        StringBuilder line = new StringBuilder();
        int c = reader.read();
        for (; c >= 0 && c != '\n' && line.length() <= Documents.MAX_BYTES; c = reader.read()) {
            line.append((char) c);
        }
        return c < 0 && line.isEmpty() ? null : line.toString();
    }
}
