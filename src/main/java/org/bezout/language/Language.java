package org.bezout.language;

import java.util.List;
import org.bezout.call.Limits;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;

/** Loads submissions in one programming language. One instance serves a whole run, from many threads. */
public interface Language extends AutoCloseable {
    /** Whether the file holds code in this language. */
    boolean recognises(SourceFile file);

    /** Names the runtime and its packages, so that a saved result is not reused after they change. */
    String runtime();

    /** Begins slow preparation, such as starting a compiler, and returns at once. */
    default void warmUp() {}

    /** Loads a submission from all its files. The student's faults become obstacles; an exception is the grader's. */
    Program load(List<SourceFile> files, Limits limits);

    @Override
    default void close() {}
}
