package org.bezout.intake;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Makes a large Jupyter notebook small: nearly all of it is pictures and printed output, which grading does not use. */
final class Notebooks {
    private static final Set<String> BULK = Set.of("outputs", "attachments", "widgets");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Budget.CODE_FILE_BYTES)
                    .maxNestingDepth(200)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private Notebooks() {}

    /** The same cells with their outputs emptied; nothing if the file is not JSON, or is too large even so. */
    static Optional<byte[]> withoutOutputs(InputStream notebook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonParser in = JSON.createParser(notebook);
                JsonGenerator out = JSON.createGenerator(bytes)) {
            for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
                out.copyCurrentEventExact(in);
                if (token.isStructStart() && BULK.contains(Objects.toString(in.currentName()))) {
                    out.copyCurrentEvent(in.skipChildren());
                }
                if (bytes.size() > Budget.CODE_FILE_BYTES) {
                    return Optional.empty();
                }
            }
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
        return Optional.of(bytes.toByteArray());
    }
}
