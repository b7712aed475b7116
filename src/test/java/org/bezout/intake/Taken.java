package org.bezout.intake;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.text.Lang;

/** A submission as intake gave it, in a form that is easy to compare. */
record Taken(
        String id,
        String name,
        String studentId,
        Map<String, String> files,
        List<String> skipped,
        List<String> refusals) {
    static Taken one(Path path, Path... excluded) {
        try (Roster roster = Intake.ofOne(path, Set.of(excluded))) {
            return of(roster.submissions().get(0));
        }
    }

    static List<Taken> all(Path path, Path... excluded) {
        try (Roster roster = Intake.ofClass(path, Set.of(excluded))) {
            return roster.submissions().parallelStream().map(Taken::of).toList();
        }
    }

    static List<String> ids(Path path, Path... excluded) {
        return all(path, excluded).stream().map(Taken::id).toList();
    }

    List<String> paths() {
        return List.copyOf(files.keySet());
    }

    private static Taken of(Submission submission) {
        Work work = submission.work().get();
        Map<String, String> files = new LinkedHashMap<>();
        work.files().forEach(file -> files.put(file.path(), file.text()));
        List<String> refusals =
                work.refusals().stream().map(text -> text.in(Lang.EN)).toList();
        return new Taken(submission.id(), submission.name(), submission.studentId(), files, work.skipped(), refusals);
    }
}
