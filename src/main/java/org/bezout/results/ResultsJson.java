package org.bezout.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The file results.json. Equal results give equal bytes. Streams are left open; one that does not hold results is an
 * {@link IOException}, and one in a later format is a {@link BadInputException}.
 */
public final class ResultsJson {
    public static final String FILE = "results.json";

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();

    private ResultsJson() {}

    public static void write(Results results, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            new ResultsWriter(json.setPrettyPrinter(new OneItemALine())).results(results);
            json.writeRaw('\n');
        }
    }

    public static void write(SubmissionResult submission, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            new ResultsWriter(json).submission(submission);
        }
    }

    public static Results read(InputStream in) throws IOException {
        try (JsonParser json = JSON.createParser(in)) {
            return ResultsReader.results(json);
        }
    }

    public static SubmissionResult readSubmission(InputStream in) throws IOException {
        try (JsonParser json = JSON.createParser(in)) {
            json.nextToken();
            return ResultsReader.submission(JsonObject.read(json));
        }
    }
}
