package org.bezout.intake;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezout.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds submissions. The input is only ever read. The {@code excluded} paths, such as the output folder and the lab,
 * are never submissions or parts of one.
 */
public final class Intake {
    private record Found(SubmissionIds.Wish wish, CourseDownload.@Nullable Student student, List<Node> parts) {}

    private Intake() {}

    /**
     * Takes each folder, file or archive in a folder or archive as one submission.
     *
     * @throws BadInputException if the path is missing, cannot be read, or holds no submission
     */
    public static Roster ofClass(Path path, Set<Path> excluded) {
        Node root = new Disk(excluded).root(path);
        Budget budget = Budget.ofClass();
        Archives archives = new Archives(budget);
        try {
            List<Node> entries = new ClassFolder(budget, archives).entries(root);
            if (entries.isEmpty()) {
                throw new BadInputException("intake.no-submissions", path);
            }
            return new Roster(submissions(entries), archives);
        } catch (IOException e) {
            archives.close();
            throw new BadInputException("intake.refused", path, Refusal.explain(e));
        } catch (RuntimeException e) {
            archives.close();
            throw e;
        }
    }

    /**
     * Takes a folder, file or archive as one submission.
     *
     * @throws BadInputException if the path is missing
     */
    public static Roster ofOne(Path path, Set<Path> excluded) {
        return new Roster(submissions(List.of(new Disk(excluded).root(path))), new Archives(Budget.ofSubmission()));
    }

    private static List<Submission> submissions(List<Node> entries) {
        List<Found> found = new ArrayList<>();
        List<Node> others = new ArrayList<>();
        CourseDownload.group(entries, others)
                .forEach((student, parts) ->
                        found.add(new Found(new SubmissionIds.Wish(student.label(), student.label()), student, parts)));
        for (Node entry : others) {
            boolean folder = entry instanceof Node.Folder;
            SubmissionIds.Wish wish =
                    new SubmissionIds.Wish(folder ? entry.name() : Names.stem(entry.name()), entry.name());
            found.add(new Found(wish, null, List.of(folder ? entry.renamed("") : entry)));
        }
        List<String> ids = SubmissionIds.grant(found.stream().map(Found::wish).toList());
        return IntStream.range(0, found.size())
                .mapToObj(i -> submission(ids.get(i), found.get(i)))
                .toList();
    }

    private static Submission submission(String id, Found found) {
        CourseDownload.Student student = found.student();
        return new Submission(
                id,
                student == null ? null : student.name(),
                student == null ? null : student.id(),
                () -> WorkReader.read(id, found.parts()));
    }
}
