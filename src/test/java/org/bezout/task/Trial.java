package org.bezout.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bezout.call.Operation;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;

/** Grades a faulty function in this JVM, shrinks its first failure as the grader does, and asks for the cause. */
final class Trial {
    static final Place PLACE = new Place("lab.py", 0, 7);
    private static final int MOST_CALLS = 300;

    /** Student code, which reports its own arithmetic. */
    interface Code {
        Values run(Values input, Trial trial);
    }

    private static final class OutOfSteps extends RuntimeException {}

    private final Task task;
    private final Domain domain;
    private final Code code;
    private List<Operation> operations;

    Trial(String id, Domain domain, Code code) {
        this.task = Samples.task(id);
        this.domain = domain;
        this.code = code;
    }

    void trace(Operation.Operator operator, Operation.Type type, BigInteger left, BigInteger right) {
        if (operations.size() == Reply.TRACE_LIMIT) {
            throw new OutOfSteps();
        }
        operations.add(new Operation(operator, type, left, right, PLACE));
    }

    boolean fails(Group... groups) {
        return !Samples.cases(task, domain, groups).stream().allMatch(this::passes);
    }

    /** The shrunk input and its cause, as {@code {a=2, b=2} lost-power-of-two}. */
    String finding() {
        Values input = Stream.concat(
                        task.smallest(domain).stream(),
                        Samples.cases(task, domain, Group.SMALL, Group.CORNER, Group.LARGE).stream())
                .filter(candidate -> !passes(candidate))
                .findFirst()
                .orElseThrow();
        return findingAt(shrunk(input));
    }

    String findingAt(Values input) {
        return input.plain() + " " + diagnose(input).map(Diagnosis::cause).orElse("none");
    }

    Optional<Diagnosis> diagnose(Values input) {
        return task.diagnose(call(input));
    }

    Values shrunk(Values failing) {
        Values input = failing;
        Iterator<Values> moves = task.smaller(input).iterator();
        for (int calls = 0; calls < MOST_CALLS && moves.hasNext(); ) {
            Values move = moves.next();
            if (task.inDomain(move, domain)) {
                calls++;
                if (!passes(move)) {
                    input = move;
                    moves = task.smaller(input).iterator();
                }
            }
        }
        return input;
    }

    boolean passes(Values input) {
        Values answer = call(input).answer();
        return answer != null && task.rejection(input, answer).isEmpty();
    }

    private Evidence call(Values input) {
        operations = new ArrayList<>();
        Values answer = null;
        Outcome outcome = Outcome.RETURNED;
        try {
            answer = code.run(input, this);
        } catch (OutOfSteps e) {
            outcome = Outcome.STEP_LIMIT;
        } catch (ArithmeticException | IndexOutOfBoundsException e) {
            outcome = Outcome.THREW;
        }
        return new Evidence(
                input,
                answer,
                new Reply(outcome, Datum.NULL, "", List.of(), Datum.NULL, 0, List.of(), operations, "", null),
                other -> Optional.ofNullable(call(other).answer()));
    }
}
