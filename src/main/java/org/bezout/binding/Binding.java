package org.bezout.binding;

import java.util.List;
import org.bezout.form.Algorithm;
import org.bezout.form.AnswerReader;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** What a submission has for one task. */
public sealed interface Binding {
    /**
     * A routine does the task, rightly or not.
     *
     * @param notes for the instructor
     */
    record Bound(Callee callee, AnswerReader reader, Algorithm algorithm, List<Text> notes) implements Binding {}

    /** The task is not attempted. */
    record Missing(Text reason) implements Binding {}

    /**
     * There is code, but no sure way to call it.
     *
     * @param mend the line of bezout.yaml that would settle it, if one would
     */
    record Unsure(Text reason, @Nullable String mend) implements Binding {}
}
