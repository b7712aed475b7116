package org.bezout.report;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bezout.io.AtomicFiles;

/** Rows of cells, read and written as spreadsheets do. */
final class Csv {
    private Csv() {}

    static List<List<String>> read(String text, char separator) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (JsonParser csv = new CsvFactory().createParser(text)) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (csv.nextToken() == JsonToken.START_ARRAY) {
                List<String> row = new ArrayList<>();
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    row.add(csv.getText());
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** Excel reads a file as UTF-8 only after a byte-order mark. */
    static void write(Path file, List<List<String>> rows, char separator) throws IOException {
        StringBuilder text = new StringBuilder("\uFEFF");
        for (List<String> row : rows) {
            text.append(
                    row.stream().map(Csv::quoted).collect(Collectors.joining(String.valueOf(separator), "", "\r\n")));
        }
        AtomicFiles.write(file, text.toString());
    }

    /** Every separator is quoted, so that no part of a cell starts a cell of its own under another locale. */
    private static String quoted(String cell) {
        boolean plain = cell.chars().noneMatch(character -> ",;\t\"\r\n".indexOf(character) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
