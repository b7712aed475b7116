package org.bezout.results;

import java.util.List;
import org.bezout.task.Working;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** Worked steps, and the lines that conclude them. */
public record Table(List<String> columns, List<List<String>> rows, List<String> conclusion) {
    public static Table of(Working working, Lang lang) {
        return new Table(
                in(lang, working.columns()),
                working.rows().stream().map(row -> in(lang, row)).toList(),
                in(lang, working.conclusion()));
    }

    private static List<String> in(Lang lang, List<Text> texts) {
        return texts.stream().map(text -> text.in(lang)).toList();
    }
}
