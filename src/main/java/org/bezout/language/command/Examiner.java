package org.bezout.language.command;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.language.Replies;
import org.bezout.sandbox.Child;
import org.bezout.sandbox.Ending;
import org.bezout.sandbox.Host;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/**
 * Puts cases to a {@code run:} program and tells which line answers which.
 *
 * <p>A program is given a batch of lines and then the end of its input, which suits one that flushes and one that
 * buffers alike. Its lines are accepted only if there is exactly one for each case. Otherwise the batch is split, and a
 * case is blamed only when it fails alone, under the full limits. So batches can be given little time: how they fall
 * changes the speed, and not the replies.
 */
final class Examiner {
    private static final int GROWTH = 4;
    private static final int MOST_DOUBLINGS = 6;
    private static final int MISCOUNTS_BEFORE_RESTARTING = 2;
    private static final int MOST_EXTRA_LINES = 100;
    private static final int FIRST_SIGNAL_STATUS = 128;
    private static final Duration LEAST_HASTE = Duration.ofMillis(200);

    /** The heap that the lines of one {@link #ask} may take, those of an ordinary length aside. */
    private static final long ROOM = 32L << 20;

    private static final int ORDINARY_LENGTH = 64 << 10;

    /**
     * What came of a batch.
     *
     * @param accepted replies to its first cases
     * @param lines how many lines came, if they were not accepted
     * @param miscounted whether nothing was wrong but the number of lines
     */
    private record Attempt(List<Reply> accepted, int lines, boolean miscounted) {}

    private final Workshop workshop;
    private final String run;
    private final List<String> tasks;
    private final Limits limits;

    /** The time that a batch has for each line: a few times the longest run that went well. */
    private @Nullable Duration haste;

    private long room;

    Examiner(Workshop workshop, String run, List<String> tasks, Limits limits) {
        this.workshop = workshop;
        this.run = run;
        this.tasks = List.copyOf(tasks);
        this.limits = limits;
    }

    void ask(Replies replies) {
        room = ROOM;
        int window = Integer.MAX_VALUE;
        int aloneUntil = haste == null ? 1 : 0;
        int failures = 0;
        int miscounts = 0;
        while (replies.wanted()) {
            List<Call> batch = replies.pending()
                    .subList(0, Math.min(window, replies.pending().size()));
            if (batch.size() == 1 || replies.count() < aloneUntil) {
                replies.add(alone(batch.get(0)));
                window = Math.max(window, GROWTH);
                continue;
            }
            boolean restarting = miscounts >= MISCOUNTS_BEFORE_RESTARTING && !Host.WINDOWS;
            Attempt attempt = restarting ? inTurn(batch) : together(batch);
            if (attempt.accepted().size() == batch.size()) {
                window = GROWTH * batch.size();
                failures = 0;
                miscounts = restarting ? miscounts : 0;
            } else {
                miscounts += attempt.miscounted() ? 1 : 0;
                if (attempt.lines() > 1 && attempt.lines() < batch.size()) {
                    // Most likely the case after the last line is at fault.
                    attempt = together(batch.subList(0, attempt.lines()));
                }
                window = 1;
                aloneUntil = replies.count() + attempt.accepted().size() + (1 << Math.min(failures++, MOST_DOUBLINGS));
            }
            attempt.accepted().forEach(replies::add);
        }
    }

    /** One case in a process of its own. Its first line is its answer, whatever it goes on to do. */
    private Reply alone(Call call) {
        long started = System.nanoTime();
        Reply reply = once(call);
        // The folder may have been filled by earlier cases, and a signal may have come from outside.
        if (reply.outcome() == Outcome.SCRATCH_LIMIT || reply.outcome() == Outcome.CRASHED) {
            reply = once(call);
        }
        if (reply.outcome() == Outcome.RETURNED) {
            wentWell(started);
        }
        return reply;
    }

