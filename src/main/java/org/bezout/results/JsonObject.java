package org.bezout.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bezout.text.Ids;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields are asked for by name and type. A missing or mistyped one is an {@link IOException}. */
record JsonObject(Map<String, @Nullable Object> fields) {
    /** Makes a value of the model from an object. */
    interface Shape<T> {
        T of(JsonObject object) throws IOException;
    }

    /** Reads the object whose opening brace the parser is on. */
    static JsonObject read(JsonParser json) throws IOException {
        expect(json, JsonToken.START_OBJECT);
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            fields.put(name, value(json));
        }
        return new JsonObject(fields);
    }

    static void expect(JsonParser json, JsonToken token) throws IOException {
        if (json.currentToken() != token) {
            throw new IOException("expected " + token.asString() + " at line "
                    + json.currentLocation().getLineNr());
        }
    }

    static @Nullable Object value(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> read(json);
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(value(json));
                }
                yield items;
            }
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NULL -> null;
            default -> json.getText();
        };
    }

    boolean has(String name) {
        return fields.get(name) != null;
    }

    String text(String name) throws IOException {
        return as(String.class, fields.get(name), name);
    }

    @Nullable
    String optionalText(String name) throws IOException {
        return has(name) ? text(name) : null;
    }

    BigDecimal number(String name) throws IOException {
        return as(BigDecimal.class, fields.get(name), name);
    }

    /** A whole number; 0 when it is left out. */
    int count(String name) throws IOException {
        return has(name) ? number(name).intValue() : 0;
    }

    @Nullable
    Integer optionalCount(String name) throws IOException {
        return has(name) ? count(name) : null;
    }

    boolean flag(String name) throws IOException {
        return has(name) && as(Boolean.class, fields.get(name), name);
    }

    <E extends Enum<E>> E constant(String name, Class<E> type) throws IOException {
        return Ids.find(type, text(name)).orElseThrow(() -> invalid(name));
    }

    List<String> texts(String name) throws IOException {
        return texts(items(name), name);
    }

    List<List<String>> rows(String name) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Object row : items(name)) {
            rows.add(texts(as(List.class, row, name), name));
        }
        return List.copyOf(rows);
    }

    <T> @Nullable T object(String name, Shape<T> shape) throws IOException {
        return has(name) ? shape.of(as(JsonObject.class, fields.get(name), name)) : null;
    }

    <T> List<T> objects(String name, Shape<T> shape) throws IOException {
        List<T> values = new ArrayList<>();
        for (Object item : items(name)) {
            values.add(shape.of(as(JsonObject.class, item, name)));
        }
        return List.copyOf(values);
    }

    private List<?> items(String name) throws IOException {
        return has(name) ? as(List.class, fields.get(name), name) : List.of();
    }

    private static List<String> texts(List<?> items, String name) throws IOException {
        List<String> texts = new ArrayList<>();
        for (Object item : items) {
            texts.add(as(String.class, item, name));
        }
        return List.copyOf(texts);
    }

    private static <T> T as(Class<T> type, @Nullable Object value, String name) throws IOException {
        if (value == null || !type.isInstance(value)) {
            throw invalid(name);
        }
        return type.cast(value);
    }

    private static IOException invalid(String name) {
        return new IOException("\"" + name + "\" is missing or invalid");
    }
}
