package org.bezout.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.Set;

/** Starts a line for each submission, task and finding: readable by grep and diff, at half the size of indented JSON. */
final class OneItemALine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final Set<String> LISTS = Set.of("submissions", "tasks", "findings");

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        String list = json.getOutputContext().getParent().getCurrentName();
        if (list != null && LISTS.contains(list)) {
            json.writeRaw("\n" + " ".repeat(json.getOutputContext().getNestingDepth()));
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(',');
        beforeArrayValues(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(", ");
    }
}