    private Reply once(Call call) {
        try (Child child = workshop.start(run)) {
            child.watch(limits.cpu());
            Lines lines = feed(child, List.of(call));
            String line = lines.next();
            Outcome met = lines.limitMet();
            if (met != null) {
                return Reply.lost(met, "");
            }
            if (line == null || lines.unfinished()) {
                Ending ending = child.ending();
                if (line == null || !voluntary(ending)) {
                    return Reply.lost(ending.outcome(), workshop.neutral(ending.lastWords()));
                }
            }
            return fits(line) ? answer(line) : Reply.lost(Outcome.ANSWER_LIMIT, "");
        }
    }

    /** All the cases in one process. */
    private Attempt together(List<Call> batch) {
        long started = System.nanoTime();
        try (Child child = workshop.start(run)) {
            Lines lines = feed(child, batch);
            List<Reply> replies = new ArrayList<>();
            for (String line = hurried(child, lines); line != null; line = hurried(child, lines)) {
                if (replies.size() == batch.size() || line.length() > ORDINARY_LENGTH) {
                    return new Attempt(List.of(), replies.size(), replies.size() == batch.size());
                }
                if (lines.unfinished() && !voluntary(child.ending())) {
                    break;
                }
                replies.add(answer(line));
                if (replies.size() == batch.size()) {
                    wentWell(started);
                }
            }
            if (lines.limitMet() != null) {
                return new Attempt(List.of(), replies.size(), false);
            }
            // How it takes the end of its input is no part of any case.
            Ending ending = child.ending();
            return replies.size() == batch.size()
                    ? new Attempt(replies, 0, false)
                    : new Attempt(List.of(), replies.size(), ending.outcome() == Outcome.EXITED);
        }
    }

    /** A process for each case, all in one sandbox, up to the first that fails. */
    private Attempt inTurn(List<Call> batch) {
        try (Child child = workshop.start(Shell.onceForEachLine(run))) {
            Lines lines = feed(child, batch);
            List<Reply> replies = new ArrayList<>();
            while (replies.size() < batch.size()) {
                Reply reply = turn(child, lines);
                if (reply == null) {
                    break;
                }
                replies.add(reply);
            }
            return new Attempt(replies, 0, false);
        }
    }

    /** Reads to the end of one case of {@link #inTurn}; null unless it ended with status 0. */
    private @Nullable Reply turn(Child child, Lines lines) {
        String first = hurried(child, lines);
        String last = first;
        for (int extra = 0; last != null && !last.startsWith(Shell.END_OF_CASE) && extra < MOST_EXTRA_LINES; extra++) {
            last = lines.next();
        }
        if (first == null || first.length() > ORDINARY_LENGTH || !(Shell.END_OF_CASE + "0").equals(last)) {
            return null;
        }
        return first.equals(last) ? Reply.lost(Outcome.EXITED, "") : answer(first);
    }

    private Lines feed(Child child, List<Call> calls) {
        StringBuilder input = new StringBuilder();
        calls.forEach(call -> input.append(Lines.question(tasks.get(call.routine()), call.arguments())));
        child.feed(input.toString().getBytes(StandardCharsets.UTF_8));
        return new Lines(child.output(), limits);
    }

    private @Nullable String hurried(Child child, Lines lines) {
        Duration time = Objects.requireNonNullElse(haste, LEAST_HASTE);
        child.watch(Collections.min(List.of(time, limits.cpu())), Collections.min(List.of(time, limits.waiting())));
        return lines.next();
    }

    private void wentWell(long started) {
        Duration ample = Duration.ofNanos(GROWTH * (System.nanoTime() - started));
        haste = Collections.max(List.of(ample, Objects.requireNonNullElse(haste, LEAST_HASTE)));
    }

    private boolean fits(String line) {
        room -= line.length() > ORDINARY_LENGTH ? line.length() : 0;
        return line.length() <= ORDINARY_LENGTH || room >= 0;
    }

    private static boolean voluntary(Ending ending) {
        return ending.outcome() == Outcome.EXITED
                || (ending.outcome() == Outcome.CRASHED && ending.status() < FIRST_SIGNAL_STATUS);
    }

    private static Reply answer(String line) {
        return new Reply(
                Outcome.RETURNED, Datum.of(line), "", List.of(), Datum.NULL, 0, List.of(), List.of(), "", null);
    }
}
