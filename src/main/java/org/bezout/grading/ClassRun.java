package org.bezout.grading;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.bezout.intake.Submission;
import org.bezout.results.SubmissionResult;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs submissions through the JUnit Platform Launcher. */
public final class ClassRun {
    /** The Launcher remembers every node of a run, so a large class is run in parts. */
    private static final int SUBMISSIONS_AT_ONCE = 500;

    private ClassRun() {}

    /**
     * The results, in the submissions' order.
     *
     * @param progress told of each finished submission, from any thread
     */
    public static List<SubmissionResult> grade(
            List<Submission> submissions, Marking marking, int jobs, Runnable progress) throws IOException {
        Map<String, SubmissionResult> results = new ConcurrentHashMap<>();
        ExecutorService workers = Executors.newFixedThreadPool(jobs);
        try {
            Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
                    .enableTestEngineAutoRegistration(false)
                    .enableLauncherSessionListenerAutoRegistration(false)
                    .enableLauncherDiscoveryListenerAutoRegistration(false)
                    .enablePostDiscoveryFilterAutoRegistration(false)
                    .enableTestExecutionListenerAutoRegistration(false)
                    .addTestEngines(new GradingEngine(marking, workers, result -> results.put(result.id(), result)))
                    .build());
            for (int first = 0; first < submissions.size(); first += SUBMISSIONS_AT_ONCE) {
                List<Submission> part =
                        submissions.subList(first, Math.min(submissions.size(), first + SUBMISSIONS_AT_ONCE));
                Watcher watcher = new Watcher(progress);
                launcher.execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .enableImplicitConfigurationParameters(false)
                                .selectors(part.stream()
                                        .map(GradingEngine.Selector::new)
                                        .toList())
                                .build(),
                        watcher);
                watcher.rethrow();
            }
        } finally {
            workers.shutdownNow();
        }
        return submissions.stream()
                .map(submission -> Objects.requireNonNull(results.get(submission.id())))
                .toList();
    }

    private static final class Watcher implements TestExecutionListener {
        private final Runnable progress;
        private @Nullable Throwable failure;

        Watcher(Runnable progress) {
            this.progress = progress;
        }

        @Override
        public void executionFinished(TestIdentifier node, TestExecutionResult result) {
            if (node.getParentId().isEmpty()) {
                failure = result.getThrowable().orElse(null);
            } else if (node.getUniqueIdObject().getLastSegment().getType().equals(GradingEngine.SUBMISSION)) {
                progress.run();
            }
        }

        /** The engine fails only when no submission could go on, as on a full disk or after Ctrl-C. */
        void rethrow() throws IOException {
            if (failure instanceof IOException cannotSave) {
                throw cannotSave;
            } else if (failure instanceof CancellationException interrupted) {
                throw interrupted;
            } else if (failure != null) {
                throw new IllegalStateException(failure);
            }
        }
    }
}
