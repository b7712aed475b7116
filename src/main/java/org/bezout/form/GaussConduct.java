package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** What replies show about work on a linear system. */
final class GaussConduct extends Conduct {
    private final Forms forms;

    GaussConduct(Forms forms) {
        this.forms = forms;
    }

    /** A solution set can be given in more ways than can be read, and over more than one function. */
    @Override
    public boolean leavesUnread(Reading reading, List<Probe> replies, Set<Word> namesNearby) {

        if (reading.has("reduced")) {
            // A matrix that is never fully reduced may be the first half of a solution in two functions.
            // So may one beside an answer in words, or beside a function that reads the answer off it.
            return replies.stream()
                            .filter(probe -> forms.isSolved(probe.expected()))
                            .noneMatch(reading::givesASolution)
                    || namesNearby.contains(Word.KERNEL)
                    || (!reading.uses(Source.Root.RESULT)
                            && replies.stream().anyMatch(GaussConduct::returnsMoreThanPivots));
        }
        List<Probe> failed = replies.stream()
                .filter(probe -> GaussForms.isUnderdetermined(probe) && !Endings.returnsFraction(probe.reply()))
                .filter(probe -> reading.read(probe.input(), probe.reply())
                        .filter(answer ->
                                forms.task().rejection(probe.input(), answer).isEmpty())
                        .isEmpty())
                .toList();
        Set<String> plainWordings = replies.stream()
                .filter(probe -> !GaussForms.isUnderdetermined(probe))
                .flatMap(probe -> Endings.textOf(probe.reply()).wordings().stream())
                .collect(Collectors.toSet());
        boolean onePoint = reading.has("particular") && !reading.has("basis");
        return failed.stream()
                .anyMatch(probe -> (onePoint && (namesNearby.contains(Word.KERNEL) || printsBasis(probe)))
                        || ((onePoint || !reading.givesASolution(probe))
                                && !(reading.inText() && isWordedAs(plainWordings, probe))
                                && numbersGiven(reading, probe.reply()) > GaussForms.unknowns(probe.input()) + 1));
    }

    /** Text for free unknowns that reads as it does for a single solution says nothing more. */
    private static boolean isWordedAs(Set<String> wordings, Probe probe) {
        return wordings.containsAll(Endings.textOf(probe.reply()).wordings());
    }

    private static boolean returnsMoreThanPivots(Probe probe) {
        Datum value = probe.reply().value();
        return value instanceof Datum.Struct
                || Data.leaves(value)
                        .anyMatch(leaf -> leaf instanceof Datum.Str text
                                && !new Printout(text.value()).tokens().isEmpty());
    }

    private static boolean printsBasis(Probe probe) {
        Printout text = new Printout(probe.reply().printed());
        Values homogeneous = probe.input().with("b", List.of(BigInteger.ZERO));
        return (text.tokens().size() > 2 && Word.in(text.text()).contains(Word.KERNEL))
                || Stream.of("lists", "lines")
                        .flatMap(view -> Data.innermostLists(text.view(view)))
                        .map(Data::numbers)
                        .anyMatch(list -> list.size() == GaussForms.unknowns(homogeneous)
                                && list.stream().anyMatch(entry -> entry.signum() != 0)
                                && GaussForms.firstRowHolds(homogeneous, list));
    }

    private static int numbersGiven(Reading reading, Reply reply) {
        Stream<Datum> given =
                reading.inText() ? Stream.of(Datum.of(Endings.textOf(reply).text())) : Data.leaves(reply.value());
        return given.mapToInt(leaf -> leaf instanceof Datum.Str text
                        ? new Printout(text.value()).tokens().size()
                        : 1)
                .sum();
    }
}
