package org.bezout.form;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Tries the places in a routine's replies for each part of one template. */
final class TemplateSearch {
    /** On how many of the probes a place must hold something like a part, to be tried as that part. */
    static final double RESEMBLANCE = 0.3;

    private static final int MAX_FULL_TRIES = 20;
    private static final int MAX_TRIES = 2000;

    private final Forms forms;
    private final ProbeSheet sheet;
    private final Template template;
    private final Map<Source, Integer> positions;
    private final Map<Slot, Source> chosen = new LinkedHashMap<>();
    private int tries;

    TemplateSearch(Forms forms, ProbeSheet sheet, Template template, Map<Source, Integer> positions) {
        this.forms = forms;
        this.sheet = sheet;
        this.template = template;
        this.positions = positions;
    }

    /** The first of the best matches. */
    @Nullable
    Match best() {
        return choose(template.slots().stream()
                .map(slot -> candidates(slot, slot.resembles()))
                .toList());
    }

    /** For faulty code whose answer resembles nothing: the first places that are returned or named, and have the right types. */
    Optional<Match> byShapeAlone() {
        for (Slot slot : template.slots()) {
            candidates(slot, (probe, value) -> true).stream()
                    .filter(source -> (!source.inText() || slot.isNamedBy(source) || endsANamedLine(source))
                            && !source.name().equals(Source.VECTORS)
                            && !source.name().equals(Source.COLUMNS)
                            && fitsBeside(slot, source))
                    .findFirst()
                    .ifPresent(source -> chosen.put(slot, source));
        }
        return chosen.size() == template.slots().size() && readsEnough()
                ? Optional.of(new Match(reading(), 0, 0))
                : Optional.empty();
    }

    private boolean endsANamedLine(Source source) {
        return template.slots().size() == 1
                && sheet.replies().stream().allMatch(reply -> PrintedAnswer.isEndOfNamedLine(forms, source, reply));
    }

    private List<Source> candidates(Slot slot, BiPredicate<Probe, Value> test) {
        boolean leads = slot.equals(template.slots().get(0));
        List<Source> found = positions.keySet().stream()
                .flatMap(source -> slot.eitherOrder() ? Stream.of(source, source.backwards()) : Stream.of(source))
                .filter(source -> slot.mayStandAt(source) && !sheet.echoesInput(source))
                .filter(source -> sheet.resemblance(
                                slot, source, isCalled(slot, source) && !leads ? (probe, value) -> true : test)
                        >= RESEMBLANCE)
                // A row of a table may hold the answer on every probe, but the answer itself lies less deep.
                .sorted(Comparator.comparing((Source source) -> !source.name().equals(slot.name()))
                        .thenComparing(source -> forms.claim(Word.in(source.name())) != Claim.EXACT)
                        .thenComparing(source -> source.root() == Source.Root.RESULT
                                ? source.steps().size()
                                : Integer.MAX_VALUE))
                .toList();
        // Where the student has named the part, nothing else can be it.
        List<Source> named =
                found.stream().filter(source -> isCalled(slot, source)).toList();
        return named.isEmpty() ? found : named;
    }

    /** A variable may have the part's name by chance. */
    private static boolean isCalled(Slot slot, Source source) {
        return source.name().equals(slot.name()) && source.root() != Source.Root.FIELD;
    }

    private @Nullable Match choose(List<List<Source>> candidates) {
        int next = chosen.size();
        if (next == template.slots().size()) {
            return measure();
        }
        Slot slot = template.slots().get(next);
        Match best = null;
        for (Source source : candidates.get(next)) {
            if (tries < MAX_TRIES && (best == null || best.right() < 1) && fitsBeside(slot, source)) {
                chosen.put(slot, source);
                Match match = choose(candidates);
                chosen.remove(slot);
                best = match != null && (best == null || match.score() > best.score()) ? match : best;
            }
        }
        return best;
    }

    private @Nullable Match measure() {
        Reading reading = reading();
        // Among very many readings, one that fails the first few probes is not worth the rest.
        boolean hopeless = ++tries > MAX_FULL_TRIES
                && sheet.solvable().stream().limit(3).noneMatch(probe -> sheet.isRight(probe, reading));
        if (hopeless || !readsEnough()) {
            return null;
        }
        double right = sheet.right(reading);
        Slot lead = template.slots().get(0);
        // Any two numbers resemble a pair of coefficients.
        return new Match(
                reading,
                right,
                template.use() == Template.Use.IF_NOTHING_ELSE
                        ? right
                        : sheet.resemblance(lead, reading.lead(), lead.resembles()));
    }

    private Reading reading() {
        return new Reading(forms, new LinkedHashMap<>(chosen), null, Set.of());
    }

    private boolean fitsBeside(Slot slot, Source source) {
        return chosen.entrySet().stream().allMatch(other -> fitsBeside(slot, source, other.getKey(), other.getValue()));
    }

    /** Parts stand apart; and y stands after x unless they are named, or exchanged coefficients would pass. */
    private boolean fitsBeside(Slot slot, Source source, Slot earlier, Source earlierSource) {
        if (slot.type() == Field.Type.POLYNOMIAL && source.reversed() != earlierSource.reversed()) {
            return false;
        }
        if (!earlier.name().equals(slot.follows())) {
            return position(source) != position(earlierSource) && !source.overlaps(earlierSource);
        }
        boolean named =
                source.name().equals(slot.name()) && earlierSource.name().equals(earlier.name());
        return named
                || (position(source) > position(earlierSource)
                        && source.root() == earlierSource.root()
                        && !source.name().equals(earlier.name()));
    }

    private int position(Source source) {
        return positions.getOrDefault(source.reversed() ? source.backwards() : source, -1);
    }

    private boolean readsEnough() {
        return template.use() != Template.Use.IF_NOTHING_ELSE
                || sheet.share(probe -> Data.numbers(probe.reply().value()).size() > numbersRead(probe)) < 0.5
                || readsEveryObject();
    }

    /** A polynomial of the student's own class has more numbers than its coefficients. */
    private boolean readsEveryObject() {
        return template.slots().get(0).type() == Field.Type.POLYNOMIAL
                && chosen.values().stream()
                                .filter(source -> source.root() == Source.Root.RESULT
                                        && source.steps().size() > 1)
                                .map(source -> source.steps().get(0))
                                .distinct()
                                .count()
                        == chosen.size()
                && sheet.share(probe -> probe.reply().value() instanceof Datum.Seq objects
                                && objects.items().size() != chosen.size())
                        == 0;
    }

    private int numbersRead(Probe probe) {
        // A part may be returned as well as stored.
        return chosen.values().stream()
                .filter(source -> source.root() == Source.Root.RESULT
                        || sheet.lookUp(probe, source).equals(probe.reply().value()))
                .mapToInt(source -> Data.numbers(sheet.lookUp(probe, source)).size())
                .sum();
    }
}
