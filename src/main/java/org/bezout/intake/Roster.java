package org.bezout.intake;

import java.util.Comparator;
import java.util.List;

/** The submissions found at a path. Their work can be read, from any thread, until the roster is closed. */
public final class Roster implements AutoCloseable {
    private final List<Submission> submissions;
    private final Archives archives;

    Roster(List<Submission> submissions, Archives archives) {
        this.submissions = submissions.stream()
                .sorted(Comparator.comparing(Submission::id))
                .toList();
        this.archives = archives;
    }

    /** In order of id. */
    public List<Submission> submissions() {
        return submissions;
    }

    @Override
    public void close() {
        archives.close();
    }
}
