package org.bezout.grading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.intake.Submission;
import org.bezout.io.Fingerprint;
import org.bezout.results.Results;
import org.bezout.text.BadInputException;

/**
 * One of several parts of a class. A submission's part depends on its id alone, so it stays when others come or go.
 *
 * @param index from 1
 */
public record Share(int index, int count) {
    private static final Pattern SPELLING = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    public static Share parse(String spelling) {
        Matcher parts = SPELLING.matcher(spelling.strip());
        Share share = parts.matches()
                ? new Share(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Share(0, 0);
        if (share.index < 1 || share.index > share.count) {
            throw new BadInputException("run.bad-shard", spelling);
        }
        return share;
    }

    public List<Submission> of(List<Submission> all) {
        return all.stream()
                .filter(submission ->
                        Long.parseLong(new Fingerprint().add(submission.id()).hex(), 0, 12, 16) % count == index - 1)
                .toList();
    }

    public Results.Shard within(List<Submission> all) {
        Fingerprint roster = new Fingerprint();
        all.forEach(submission -> roster.add(submission.id()));
        return new Results.Shard(index, count, roster.hex());
    }
}
