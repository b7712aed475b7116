package org.bezout.intake;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Finds code that was pasted into a document. It is not run: word processors change spaces, quotes and dashes. */
final class Listings {
    private static final Set<String> PACKED = Set.of("docx", "odt");
    private static final Set<String> PLAIN = Set.of("doc", "rtf", "fodt", "html", "htm", "mht");
    private static final Set<String> BODIES = Set.of("word/document.xml", "content.xml");
    private static final int MAX_BYTES = 8 * Budget.MB;
    private static final int MAX_PARTS = 200;
    private static final int MAX_FUNCTIONS = 100;

    private static final Pattern TAG = Pattern.compile("<[^<>]*+>|\0");
    private static final Pattern DEFINITION = Pattern.compile("def ([^\\s(]{1,60}) ?\\([^()]{0,200}\\) ?[:-]"
            + "|static [\\w\\[\\]]{1,30} (\\w{1,60}) ?\\(|function (\\w{1,60}) ?\\([\\w, :]{1,100}\\)(?!\\s*\\{)");
    private static final Pattern STATEMENT = Pattern.compile("int ?\\(input ?\\(|#include ?(?:<|&lt;)");

    private Listings() {}

    static boolean mayBeIn(Node.File file) {
        String extension = Names.extension(file.name());
        return PACKED.contains(extension) || PLAIN.contains(extension);
    }

    static boolean isIn(String text) {
        return DEFINITION.matcher(text).find() || STATEMENT.matcher(text).find();
    }

    /** The names of the first functions that the text defines. */
    static Set<String> functions(String text) {
        return DEFINITION
                .matcher(text)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
                .filter(Objects::nonNull)
                .limit(MAX_FUNCTIONS)
                .collect(Collectors.toSet());
    }

    /** A document's words; none if it is damaged. */
    static String text(Node.File document) throws IOException {
        try (InputStream in = document.content().open()) {
            byte[] body = PACKED.contains(Names.extension(document.name())) ? body(in) : in.readNBytes(MAX_BYTES);
            return TAG.matcher(new String(body, StandardCharsets.UTF_8))
                    .replaceAll("")
                    .replace('\u00A0', ' ');
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            return "";
        }
    }

    private static byte[] body(InputStream packed) throws IOException {
        ZipInputStream zip = new ZipInputStream(packed);
        long left = 4L * MAX_BYTES;
        for (int parts = 0; parts < MAX_PARTS && left > 0; parts++) {
            ZipEntry part = zip.getNextEntry();
            if (part == null) {
                break;
            } else if (BODIES.contains(part.getName())) {
                return zip.readNBytes(MAX_BYTES);
            }
            // Moving on would unpack the part whole, however large it is.
            left -= zip.skip(left);
        }
        return new byte[0];
    }
}
