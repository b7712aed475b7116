package org.bezout.language.python;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The cells and the kernel's language of a notebook in nbformat 3 or 4. Outputs are skipped unread. */
final class NotebookJson {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    record Cell(boolean isCode, String text) {}

    private final List<Cell> cells = new ArrayList<>();
    private final Map<String, String> languageHints = new HashMap<>();

    private NotebookJson() {}

    static NotebookJson read(String text) throws IOException {
        NotebookJson notebook = new NotebookJson();
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            notebook.readObject(parser, "");
        }
        return notebook;
    }

    List<Cell> cells() {
        return cells;
    }

    /** As the notebook spells it; Python if it does not say. */
    String language() {
        return Stream.of("kernelspec.language", "language_info.name", "metadata.language", "cells.language")
                .filter(languageHints::containsKey)
                .map(languageHints::get)
                .findFirst()
                .orElseGet(() -> Snippets.language(languageHints.getOrDefault("kernelspec.name", ""))
                        .orElse(Snippets.PYTHON));
    }

    private void readObject(JsonParser parser, String owner) throws IOException {
        if (!parser.isExpectedStartObjectToken()) {
            parser.skipChildren();
            return;
        }
        String type = "";
        StringBuilder text = new StringBuilder();
        boolean isCell = owner.equals("cells");
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            if (isCell && (name.equals("source") || name.equals("input"))) {
                readText(parser, text);
            } else if (name.equals("cell_type")) {
                type = parser.getText();
            } else if ((name.equals("cells") || name.equals("worksheets")) && token == JsonToken.START_ARRAY) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    readObject(parser, name);
                }
            } else if (!isCell
                    && List.of("metadata", "kernelspec", "language_info").contains(name)) {
                readObject(parser, name);
            } else if (token == JsonToken.VALUE_STRING && !parser.getText().isEmpty()) {
                languageHints.put(owner + "." + name, parser.getText());
            }
            parser.skipChildren();
        }
        if (isCell) {
            cells.add(new Cell(type.equals("code"), text.toString().replace("\r\n", "\n")));
        }
    }

    private static void readText(JsonParser parser, StringBuilder text) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                text.append(parser.getValueAsString(""));
                parser.skipChildren();
            }
        } else {
            text.append(parser.getValueAsString(""));
        }
    }
}
