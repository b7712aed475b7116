package org.bezout.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a tree from JSON, in which a number may also be written {@code 010}, {@code +5} or {@code −5}. */
final class JsonTree {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            // Numbers stay text here, and TreeBuilder limits their length with a clearer message.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Documents.MAX_BYTES)
                    .build())
            .build();

    private final JsonParser parser;
    private final TreeBuilder builder;

    private JsonTree(JsonParser parser, Mistakes mistakes) {
        this.parser = parser;
        this.builder = new TreeBuilder(mistakes);
    }

    static Node read(String text, Mistakes mistakes) {
        try (JsonParser parser = FACTORY.createParser(withPlainMinuses(text))) {
            JsonTree tree = new JsonTree(parser, mistakes);
            Node root = parser.nextToken() == null ? new Node.Null(1) : tree.value(0);
            if (parser.nextToken() != null) {
                throw mistakes.fatal(tree.line(), "document.second");
            }
            return root;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            // Jackson goes on to name its own settings, which mean nothing to the reader.
            String problem =
                    e.getOriginalMessage().split(" \\(start marker| \\(for |: enable `|: maybe a|, from `", 2)[0];
            throw mistakes.fatal(line, "document.not-json", problem.replaceAll("\\p{Cc}", "?"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node value(int depth) throws IOException {
        int line = line();
        builder.admit(line, depth);
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(depth + 1));
            }
            return new Node.Sequence(List.copyOf(items), line);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Node.Entry> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                int keyLine = line();
                parser.nextToken();
                builder.put(entries, new Node.Entry(key, keyLine, value(depth + 1)));
            }
            return new Node.Mapping(List.copyOf(entries.values()), line);
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? new Node.Null(line) : builder.scalar(parser.getText(), line);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Outside strings, the typographic minus becomes JSON's. */
    private static String withPlainMinuses(String text) {
        if (text.indexOf('−') < 0) {
            return text;
        }
        char[] characters = text.toCharArray();
        boolean inString = false;
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == '\\') {
                i++;
            } else if (characters[i] == '"') {
                inString = !inString;
            } else if (characters[i] == '−' && !inString) {
                characters[i] = '-';
            }
        }
        return new String(characters);
    }
}
