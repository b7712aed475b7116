package org.bezout.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.results.Table;

/** Worked steps as plain text, Markdown or LaTeX. Each result ends with a line feed. */
public final class TableFormats {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁱⁿ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼₖₙ";
    private static final Pattern NUMBER = Pattern.compile("[-−]?[\\d.]*|[—–?]");
    private static final Pattern LATEX_SPECIAL =
            Pattern.compile("\\^-?\\d+|[" + SUPERSCRIPTS + "]+|[" + SUBSCRIPTS + "]+|(?<!\\p{L})-|[^\\p{L}\\d ]");
    private static final Map<String, String> LATEX_MATHS = Map.ofEntries(
            Map.entry("-", "-"),
            Map.entry("−", "-"),
            Map.entry("·", "\\cdot"),
            Map.entry("×", "\\times"),
            Map.entry("≡", "\\equiv"),
            Map.entry("≠", "\\ne"),
            Map.entry("≈", "\\approx"),
            Map.entry("≤", "\\le"),
            Map.entry("≥", "\\ge"),
            Map.entry("←", "\\leftarrow"),
            Map.entry("→", "\\to"),
            Map.entry("↔", "\\leftrightarrow"),
            Map.entry("⇒", "\\Rightarrow"),
            Map.entry("∤", "\\not|"),
            Map.entry("∈", "\\in"),
            Map.entry("…", "\\ldots"),
            Map.entry("±", "\\pm"),
            Map.entry("<", "<"),
            Map.entry(">", ">"),
            Map.entry("|", "|"),
            Map.entry("\\", "\\backslash"),
            Map.entry("~", "\\sim"),
            Map.entry("′", "'"));

    private TableFormats() {}

    /** Columns of numbers are aligned on the right. A cell may have several lines, as a matrix does. */
    public static String text(Table table) {
        StringBuilder text = new StringBuilder();
        if (!table.rows().isEmpty()) {
            int[] widths = IntStream.range(0, table.columns().size())
                    .map(column -> Stream.concat(Stream.of(table.columns()), table.rows().stream())
                            .flatMap(row -> row.get(column).lines())
                            .mapToInt(String::length)
                            .max()
                            .orElse(0))
                    .toArray();
            List<Boolean> numeric = numeric(table);
            textRow(table.columns(), widths, numeric, text);
            textRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, numeric, text);
            table.rows().forEach(row -> textRow(row, widths, numeric, text));
        }
        table.conclusion().forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    private static void textRow(List<String> row, int[] widths, List<Boolean> numeric, StringBuilder text) {
        List<List<String>> cells =
                row.stream().map(cell -> cell.lines().toList()).toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < height; i++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = i < cells.get(column).size() ? cells.get(column).get(i) : "";
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(numeric.get(column) ? padding + cell : cell + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    public static String markdown(Table table) {
        List<String> blocks = new ArrayList<>();
        if (!table.rows().isEmpty()) {
            StringBuilder grid = new StringBuilder(markdownRow(table.columns())).append('|');
            numeric(table).forEach(right -> grid.append(right ? " ---: |" : " --- |"));
            grid.append('\n');
            table.rows().forEach(row -> grid.append(markdownRow(row)));
            blocks.add(grid.toString());
        }
        table.conclusion().forEach(line -> blocks.add(Inert.markdown(line) + "\n"));
        return String.join("\n", blocks);
    }

    private static String markdownRow(List<String> row) {
        return row.stream().map(Inert::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** A {@code tabular} and a paragraph for each conclusion, needing no package. */
    public static String latex(Table table) {
        List<String> blocks = new ArrayList<>();
        if (!table.rows().isEmpty()) {
            StringBuilder grid = new StringBuilder("\\begin{tabular}{");
            numeric(table).forEach(right -> grid.append(right ? 'r' : 'l'));
            grid.append("}\n").append(latexRow(table.columns())).append("\\hline\n");
            table.rows().forEach(row -> grid.append(latexRow(row)));
            blocks.add(grid + "\\end{tabular}\n");
        }
        table.conclusion().forEach(line -> blocks.add(latexText(line) + "\n"));
        return String.join("\n", blocks);
    }

    private static String latexRow(List<String> row) {
        return row.stream()
                .map(cell -> cell.contains("\n")
                        ? cell.lines()
                                .map(TableFormats::latexText)
                                .collect(Collectors.joining(" \\\\ ", "\\begin{tabular}[t]{@{}l@{}}", "\\end{tabular}"))
                        : latexText(cell))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String latexText(String text) {
        return LATEX_SPECIAL.matcher(text).replaceAll(match -> Matcher.quoteReplacement(latexSign(match.group())));
    }

    private static String latexSign(String sign) {
        if (LATEX_MATHS.containsKey(sign)) {
            return "$" + LATEX_MATHS.get(sign) + "$";
        } else if (SUPERSCRIPTS.indexOf(sign.charAt(0)) >= 0) {
            return "$^{" + onTheLine(sign) + "}$";
        } else if (SUBSCRIPTS.indexOf(sign.charAt(0)) >= 0) {
            return "$_{" + onTheLine(sign) + "}$";
        } else if (sign.startsWith("^")) {
            return sign.length() > 1 ? "$^{" + sign.substring(1) + "}$" : "\\^{}";
        }
        // After \\, a bare [ or * would be read as its argument.
        return "#$%&_{}".contains(sign) ? "\\" + sign : "[*".contains(sign) ? "{" + sign + "}" : sign;
    }

    private static String onTheLine(String script) {
        return Normalizer.normalize(script, Normalizer.Form.NFKC).replace('−', '-');
    }

    private static List<Boolean> numeric(Table table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.rows().stream()
                        .allMatch(row -> NUMBER.matcher(row.get(column)).matches()))
                .toList();
    }
}
