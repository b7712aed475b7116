package org.bezout.report;

import java.util.ArrayList;
import java.util.List;
import org.bezout.results.Results;
import org.bezout.results.Scores;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.jspecify.annotations.Nullable;

/**
 * What the template student.html shows.
 *
 * @param instructor whether this is the instructor's copy, with notes and hidden cases
 */
record StudentPage(
        String lang,
        String lab,
        String name,
        boolean instructor,
        String score,
        String maxScore,
        List<String> standing,
        String status,
        @Nullable String message,
        List<String> notes,
        List<Section> sections,
        String footer) {

    static final String TEMPLATE = "student.html";

    record Section(
            TaskView view, boolean hasGroups, @Nullable GrowthChart growth, List<String> taskNotes) {}

    static StudentPage of(Results results, SubmissionResult submission, boolean instructor) {
        Words words = Words.of(results);
        Room room = Room.page(words);
        List<Section> sections = new ArrayList<>();
        for (TaskResult task : submission.tasks()) {
            TaskView view = TaskView.of(results, task, room);
            GrowthChart growth = task.growth().isEmpty() ? null : GrowthChart.of(task.growth(), words);
            sections.add(new Section(
                    view,
                    !view.groups().isEmpty(),
                    growth,
                    task.notes().stream().map(room::fit).toList()));
        }
        return new StudentPage(
                words.lang().code(),
                results.lab(),
                Words.name(submission),
                instructor,
                submission.provisional() ? "?" : Scores.plain(submission.score()),
                Scores.plain(submission.maxScore()),
                words.standing(results, submission),
                words.status(submission),
                submission.message() == null ? null : room.fit(submission.message()),
                submission.notes().stream().map(room::fit).toList(),
                sections,
                "Bezout " + results.version());
    }
}
