package org.bezout.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.results.SubmissionResult;

/** Finds a submission's rows in a worksheet. It never guesses between two students. */
final class Roster {
    private final Map<String, List<Worksheet.Student>> byId = new HashMap<>();
    private final Map<String, List<Worksheet.Student>> byTeam = new HashMap<>();
    private final Map<String, List<Worksheet.Student>> byName = new HashMap<>();

    Roster(List<Worksheet.Student> students) {
        for (Worksheet.Student student : students) {
            add(byId, student.id(), student);
            add(byTeam, student.team().toLowerCase(Locale.ROOT).replace('_', ' '), student);
            Stream.concat(
                            Stream.of(student.name()),
                            student.logins().stream().flatMap(login -> Stream.of(login, login.replaceFirst("@.*", ""))))
                    .map(Roster::words)
                    .distinct()
                    .forEach(name -> add(byName, name, student));
        }
    }

    /** A team's members; else the row with the download's id; else, with no id, the one row with that name or login. */
    List<Worksheet.Student> rowsOf(SubmissionResult submission) {
        String name = Objects.requireNonNullElse(submission.name(), submission.id());
        // A team's download carries the team's number, which may equal some other participant's.
        List<Worksheet.Student> team = submission.name() == null
                ? null
                : byTeam.get(name.toLowerCase(Locale.ROOT).replace('_', ' '));
        if (team != null) {
            return team;
        }
        if (submission.studentId() != null) {
            return byId.getOrDefault(submission.studentId(), List.of());
        }
        List<Worksheet.Student> named = byName.getOrDefault(words(name), List.of());
        return named.size() == 1 ? named : List.of();
    }

    /** A name's words in alphabetical order, so that "Surname, Name" and "name_surname" are the same. */
    private static String words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е');
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .sorted()
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static void add(Map<String, List<Worksheet.Student>> index, String key, Worksheet.Student student) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(student);
        }
    }
}
