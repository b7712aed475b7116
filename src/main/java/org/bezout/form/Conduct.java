package org.bezout.form;

import java.util.List;
import java.util.Set;
import org.bezout.task.Values;

/**
 * What a routine's replies and operations show about its work on one task. As it stands, this class sees nothing in them;
 * each family adds what it can tell.
 */
public class Conduct {
    Conduct() {}

    /** For a routine that may have been written for part of the task's domain, probes inside that part; otherwise none. */
    public List<Values> narrowerProbes(List<Probe> replies) {
        return List.of();
    }

    /** Whether the replies turn down on purpose just the inputs outside that part. */
    public boolean turnsDownTheRest(List<Probe> replies) {
        return false;
    }

    /** Inputs on which the operations show the algorithm; none if the task leaves it open. */
    public List<Values> algorithmProbes() {
        return List.of();
    }

    /** The algorithm behind traced calls on the algorithm probes. */
    public Algorithm algorithm(List<Probe> traced) {
        return Algorithm.NOT_CHECKED;
    }

    public Algorithm.Fit fit(Algorithm algorithm) {
        return Algorithm.Fit.RIGHT;
    }

    /** Whether a function that could do this task or its sister, with nothing to tell which, is meant for this one. */
    public boolean isPlainChoice(Reading reading) {
        return true;
    }

    /** Whether this is the task that code which works through a list with a gcd most likely does. */
    public boolean isLikeliestOnLists() {
        return false;
    }

    /** Whether the algorithm shows a function to be meant for this task, though its name says another. */
    public boolean outweighsName(Algorithm algorithm, Reading reading) {
        return fit(algorithm) == Algorithm.Fit.RIGHT;
    }

    /** Whether the replies answer a larger task, of which this one is only a part. */
    public boolean isPartOfMore(List<Probe> replies, Set<Word> words, boolean script) {
        return false;
    }

    /** Whether the replies are those of some other well-known function. */
    public boolean answersSomethingElse(List<Probe> replies) {
        return false;
    }

    /** Whether the replies give only the part of the answer that other code needs, as an inverse is of Bézout's identity. */
    public boolean givesOnlyAPart(List<Probe> replies) {
        return false;
    }

    /** Whether traced calls, however wrong their answers, work on this very task with the input in the right places. */
    public boolean isAttemptedIn(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls work out the whole answer, and give only its first part. */
    public boolean keepsBackTheRest(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls go back to the input when they are done with it, as one that runs two algorithms does. */
    public boolean startsOver(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls show an attempt at a larger task, of which this one is only a part. */
    public boolean isPartOfAttempt(List<Probe> traced, Set<Word> words) {
        return false;
    }

    /** Whether the replies seem to say more than the reading takes from them, so that it may be unfair. */
    public boolean leavesUnread(Reading reading, List<Probe> replies, Set<Word> namesNearby) {
        return false;
    }
}
