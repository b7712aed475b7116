package org.bezout.grading;

import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.bezout.intake.ManifestFile;
import org.bezout.intake.Submission;
import org.bezout.intake.Work;
import org.bezout.io.Fingerprint;
import org.bezout.lab.Manifest;
import org.bezout.lab.Manifests;
import org.bezout.lab.Overrides;
import org.bezout.results.SubmissionResult;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** Takes one submission from its files to its final result: saved or fresh, with the instructor's override. */
public final class Marking {

    private final Grader grader;
    private final Languages languages;
    private final Overrides overrides;
    private final String settings;
    private final @Nullable SavedResults saved;
    private final Map<String, Throwable> faults = new java.util.concurrent.ConcurrentSkipListMap<>();

    /**
     * Prepares to mark.
     *
     * @param settings a fingerprint of all that a grade depends on, beside the submission and its runtime
     */
    public Marking(
            Grader grader, Languages languages, Overrides overrides, String settings, @Nullable SavedResults saved) {
        this.grader = grader;
        this.languages = languages;
        this.overrides = overrides;
        this.settings = settings;
        this.saved = saved;
    }

    /** What went wrong in the grader itself, by submission. Each of those is marked for review, and is not saved. */
    public Map<String, Throwable> faults() {
        return faults;
    }

    SubmissionResult mark(Submission submission) throws IOException {
        Optional<Overrides.Entry> override = overrides.entry(submission.id());
        SubmissionResult result;
        try {
            result = savedOrFresh(
                    submission, override.map(Overrides.Entry::manifest).orElse(Manifest.EMPTY));
        } catch (BadInputException e) {
            result = grader.ungraded(
                    submission,
                    SubmissionResult.Status.REVIEW,
                    e.mistakes().stream()
                            .reduce((first, second) -> Text.of("grading.lines", first, second))
                            .orElseThrow());
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            faults.put(submission.id(), e);
            result = grader.ungraded(submission, SubmissionResult.Status.REVIEW, Text.of("grading.fault"));
        }
        // The instructor's own command may be what fails to build.
        boolean instructorsBuild =
                override.filter(entry -> entry.manifest().build() != null).isPresent();
        if (instructorsBuild && result.status() == SubmissionResult.Status.COMPILE_ERROR) {
            result = grader.ungraded(
                    submission,
                    SubmissionResult.Status.REVIEW,
                    Text.of("grading.own-build-failed", String.valueOf(result.message())));
        }
        SubmissionResult computed = result;
        return override.map(entry -> overridden(computed, entry)).orElse(computed);
    }

    private SubmissionResult savedOrFresh(Submission submission, Manifest instructors) throws IOException {
        Work work = submission.work().get();
        Manifest manifest = manifest(work, instructors);
        if (saved == null) {
            return grader.grade(submission, work, manifest);
        }
        String key = key(submission, work, manifest);
        Optional<SubmissionResult> earlier = saved.find(submission.id(), key);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        SubmissionResult result = grader.grade(submission, work, manifest);
        saved.save(key, result);
        return result;
    }

    /** The instructor's lines stand over the student's, and in place of a bezout.yaml that cannot be read. */
    static Manifest manifest(Work work, Manifest instructors) {
        Manifest students;
        try {
            students = work.files().stream()
                    .filter(file -> ManifestFile.is(file.path()))
                    .min(Comparator.comparingInt(file -> file.path().length()))
                    .map(file -> inFolderOf(file.path(), Manifests.read(file.path(), file.bytes())))
                    .orElse(Manifest.EMPTY);
        } catch (BadInputException e) {
            if (instructors.equals(Manifest.EMPTY)) {
                throw e;
            }
            students = Manifest.EMPTY;
        }
        Map<String, Manifest.Choice> functions = new TreeMap<>(students.functions());
        functions.putAll(instructors.functions());
        if (instructors.build() != null && instructors.run() == null && students.run() == null) {
            throw new BadInputException("grading.build-without-run");
        }
        Manifest commands = instructors.run() != null ? instructors : students;
        return new Manifest(
                functions, instructors.build() != null ? instructors.build() : commands.build(), commands.run());
    }

    /** Commands run in the folder of the file that gives them. */
    private static Manifest inFolderOf(String path, Manifest manifest) {
        int slash = path.lastIndexOf('/');
        String enter = slash < 0 ? "" : "cd './" + path.substring(0, slash).replace("'", "'\\''") + "' && ";
        return new Manifest(
                manifest.functions(),
                manifest.build() == null ? null : enter + manifest.build(),
                manifest.run() == null ? null : enter + manifest.run());
    }

    private String key(Submission submission, Work work, Manifest manifest) {
        Fingerprint key = new Fingerprint()
                .add(settings)
                .add(submission.id())
                .add(String.valueOf(submission.name()))
                .add(String.valueOf(submission.studentId()))
                .add(manifest.toString())
                .add(languages.runtimes(work, manifest).toString())
                .add(work.skipped().toString())
                .add(work.refusals().toString());
        work.files().forEach(file -> key.add(file.path()).add(file.bytes()));
        return key.hex();
    }

    private static SubmissionResult overridden(SubmissionResult result, Overrides.Entry entry) {
        if (entry.score() == null) {
            return result;
        }
        return new SubmissionResult(
                result.id(),
                result.name(),
                result.studentId(),
                result.status(),
                entry.score(),
                result.maxScore(),
                result.message(),
                result.notes(),
                new SubmissionResult.ScoreOverride(result.score(), Objects.requireNonNullElse(entry.reason(), "")),
                result.tasks());
    }
}
