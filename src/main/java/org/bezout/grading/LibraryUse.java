package org.bezout.grading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bezout.call.Library;
import org.bezout.call.LibraryCall;
import org.bezout.call.Routine;
import org.bezout.form.Endings;
import org.bezout.task.Group;

/** Finds a library call that does the task's work, by making the library lie and seeing whether the answer follows. */
final class LibraryUse {
    private static final int SAMPLES = 4;

    /** Fewer operations than this, on the largest inputs, are no algorithm. */
    private static final int OWN_WORK = 12;

    /** So many cases always hold some that take an algorithm more steps than others. */
    private static final int ENOUGH_CASES = 100;

    private LibraryUse() {}

    static Optional<LibraryCall> forbidden(Runner runner, List<GroupRun> runs) {
        Set<Library> libraries = runner.target().forms().libraries();
        List<Attempt> calling = runs.stream()
                .filter(run -> !run.isAdvice())
                .flatMap(run -> run.visible().stream())
                .filter(attempt ->
                        attempt.passed() && !calls(attempt, libraries).isEmpty())
                .sorted(Comparator.comparingLong(
                        attempt -> -attempt.reply().steps() * Integer.MAX_VALUE - attempt.size()))
                .toList();
        List<Attempt> samples = IntStream.range(0, Math.min(SAMPLES, calling.size()))
                .mapToObj(i -> calling.get(i * calling.size() / Math.min(SAMPLES, calling.size())))
                .toList();
        boolean worksItself = samples.stream()
                .anyMatch(sample -> runner.trace(sample.input(), Set.of())
                                .reply()
                                .operations()
                                .size()
                        >= OWN_WORK);
        return samples.stream()
                .filter(sample -> {
                    Attempt misled = runner.trace(sample.input(), libraries);
                    // Code that checks its own answer against the library stops, or complains; it does not adopt the
                    // lie.
                    boolean adopts = misled.gaveAnswer() && !Endings.declinesInWords(misled.reply());
                    return !misled.passed() && (adopts || !worksItself);
                })
                .findFirst()
                .map(sample -> calls(sample, libraries).get(0));
    }

    /** Whether a routine passes every small case with no loop or recursion, and so by a library that is not watched. */
    static boolean isUnseen(Runner runner, List<GroupRun> runs) {
        List<Attempt> small = runs.stream()
                .filter(run -> run.plan().group() == Group.SMALL)
                .flatMap(run -> run.visible().stream())
                .toList();
        return runner.bound().callee().routine().kind() != Routine.Kind.COMMAND
                && !runner.target().forms().libraries().isEmpty()
                && small.size() >= ENOUGH_CASES
                && small.stream().allMatch(Attempt::passed)
                && small.stream()
                                .map(attempt -> attempt.reply().steps())
                                .distinct()
                                .count()
                        <= 2;
    }

    private static List<LibraryCall> calls(Attempt attempt, Set<Library> libraries) {
        return attempt.reply().libraryCalls().stream()
                .filter(call -> libraries.contains(call.kind()))
                .toList();
    }
}
