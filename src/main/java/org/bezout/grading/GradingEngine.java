package org.bezout.grading;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.bezout.intake.Submission;
import org.bezout.results.SubmissionResult;
import org.bezout.results.TaskResult;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The JUnit Platform engine: submission &gt; task &gt; group, with the submissions in parallel. */
final class GradingEngine implements TestEngine {
    static final String SUBMISSION = "submission";

    /** Asks for one submission to be graded. */
    record Selector(Submission submission) implements DiscoverySelector {}

    private final Marking marking;
    private final ExecutorService workers;
    private final Consumer<SubmissionResult> results;
    private final Map<UniqueId, Submission> submissions = new HashMap<>();

    GradingEngine(Marking marking, ExecutorService workers, Consumer<SubmissionResult> results) {
        this.marking = marking;
        this.workers = workers;
        this.results = results;
    }

    @Override
    public String getId() {
        return "bezout";
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        TestDescriptor root = new EngineDescriptor(id, "Bezout");
        submissions.clear();
        for (Selector selector : request.getSelectorsByType(Selector.class)) {
            submissions.put(
                    child(root, SUBMISSION, selector.submission().id(), TestDescriptor.Type.CONTAINER)
                            .getUniqueId(),
                    selector.submission());
        }
        return root;
    }

    @Override
    public void execute(ExecutionRequest request) {
        TestDescriptor root = request.getRootTestDescriptor();
        EngineExecutionListener listener = request.getEngineExecutionListener();
        listener.executionStarted(root);
        List<Future<?>> running = root.getChildren().stream()
                .<Future<?>>map(submission -> workers.submit(() -> grade(submission, listener)))
                .toList();
        try {
            for (Future<?> each : running) {
                each.get();
            }
            listener.executionFinished(root, TestExecutionResult.successful());
        } catch (ExecutionException | InterruptedException e) {
            running.forEach(each -> each.cancel(false));
            listener.executionFinished(root, TestExecutionResult.failed(Objects.requireNonNullElse(e.getCause(), e)));
        }
    }

    private SubmissionResult grade(TestDescriptor submission, EngineExecutionListener listener) throws IOException {
        listener.executionStarted(submission);
        SubmissionResult result = marking.mark(Objects.requireNonNull(submissions.get(submission.getUniqueId())));
        for (TaskResult task : result.tasks()) {
            TestDescriptor node = start(submission, "task", task.task(), TestDescriptor.Type.CONTAINER, listener);
            for (TaskResult.GroupResult group : task.groups()) {
                listener.executionFinished(
                        start(node, "group", group.group(), TestDescriptor.Type.TEST, listener),
                        outcome(group.passed() == group.total()));
            }
            listener.executionFinished(node, outcome(task.verdict() == TaskResult.Verdict.PASS));
        }
        results.accept(result);
        listener.executionFinished(submission, TestExecutionResult.successful());
        return result;
    }

    private static TestExecutionResult outcome(boolean passed) {
        return passed ? TestExecutionResult.successful() : TestExecutionResult.failed(null);
    }

    private static TestDescriptor start(
            TestDescriptor parent,
            String level,
            String name,
            TestDescriptor.Type type,
            EngineExecutionListener listener) {
        TestDescriptor node = child(parent, level, name, type);
        listener.dynamicTestRegistered(node);
        listener.executionStarted(node);
        return node;
    }

    private static TestDescriptor child(TestDescriptor parent, String level, String name, TestDescriptor.Type type) {
        TestDescriptor node = new AbstractTestDescriptor(parent.getUniqueId().append(level, name), level + " " + name) {
            @Override
            public Type getType() {
                return type;
            }

            /** Which groups run is known only once the submission is bound. */
            @Override
            public boolean mayRegisterTests() {
                return type.isContainer();
            }
        };
        parent.addChild(node);
        return node;
    }
}
