package org.bezout.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import org.bezout.io.AtomicFiles;
import org.bezout.results.Results;
import org.bezout.results.SubmissionResult;

/** Writes a course system's result file, which describes one submission. */
final class JsonFiles {
    /** Writes the fields of the file's object. */
    interface Fields {
        void write(SubmissionResult visible, JsonGenerator json) throws IOException;
    }

    private JsonFiles() {}

    /** One submission's results go to {@code file}; in a class, each has a file of that name in {@code folder}/ID. */
    static void write(Results results, Path file, Path folder, Fields fields) throws IOException {
        JsonFactory factory = new JsonFactory();

        for (SubmissionResult submission : results.submissions()) {
            Path own = results.ofOneStudent()
                    ? file
                    : folder.resolve(FileNames.of(submission)).resolve(file.getFileName());
            AtomicFiles.write(own, out -> {
                try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
                    json.writeStartObject();
                    fields.write(Redaction.forStudent(submission, Words.of(results)), json);
                    json.writeEndObject();
                }
            });
        }
    }
}
