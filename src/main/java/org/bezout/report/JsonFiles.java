package org.bezout.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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

    /** One submission's file is FOLDER/NAME; those of a class are FOLDER/ID/NAME. */
    static void write(Results results, Path folder, String name, Fields fields) throws IOException {
        JsonFactory factory = new JsonFactory();
        Map<String, String> names = FileNames.of(results);
        boolean alone = results.submissions().size() == 1 && results.shard() == null;
        for (SubmissionResult submission : results.submissions()) {
            Path own = alone ? folder : folder.resolve(Objects.requireNonNull(names.get(submission.id())));
            AtomicFiles.write(own.resolve(name), out -> {
                try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
                    json.writeStartObject();
                    fields.write(Redaction.forStudent(submission, Words.of(results)), json);
                    json.writeEndObject();
                }
            });
        }
    }
}
