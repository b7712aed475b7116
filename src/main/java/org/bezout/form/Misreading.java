package org.bezout.form;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Values;

/**
 * Decides whether a reply that was read as wrong may hold the right answer in another form.
 *
 * @param knownWordings of the texts that the reading was fixed on
 */
record Misreading(Forms forms, Reading reading, Set<String> knownWordings) {
    private static final Pattern GROUPED_DIGITS = Pattern.compile("(?<=\\d)[,_\\u00A0\\u202F](?=\\d{3}(?!\\d))");

    boolean isPossible(Values input, Reply reply) {
        boolean askedAgain = reply.outcome() == Outcome.OUT_OF_INPUT && Endings.declinesInWords(reply);
        if (!Endings.finished(reply) || askedAgain) {
            return false;
        }
        // A table of few rows has other things at those places.
        return (reading.reachesIntoATable() && reply.printed().lines().count() < Reading.FAR_FROM_THE_END)
                || isRightWithoutGrouping(input, reply)
                || (isUnfamiliar(input, reply) && isRightElsewhere(input, reply));
    }

    private boolean isRightWithoutGrouping(Values input, Reply reply) {
        Matcher separators = GROUPED_DIGITS.matcher(reply.printed());
        return reading.inText()
                && separators.find()
                && reading.read(input, reply.withPrinted(separators.replaceAll("")))
                        .filter(answer -> forms.task().rejection(input, answer).isEmpty())
                        .isPresent();
    }

    private boolean isUnfamiliar(Values input, Reply reply) {
        return (reading.inText() && reading.lead().steps().size() <= 2)
                ? !knownWordings.contains(Endings.textOf(reply).wording())
                : reading.read(input, reply).isEmpty();
    }

    private boolean isRightElsewhere(Values input, Reply reply) {
        return ReadingSearch.best(forms, List.of(new Probe(input, forms.task().solve(input), reply)), false)
                .filter(other -> other.right() > 0
                        && ((reading.inText() && other.reading().inText())
                                || other.reading().isReturned()))
                .isPresent();
    }
}
