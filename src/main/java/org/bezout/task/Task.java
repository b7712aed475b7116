package org.bezout.task;

import java.util.List;
import java.util.Optional;
import org.bezout.text.Text;

/** One exercise: its input, its right answers, its cases and the ways it goes wrong. Stateless. */
public interface Task {
    String id();

    List<Field> inputFields();

    List<Field> answerFields();

    /** What the student is asked to do, in a sentence or two. */
    Text statement();

    /** Why the input has no meaning, such as a composite p or a ragged matrix; empty when it has one. */
    Optional<Text> refusal(Values input);

    /** Whether the input has a meaning and a lab with this domain grades on it. */
    boolean inDomain(Values input, Domain domain);

    /**
     * A worked example restated to suit the domain, where that leaves it the same exercise: a pair swapped, or a matrix
     * reduced. Any other input is given back as it is.
     */
    default Values fitted(Values input, Domain domain) {
        return input;
    }

    /** The domain in words, for the student. */
    Text describe(Domain domain);

    /** The reference's canonical answer. */
    Values solve(Values input);

    /** An answer of {@link #solve} as a textbook would write it, where that differs from its fields. */
    default List<Text> paraphrase(Values answer) {
        return List.of();
    }

    /** This task solved by another form of its algorithm, such as {@code knuth}. */
    default Optional<Task> variant(String name) {
        return Optional.empty();
    }

    /** Which condition the answer fails, with the numbers; empty for every right answer. Never throws. */
    Optional<Text> rejection(Values input, Values answer);

    /** This task as set by a lab that takes one solution in place of all; itself where that makes no difference. */
    default Task acceptingOneSolution() {
        return this;
    }

    Sizes defaultSizes(Group group);

    /** Distinct inputs for a group, fixed by the seed. Call it inside one jqwik session, on one thread. */
    List<Values> generate(Group group, Domain domain, Sizes sizes, long seed);

    /** At most a hundred of the simplest inputs in the domain, simplest first. */
    List<Values> smallest(Domain domain);

    /** Strictly simpler inputs to try in place of a failing one, boldest first. Some may be outside the domain. */
    List<Values> smaller(Values input);

    /** About how many loop passes and calls the textbook algorithm needs, from the input's size alone. */
    long textbookSteps(Values input);

    /** The same for slow but right code, such as repeated subtraction or search; saturates at the largest long. */
    long naiveSteps(Values input);

    /** The mistake behind a failure, when the evidence shows one. */
    Optional<Diagnosis> diagnose(Evidence evidence);

    /** The table that a student would write by hand. */
    Working working(Values input);
}
