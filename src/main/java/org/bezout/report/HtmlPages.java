package org.bezout.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;

/** index.html, the students' pages, and the instructor's fuller copies of those that withhold something. */
final class HtmlPages {
    static final String INDEX = "index.html";
    static final String STUDENTS = "students";
    static final String INSTRUCTOR = "instructor";

    private static final String GENERATOR = "<meta name=\"generator\" content=\"Bezout\">";
    private static final int HEAD_BYTES = 200;

    private HtmlPages() {}

    static void write(Results results, Format.Destination to) throws IOException {
        Words words = Words.of(results);

        Map<Path, Supplier<StudentPage>> pages = new LinkedHashMap<>();
        for (SubmissionResult submission : results.submissions()) {
            String name = FileNames.of(submission) + ".html";
            pages.put(
                    to.folder().resolve(STUDENTS).resolve(name),
                    () -> StudentPage.of(results, Redaction.forStudent(submission, words), false));
            if (Redaction.withholds(submission)) {
                pages.put(
                        to.folder().resolve(INSTRUCTOR).resolve(name), () -> StudentPage.of(results, submission, true));
            }
        }
        removeOthers(to.folder().resolve(STUDENTS), pages.keySet());
        removeOthers(to.folder().resolve(INSTRUCTOR), pages.keySet());
        for (Map.Entry<Path, Supplier<StudentPage>> page : pages.entrySet()) {
            Templates.write(StudentPage.TEMPLATE, page.getValue().get(), words.lang(), page.getKey());
        }
        Templates.write(
                IndexPage.TEMPLATE,
                new IndexPage(results),
                words.lang(),
                to.folder().resolve(INDEX));
    }

    /** Removes the pages of an earlier run, and no file that anyone else put there. */
    private static void removeOthers(Path folder, Set<Path> current) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.html")) {
                for (Path file : files) {
                    if (!current.contains(file) && Files.isRegularFile(file) && isOurs(file)) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    private static boolean isOurs(Path page) throws IOException {
        try (InputStream in = Files.newInputStream(page)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).contains(GENERATOR);
        }
    }
}
