package org.bezout.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.io.TextDecoding;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A teacher's Moodle grading worksheet or Canvas gradebook, with the cells that matter found.
 *
 * @param rows the header, then every row under it that is not blank
 * @param names the columns that hold a name, or a part of one
 * @param grade the column to fill
 * @param feedback the column of Moodle's feedback comments, or -1
 */
record Worksheet(
        List<List<String>> rows, char separator, List<Integer> names, int grade, int feedback, List<Student> students) {
    private static final int HEADER_WITHIN = 20;
    private static final int MOST_BYTES = 64 << 20;
    private static final Pattern ID = Pattern.compile("\\D*(\\d+)(?:[.,]0+)?");
    private static final Pattern ASSIGNMENT_ID = Pattern.compile("\\s*\\(\\d+\\)\\s*$");
    private static final Pattern POSITIVE = Pattern.compile("(?=.*[1-9])\\d{1,9}([.,]\\d{1,9})?");

    private static final List<String> MOODLE_ID = List.of("identifier", "идентификатор");
    private static final List<String> MOODLE_GRADE = List.of("grade", "оценка");
    private static final List<String> MOODLE_MAXIMUM = List.of("maximum grade", "максимальная оценка");
    private static final List<String> MOODLE_SCALE = List.of("scale", "шкала");
    private static final List<String> MOODLE_FEEDBACK = List.of("feedback comments", "отзыв в виде комментария");
    private static final List<String> MOODLE_TEAM = List.of("group", "группа");
    private static final List<String> CANVAS_NAME = List.of("student", "lastname", "студент", "учащийся");
    private static final List<String> CANVAS_ID = List.of("id", "идентификатор");
    private static final List<String> NAME =
            List.of("full name", "полное имя", "фио", "student", "lastname", "firstname", "студент", "учащийся");
    private static final List<String> LOGINS =
            List.of("sis user id", "sis login id", "email address", "адрес электронной почты", "username", "логин");

    private static final List<String> IDENTITY =
            Stream.of(CANVAS_ID, MOODLE_ID, NAME, LOGINS).flatMap(List::stream).toList();

    /**
     * One student's row.
     *
     * @param row its index among the rows
     * @param maximum as it is written; empty when the file gives none
     */
    record Student(int row, String id, String name, String team, List<String> logins, String maximum) {}

    static Worksheet read(Path file, @Nullable String column) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                throw new BadInputException(
                        Files.isRegularFile(file) ? "gradebook.unknown" : "gradebook.missing", file);
            }
            String text = TextDecoding.decode(Files.readAllBytes(file));
            List<String> lines = text.lines().toList();
            for (int top = 0; top < Math.min(lines.size(), HEADER_WITHIN); top++) {
                for (char separator : new char[] {',', ';', '\t'}) {
                    if (isHeader(lines.get(top), separator)) {
                        String table = String.join("\n", lines.subList(top, lines.size()));
                        return of(file, Csv.read(table, separator), separator, column);
                    }
                }
            }
            throw new BadInputException("gradebook.unknown", file);
        } catch (IOException e) {
            throw new BadInputException(
                    "gradebook.unreadable",
                    file,
                    Objects.toString(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static boolean isHeader(String line, char separator) {
        List<String> cells = Arrays.asList(line.replace("\"", "").split(String.valueOf(separator), -1));
        return isMoodle(cells) || (find(cells, CANVAS_NAME) >= 0 && find(cells, CANVAS_ID) >= 0);
    }

    private static boolean isMoodle(List<String> header) {
        return find(header, MOODLE_ID) >= 0 && find(header, CANVAS_NAME) < 0;
    }

    private static Worksheet of(Path file, List<List<String>> all, char separator, @Nullable String column) {
        List<List<String>> rows = all.stream()
                .filter(row -> !row.stream().allMatch(String::isBlank))
                .toList();
        List<String> header = rows.get(0);
        boolean moodle = isMoodle(header);
        int maximumColumn = moodle ? find(header, MOODLE_MAXIMUM) : -1;
        if (moodle && maximumColumn < 0 && find(header, MOODLE_SCALE) >= 0) {
            throw new BadInputException("gradebook.scale", file);
        }
        int grade = gradeColumn(file, header, moodle, column);
        int id = find(header, moodle ? MOODLE_ID : CANVAS_ID);
        int team = find(header, MOODLE_TEAM);
        List<Integer> names = findAll(header, NAME);
        List<Integer> logins = findAll(header, LOGINS);
        List<Student> students = new ArrayList<>();
        String pointsPossible = "";
        for (int i = 1; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            refuseShifted(file, header, row, cell(row, id));
            String name = String.join(" ", cells(row, names)).strip();
            // Canvas puts rows of settings above the students. Of those, only "Points Possible" has a title.
            if (!moodle
                    && students.isEmpty()
                    && pointsPossible.isEmpty()
                    && cell(row, id).isEmpty()) {
                pointsPossible = name.isEmpty() ? "" : positive(file, cell(row, grade));
            } else if (!name.isEmpty() || !cell(row, id).isEmpty()) {
                Matcher digits = ID.matcher(cell(row, id));
                String maximum = maximumColumn < 0 ? pointsPossible : positive(file, cell(row, maximumColumn));
                students.add(new Student(
                        i,
                        digits.matches() ? digits.group(1) : "",
                        name,
                        cell(row, team),
                        cells(row, logins),
                        maximum));
            }
        }
        if (students.isEmpty()) {
            throw new BadInputException("gradebook.no-students", file);
        }
        return new Worksheet(rows, separator, names, grade, moodle ? find(header, MOODLE_FEEDBACK) : -1, students);
    }

    /** An editor may drop a row's last empty cells; any other change of length may have moved its columns. */
    private static void refuseShifted(Path file, List<String> header, List<String> row, String id) {
        boolean shifted = row.size() < header.size()
                ? !id.isEmpty() && !ID.matcher(id).matches()
                : row.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank());
        if (shifted) {
            throw new BadInputException(
                    "gradebook.ragged", file, Inert.line(Room.clip(row.get(0), 60)), row.size(), header.size());
        }
    }

    private static String positive(Path file, String maximum) {
        if (!POSITIVE.matcher(maximum).matches()) {
            throw new BadInputException("gradebook.maximum", file, Inert.line(maximum));
        }
        return maximum;
    }

    /** Canvas ends each assignment's title with its id in brackets; the teacher may give the title with or without. */
    private static int gradeColumn(Path file, List<String> header, boolean moodle, @Nullable String column) {
        Predicate<String> fillable = title -> moodle
                ? MOODLE_GRADE.contains(folded(title))
                : ASSIGNMENT_ID.matcher(title).find();
        Predicate<String> wanted = column == null
                ? fillable
                : title -> folded(title).equals(folded(column))
                        || folded(ASSIGNMENT_ID.matcher(title).replaceFirst("")).equals(folded(column));
        int[] found = IntStream.range(0, header.size())
                .filter(i -> wanted.test(header.get(i)) && !IDENTITY.contains(folded(header.get(i))))
                .toArray();
        if (found.length == 1) {
            return found[0];
        }
        String choices = header.stream()
                .filter(header.stream().anyMatch(fillable) ? fillable : title -> true)
                .map(title -> "\"" + Inert.line(title) + "\"")
                .collect(Collectors.joining(", "));
        throw column == null || found.length > 1
                ? new BadInputException("gradebook.which-column", file, choices)
                : new BadInputException("gradebook.no-column", file, column, choices);
    }

    private static int find(List<String> header, List<String> titles) {
        return findAll(header, titles).stream().findFirst().orElse(-1);
    }

    private static List<Integer> findAll(List<String> header, List<String> titles) {
        return IntStream.range(0, header.size())
                .filter(i -> titles.contains(folded(header.get(i))))
                .boxed()
                .toList();
    }

    private static List<String> cells(List<String> row, List<Integer> columns) {
        return columns.stream().map(column -> cell(row, column)).toList();
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size()
                ? row.get(column).replace('\u00A0', ' ').strip()
                : "";
    }

    private static String folded(String title) {
        return title.replace('\u00A0', ' ').replace('_', ' ').strip().toLowerCase(Locale.ROOT);
    }
}
