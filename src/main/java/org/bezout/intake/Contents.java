package org.bezout.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.bezout.io.TextDecoding;
import org.bezout.text.Text;

/** The files of one submission as they are read, held within the limits on memory. */
final class Contents {
    private static final int SHOWN_REFUSALS = 20;
    /** How rich text, a Word file and a saved IDLE session begin, which editors save under a program's name. */
    private static final Pattern NO_SOURCE = Pattern.compile("\\{\\\\rtf|PK\\x03\\x04|Python \\d\\.\\d+\\.\\d+ \\(");

    private final Budget budget;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<Text> refusals = new ArrayList<>();
    private final UnreadWork unread = new UnreadWork();
    private int refused;
    private long codeBytes;
    private long otherBytes;

    Contents(Budget budget) {
        this.budget = budget;
    }

    void add(String path, Node.File file) throws IOException {
        FileKind kind = FileKind.of(file.name());
        if (file.name().equals(CourseDownload.LINK_PAGE)) {
            throw new Refusal("intake.only-a-link");
        } else if (kind.holdsCode()) {
            addCode(path, file, kind);
        } else if (file.size() > kind.maxBytes() || otherBytes + file.size() > Budget.OTHER_BYTES) {
            skip(path);
            unread.skipped(path, file);
        } else {
            byte[] bytes = read(file);
            if (isText(bytes)) {
                otherBytes += bytes.length;
                keep(path, bytes);
            } else {
                skip(path);
            }
        }
    }

    void skip(String path) {
        skipped.add(path);
    }

    void refuse(String path, Text reason) {
        if (++refused <= SHOWN_REFUSALS) {
            refusals.add(Text.of("intake.refused", Names.brief(path), reason));
        }
    }

    /** The work, without its wrapping folders unless paths must stay as they are in a repository. */
    Work work(boolean repository) {
        unread.reasons(files, skipped).forEach(this::refuse);
        String wrapping = Wrapping.of(files.keySet(), skipped, repository);
        List<Text> shown = new ArrayList<>(refusals);
        if (refused > SHOWN_REFUSALS) {
            shown.add(Text.of("intake.more-refused", refused - SHOWN_REFUSALS));
        }
        return new Work(
                files.entrySet().stream()
                        .map(file -> new SourceFile(file.getKey().substring(wrapping.length()), file.getValue()))
                        .toList(),
                skipped.stream()
                        .map(path -> path.startsWith(wrapping) ? path.substring(wrapping.length()) : path)
                        .sorted()
                        .toList(),
                List.copyOf(shown));
    }

    private void addCode(String path, Node.File file, FileKind kind) throws IOException {
        if (file.size() > kind.maxBytes()) {
            throw new Refusal("intake.file-too-large", kind.maxBytes() / Budget.MB);
        }
        byte[] bytes = kind == FileKind.NOTEBOOK && file.size() > Budget.MB ? readLargeNotebook(file) : read(file);
        if (codeBytes + bytes.length > Budget.CODE_BYTES) {
            throw new Refusal("intake.too-much-code", Budget.CODE_BYTES / Budget.MB);
        }
        if (NO_SOURCE
                .matcher(new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1))
                .lookingAt()) {
            throw new Refusal("intake.damaged");
        }
        codeBytes += bytes.length;
        if (!OnlineText.is(file.name())) {
            keep(path, bytes);
            return;
        }
        String markdown = OnlineText.markdown(TextDecoding.decode(bytes));
        if (!markdown.isEmpty()) {
            keep(Names.stem(path) + ".md", markdown.getBytes(StandardCharsets.UTF_8));
        }
    }

    private byte[] readLargeNotebook(Node.File file) throws IOException {
        budget.addUnpacked(file.size());
        try (InputStream in = file.content().open()) {
            Optional<byte[]> cells = Notebooks.withoutOutputs(in);
            return cells.isPresent() ? cells.get() : read(file);
        }
    }

    private byte[] read(Node.File file) throws IOException {
        budget.addUnpacked(Math.min(file.size(), Budget.CODE_FILE_BYTES));
        try (InputStream in = file.content().open()) {
            byte[] bytes = in.readNBytes(Budget.CODE_FILE_BYTES + 1);
            if (bytes.length > Budget.CODE_FILE_BYTES) {
                throw new Refusal("intake.file-too-large", Budget.CODE_FILE_BYTES / Budget.MB);
            }
            return bytes;
        }
    }

    private void keep(String path, byte[] bytes) throws Refusal {
        byte[] earlier = files.putIfAbsent(path, bytes);
        if (earlier != null && !Arrays.equals(earlier, bytes)) {
            throw new Refusal("intake.name-clash");
        }
        unread.kept(path);
    }

    private static boolean isText(byte[] bytes) {
        return TextDecoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)))
                        .indexOf('\0')
                < 0;
    }
}
