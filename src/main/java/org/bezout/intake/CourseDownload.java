package org.bezout.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that Moodle and Canvas give to what they put in a download. */
final class CourseDownload {
    /** A team that Moodle made by default has no id. */
    private static final Pattern MOODLE =
            Pattern.compile("(?<name>.+?)(?:_(?<id>\\d+))?_assignsubmission_(?<plugin>[a-z]+)(?:_(?<file>.*))?");

    private static final Pattern CANVAS = Pattern.compile("(?:(?:LATE_)?anon_(?<anonymous>[A-Za-z0-9]{5})"
            + "|(?<name>.+?)(?:_LATE)?_(?<id>\\d+))"
            + "_(?:(?<attachment>\\d+)_(?<file>.+)|(?<page>text|link)\\.html)");

    /** What starts a name like {@code lab_4_1_ivanov.py}, which is no student's. */
    private static final Pattern NOT_A_PERSON =
            Pattern.compile("(?iu)(.*[_ -])?(labs?|laba|lr|task|hw|homework|ex|exercise"
                    + "|problem|part|var|variant|group|test|gcd|лаб|лаба|лр|задание|задача|вариант|группа)[_ -]?\\d*");

    /** What a link that was handed in instead of files is called in its submission. */
    static final String LINK_PAGE = "online-link.html";

    record Student(String name, @Nullable String id) {
        String label() {
            return id == null ? name : name + "_" + id;
        }
    }

    /**
     * One folder or file of a download.
     *
     * @param file the name that the student gave it; empty for a folder of the student's files
     * @param certain whether a person could hardly have chosen the whole name
     */
    private record Part(Student student, String file, boolean certain) {}

    private CourseDownload() {}

    /** Whether all these entries are surely a course system's, and of at least so many students. */
    static boolean isOne(List<Node> entries, int students) {
        Set<Student> seen = new HashSet<>();
        for (Node entry : entries) {
            Part part = parse(entry.name());
            if (part == null || !part.certain()) {
                return false;
            }
            seen.add(part.student());
        }
        return seen.size() >= students && contradicted(entries).isEmpty();
    }

    static boolean isPart(Node entry) {
        return parse(entry.name()) != null;
    }

    /** The name as the student gave it. */
    static String ownName(String name) {
        Part part = parse(name);
        return part == null ? name : part.file();
    }

    /** Gathers each student's entries, under their own names, and puts all other entries in {@code others}. */
    static Map<Student, List<Node>> group(List<Node> entries, List<Node> others) {
        Set<String> contradicted = contradicted(entries);
        long names = entries.stream()
                .map(entry -> parse(entry.name()))
                .filter(Objects::nonNull)
                .map(part -> part.student().name())
                .distinct()
                .count();
        Map<Student, List<Node>> students = new LinkedHashMap<>();
        for (Node entry : entries) {
            Part part = parse(entry.name());
            // Files like nod_7_1_a.py and nod_7_2_b.py may well be two students'.
            boolean doubtful = part != null && !part.certain() && names == 1;
            if (part == null
                    || doubtful
                    || (contradicted.contains(part.student().id())
                            && !MOODLE.matcher(entry.name()).matches())) {
                others.add(entry);
            } else {
                students.computeIfAbsent(part.student(), student -> new ArrayList<>())
                        .add(rename(entry, part.file()));
            }
        }
        return students;
    }

    private static Node rename(Node entry, String file) {
        boolean usable = !file.equals(".") && !file.equals("..") && (!file.isEmpty() || entry instanceof Node.Folder);
        return usable ? entry.renamed(file) : entry;
    }

    /** The ids that come with two names, and so are something else: a year, say, or a group's number. */
    private static Set<String> contradicted(List<Node> entries) {
        Map<String, String> names = new HashMap<>();
        Set<String> ids = new HashSet<>();
        for (Node entry : entries) {
            Part part = parse(entry.name());
            if (part != null && part.student().id() != null) {
                Student student = part.student();
                if (!names.computeIfAbsent(student.id(), id -> student.name()).equals(student.name())) {
                    ids.add(student.id());
                }
            }
        }
        return ids;
    }

    private static @Nullable Part parse(String entry) {
        if (entry.indexOf('_') < 0 || entry.indexOf('/') >= 0) {
            return null;
        }
        Matcher moodle = MOODLE.matcher(entry);
        if (moodle.matches()) {
            Student student = new Student(moodle.group("name"), moodle.group("id"));
            return new Part(student, Objects.toString(moodle.group("file"), ""), true);
        }
        Matcher canvas = CANVAS.matcher(entry);
        if (!canvas.matches()) {
            return null;
        }
        String name = Objects.requireNonNullElseGet(canvas.group("name"), () -> "anon_" + canvas.group("anonymous"));
        Student student = new Student(name, canvas.group("id"));
        String page = canvas.group("page");
        if (page != null) {
            return new Part(student, page.equals("text") ? OnlineText.PAGE : LINK_PAGE, true);
        }
        boolean certain = canvas.group("attachment").length() >= 3;
        return NOT_A_PERSON.matcher(name).matches() ? null : new Part(student, canvas.group("file"), certain);
    }
}
