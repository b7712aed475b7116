package org.bezout.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.bezout.text.BadInputException;

/** Reads YAML and JSON, as people save them, into {@link Node}s. What it cannot read is a {@link BadInputException}. */
public final class Documents {
    public static final int MAX_BYTES = 16 << 20;
    public static final int MAX_DIGITS = 100_000;
    static final int MAX_DEPTH = 50;
    static final int MAX_VALUES = 1_000_000;

    /** Text copied from a web page is indented with these, which YAML would take for part of a key. */
    private static final char NO_BREAK_SPACE = '\u00A0';

    private Documents() {}

    /** Reads JSON when the name ends in {@code .json}, else YAML. An empty document is a {@link Node.Null}. */
    public static Node read(String fileName, byte[] bytes) {
        Mistakes mistakes = new Mistakes(fileName);
        Node root = read(fileName, bytes, mistakes);
        mistakes.throwIfAny();
        return root;
    }

    /** The same, but duplicate keys are only added to {@code mistakes}, so that the caller can go on to find more. */
    public static Node read(String fileName, byte[] bytes, Mistakes mistakes) {
        refuseLarge(bytes.length, mistakes);
        String text = TextDecoding.decode(bytes);
        return fileName.toLowerCase(Locale.ROOT).endsWith(".json")
                ? JsonTree.read(text, mistakes)
                : YamlTree.read(text.replace(NO_BREAK_SPACE, ' '), mistakes);
    }

    /** Reads one line of JSON Lines. The messages name no place. */
    public static Node json(String line) {
        Mistakes mistakes = new Mistakes(null);
        refuseLarge(line.length(), mistakes);
        Node root = JsonTree.read(line, mistakes);
        mistakes.throwIfAny();
        return root;
    }

    /** A document's bytes; of a file over the limit, only enough for {@link #read} to refuse it. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("document.folder", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (NoSuchFileException e) {
            throw new BadInputException("document.no-file", file);
        } catch (IOException e) {
            throw new BadInputException("document.unreadable", file);
        }
    }

    private static void refuseLarge(int size, Mistakes mistakes) {
        if (size > MAX_BYTES) {
            throw mistakes.fatal(1, "document.too-large", MAX_BYTES >> 20);
        }
    }
}
