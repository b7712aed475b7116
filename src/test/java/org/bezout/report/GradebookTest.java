package org.bezout.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.bezout.results.Results;
import org.bezout.results.Samples;
import org.bezout.text.BadInputException;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradebookTest {
    private static final String MOODLE = """
            Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments
            Participant 11,Student One,,10.00,-,"Good, but
            late"
            Participant 12,=Student Two,,10.00,-,
            Participant 13,Student Three,,10.00,-,
            Participant 14,Student Four,7.00,10.00,-,
            """;
    private static final String CANVAS = """
            Student,ID,SIS Login ID,Section,Quiz (7),Lab 4 (8),Current Score
            ,,,,,Manual Posting,
                Points Possible,,,,5.00,20.00,(read only)
            "One, Student",11,s1,A,4.00,,80
            "Two, Student",12,s2,A,3.00,,60
            "Three, Student",13,s3,A,,9.00,
            """;
    private static final Results CLASS = Samples.of(
            Samples.named(Samples.floats("one"), "Student One", "11"),
            Samples.named(Samples.overridden("two"), "Student Two", "12"),
            Samples.named(Samples.review("three"), "Student Three", "13"),
            Samples.named(Samples.right("stranger"), "Student Four", "99"));

    @TempDir
    Path folder;

    private String said = "";

    @Test
    void fillsAMoodleWorksheetToItsMaximumAndListsTheUnmatchedBothWays() throws IOException {
        List<List<String>> rows = fill(MOODLE, null, CLASS);
        assertThat(rows).map(row -> row.get(2)).containsExactly("Grade", "9.38", "8.15", "", "7.00");
        assertThat(rows.get(1))
                .containsExactly("Participant 11", "Student One", "9.38", "10.00", "-", "Good, but\nlate");
        assertThat(rows.get(2).get(1)).isEqualTo("'=Student Two");
        assertThat(rows.get(2).get(5)).startsWith("Set by the instructor: 81.5 / 100");
        assertThat(said)
                .contains(
                        "2 of 4 rows",
                        "gradebook (1):\n  stranger",
                        "were (1):\n  Student Four (14)",
                        "empty (1):\n  Student Three (13)");
        assertThat(folder.resolve("sheet.csv")).hasContent(MOODLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void readsARussianWorksheetAsExcelSavesIt(String charset) throws IOException {
        Path file = folder.resolve("sheet.csv");
        Files.writeString(
                file,
                "sep=;\r\nИдентификатор;Полное имя;Оценка;Максимальная оценка\r\nУчастник11;Студент Первый;;5,00\r\n;;;\r\n",
                Charset.forName(charset));
        Gradebook.open(file, null).fill(CLASS, folder);
        assertThat(Files.readString(folder.resolve("gradebook.csv")))
                .isEqualTo(
                        "\uFEFFИдентификатор;Полное имя;Оценка;Максимальная оценка\r\nУчастник11;Студент Первый;\"4,69\";\"5,00\"\r\n");
    }

    @Test
    void fillsOneCanvasColumnAndKeepsAGradeThatTheTeacherGave() throws IOException {
        List<List<String>> rows = fill(CANVAS, "lab 4", CLASS);
        assertThat(rows)
                .map(row -> row.get(5))
                .containsExactly("Lab 4 (8)", "Manual Posting", "20.00", "18.75", "16.3", "9.00");
        assertThat(rows.get(3)).containsExactly("One, Student", "11", "s1", "A", "4.00", "18.75", "80");
        assertThat(said).contains("already had (1)");
    }

    @Test
    void readsCanvasWithTheNamesInTwoColumns() throws IOException {
        String sheet = "LastName,FirstName,ID,Section,Lab (8)\nPoints Possible,,,,4\nOne,@Student,11,A,\n";
        assertThat(fill(sheet, null, Samples.of(Samples.right("student_one"))).get(2))
                .containsExactly("One", "'@Student", "11", "A", "4");
    }

    @Test
    void withNoIdItMatchesANameOrLoginOnlyWhenThereIsNoDoubt() throws IOException {
        Results byName = Samples.of(
                Samples.floats("student_one"), Samples.right("s2"), Samples.broken("Student Two"), Samples.right("13"));
        assertThat(fill(CANVAS, "Lab 4 (8)", byName)).map(row -> row.get(5)).endsWith("18.75", "", "9.00");
        assertThat(said).contains("more than one submission");
        String twins =
                "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Student One,,10\nParticipant 2,Student One,,10\n";
        assertThat(fill(twins, null, byName)).map(row -> row.get(2)).containsExactly("Grade", "", "");
    }

    @Test
    void aTeamsGradeGoesToItsMembersAndNotToTheParticipantWithItsNumber() throws IOException {
        String sheet =
                "Identifier,Group,Grade,Maximum grade\nParticipant 1,Red,,10\nParticipant 2,Red,,10\nParticipant 3,Blue,,10\n";
        assertThat(fill(sheet, null, Samples.of(Samples.named(Samples.right("red"), "Red", "3"))))
                .map(row -> row.get(2))
                .containsExactly("Grade", "10", "10", "");
        assertThat(fill(sheet, null, Samples.of(Samples.right("red"))))
                .as("a folder that is only named like the team")
                .map(row -> row.get(2))
                .containsExactly("Grade", "", "", "");
    }

    @Test
    void anIdThatASpreadsheetRewroteIsNeverTakenForAnother() throws IOException {
        String sheet = CANVAS.replace(",11,", ",11.0,").replace(",12,", ",1.5E+12,");
        assertThat(fill(sheet, "Lab 4", CLASS)).map(row -> row.get(5)).endsWith("18.75", "", "9.00");
        assertThat(said).contains("were (1):\n  Two, Student");
    }

    @Test
    void neverWritesOverTheTeachersFile() throws IOException {
        Path file = Files.writeString(folder.resolve("gradebook.csv"), MOODLE);
        Gradebook.open(file, null).fill(CLASS, folder);
        assertThat(file).hasContent(MOODLE);
        assertThat(folder.resolve("gradebook-filled.csv")).content().contains("9.38");
    }

    @Test
    void refusesWhatItWouldHaveToGuessAt() {
        assertRefused(CANVAS, null, "--gradebook-column: \"Quiz (7)\", \"Lab 4 (8)\"");
        assertRefused(CANVAS, "Lab 5", "no column \"Lab 5\"");
        assertRefused(CANVAS.replace("20.00", "n/a"), "Lab 4", "\"n/a\"");
        assertRefused(MOODLE.replace("7.00,10.00", "7.00,"), null, "not a positive number");
        assertRefused(CANVAS, "ID", "no column \"ID\"");
        assertRefused("name,mark\na,1\n", null, "neither a Moodle");
        assertRefused(MOODLE.replace("10.00", "ten"), null, "\"ten\"");
        assertRefused(MOODLE.replace("10.00", "0.00"), null, "\"0.00\"");
        assertRefused(MOODLE.replace("Maximum Grade", "Scale"), null, "scale of words");
        assertRefused(MOODLE.replace("Student One", "One, Student"), null, "has 7 cells");
        assertRefused(MOODLE.replace("Participant 13,", ""), null, "has 5 cells");
        assertRefused(MOODLE + "\"Participant 15", null, "Cannot read");
    }

    private void assertRefused(String sheet, String column, String message) {
        assertThatThrownBy(() -> fill(sheet, column, CLASS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private List<List<String>> fill(String sheet, String column, Results results) throws IOException {
        Path file = Files.writeString(folder.resolve("sheet.csv"), sheet);
        said = Gradebook.open(file, column).fill(results, folder).stream()
                .map(text -> text.in(Lang.EN))
                .collect(Collectors.joining("\n"));
        return Csv.read(Files.readString(folder.resolve("gradebook.csv")), ',');
    }
}
