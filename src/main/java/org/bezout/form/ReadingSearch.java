package org.bezout.form;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Finds the one reading that makes most of a routine's replies right. */
public final class ReadingSearch {
    /** On how many of the probes a place must hold something like a part, to be tried as that part. */
    private static final double RESEMBLANCE = 0.3;

    private static final int MAX_PARTS = 3;
    private static final int MAX_FULL_TRIES = 20;
    private static final int MAX_TRIES = 2000;

    private final Forms forms;
    private final List<Probe> probes;
    private final List<Probe> solvable;
    private final Map<Probe, Map<Source, Datum>> looked = new IdentityHashMap<>();
    private int tries;

    private ReadingSearch(Forms forms, List<Probe> probes) {
        this.forms = forms;
        this.probes = probes;
        this.solvable = probes.stream()
                .filter(probe -> forms.isSolved(probe.expected()))
                .toList();
    }

    /**
     * The best reading. A returned answer, right or wrong, is taken before anything printed or stored.
     *
     * @param printedFirst whether variables count only when nothing is printed, as for a script
     */
    public static Optional<Match> best(Forms forms, List<Probe> probes, boolean printedFirst) {
        ReadingSearch search = new ReadingSearch(forms, probes);
        return search.under(List.of(Source.Root.RESULT))
                .map(search::orAsUsual)
                .or(() -> search.under(search.rootsThatVary(printedFirst))
                        .filter(match -> match.right() > 0 || match.alike() >= Match.TELLING))
                .or(search::byShapeAlone)
                .map(search::refined);
    }

    /** A tuple of the answer's own shape is read in the answer's own order, unless another way is better. */
    private Match orAsUsual(Match best) {
        Reading usual = Reading.natural(forms);
        Slot lead = forms.templates().get(0).slots().get(0);
        if (best.right() == 1
                || fraction(
                                solvable,
                                probe -> read(probe, usual)
                                        .filter(forms::isSolved)
                                        .isPresent())
                        < RESEMBLANCE) {
            return best;
        }
        Match match = new Match(usual, share(solvable, usual), resemblance(lead, usual.lead(), lead.resembles()));
        return match.score() >= best.score() || (best.right() < Match.TELLING && best.alike() < Match.TELLING)
                ? match
                : best;
    }

    /** What is the same for every input holds no answer, and most routines that are tried print just that. */
    private List<Source.Root> rootsThatVary(boolean printedFirst) {
        List<Reply> replies = replies();
        boolean printsOnly = printedFirst
                && replies.stream()
                        .anyMatch(
                                reply -> !new Printout(reply.printed()).tokens().isEmpty());
        return (printsOnly ? Stream.of(Source.Root.RESULT, Source.Root.PRINTED) : Stream.of(Source.Root.values()))
                .filter(root -> replies.size() == 1
                        || replies.stream().map(Source.of(root)::in).distinct().count() > 1)
                .toList();
    }

    /** How a reader that is already fixed does on the probes. */
    public static Match measure(Forms forms, List<Probe> probes, Reading reading) {
        ReadingSearch search = new ReadingSearch(forms, probes);
        double right = search.share(search.solvable, reading);
        return new Match(reading, right, right);
    }

    private Optional<Match> under(List<Source.Root> roots) {
        Map<Integer, Map<Source, Integer>> bySize = new HashMap<>();
        Match best = null;
        for (Template template : forms.templates()) {
            if (best != null && template.use() == Template.Use.IF_NO_OTHER) {
                break;
            }
            tries = 0;
            Map<Source, Integer> positions =
                    bySize.computeIfAbsent(template.slots().size(), parts -> Sources.in(replies(), roots, parts));
            List<List<Source>> candidates = template.slots().stream()
                    .map(slot -> candidates(slot, positions.keySet(), slot.resembles()))
                    .toList();
            Match match = choose(template, candidates, positions, new LinkedHashMap<>());
            if (match != null && (best == null || match.right() > best.right())) {
                best = match;
            }
            if (match != null && (match.right() == 1 || isMeant(template, match.reading()))) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether the student plainly answers in this way, so that a later template could only hide a wrong part. */
    private boolean isMeant(Template template, Reading reading) {
        boolean declared =
                template.use() == Template.Use.IF_FOUND || (template.slots().size() > 1 && reading.isLabelled());
        return declared
                && solvable.stream()
                        .filter(probe -> Endings.finished(probe.reply()))
                        .allMatch(probe -> read(probe, reading).isPresent());
    }

    /** For faulty code whose value resembles nothing: the first template that has the value's shape. */
    private Optional<Match> byShapeAlone() {
        Map<Source, Integer> positions =
                Sources.in(replies(), List.of(Source.Root.RESULT, Source.Root.PRINTED), MAX_PARTS);
        for (Template template : forms.templates()) {
            Map<Slot, Source> parts = new LinkedHashMap<>();
            for (Slot slot : template.slots()) {
                candidates(slot, positions.keySet(), (probe, value) -> true).stream()
                        .filter(source -> (!source.inText() || slot.isNamedBy(source))
                                && fitsBeside(parts, slot, source, positions))
                        .findFirst()
                        .ifPresent(source -> parts.put(slot, source));
            }
            if (parts.size() == template.slots().size() && readsEnough(template, parts)) {
                return Optional.of(new Match(new Reading(forms, parts, null, Set.of()), 0, 0));
            }
        }
        return Optional.empty();
    }

    private List<Source> candidates(Slot slot, Set<Source> sources, BiPredicate<Probe, Value> test) {
        boolean isLead = forms.templates().stream()
                .anyMatch(template -> template.slots().get(0).name().equals(slot.name()));
        Stream<Source> ways = slot.eitherOrder()
                ? sources.stream().flatMap(source -> Stream.of(source, source.backwards()))
                : sources.stream();
        List<Source> found = ways.filter(source ->
                        !source.name().equals(Source.VECTORS) || slot.name().equals("vectors"))
                .filter(source -> !slot.onlyReturned() || source.root() == Source.Root.RESULT)
                .filter(source ->
                        resemblance(slot, source, isCalled(slot, source) && !isLead ? (probe, value) -> true : test)
                                >= RESEMBLANCE)
                .sorted(Comparator.comparing(source -> !source.name().equals(slot.name())))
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

    private double resemblance(Slot slot, Source source, BiPredicate<Probe, Value> test) {
        Field.Type type = slot.type();
        return fraction(solvable, probe -> {
            Datum datum = lookUp(probe, source);
            return Endings.finished(probe.reply())
                    && (type == null
                            ? Printout.of(datum)
                                    .flatMap(text -> forms.fromText(slot.name(), probe.input(), text))
                                    .filter(answer -> answer.fields().values().stream()
                                            .anyMatch(value -> test.test(probe, value)))
                                    .isPresent()
                            : Data.as(type, datum)
                                    .filter(value -> test.test(probe, value))
                                    .isPresent());
        });
    }

    /** Tries every source for the next slot, and gives the first of the best matches. */
    private @Nullable Match choose(
            Template template,
            List<List<Source>> candidates,
            Map<Source, Integer> positions,
            Map<Slot, Source> chosen) {
        int next = chosen.size();
        if (next == template.slots().size()) {
            tries++;
            Reading reading = new Reading(forms, new LinkedHashMap<>(chosen), null, Set.of());
            Slot lead = template.slots().get(0);
            // Among very many readings, one that fails the first few probes is not worth the rest.
            boolean hopeless =
                    tries > MAX_FULL_TRIES && solvable.stream().limit(3).noneMatch(probe -> isRight(probe, reading));
            if (hopeless) {
                return null;
            }
            double right = share(solvable, reading);
            // Any two numbers resemble a pair of coefficients.
            double alike = template.use() == Template.Use.IF_NOTHING_ELSE
                    ? right
                    : resemblance(lead, reading.lead(), lead.resembles());
            return readsEnough(template, chosen) ? new Match(reading, right, alike) : null;
        }
        Slot slot = template.slots().get(next);
        Match best = null;
        for (Source source : candidates.get(next)) {
            if (tries < MAX_TRIES
                    && (best == null || best.right() < 1)
                    && fitsBeside(chosen, slot, source, positions)) {
                chosen.put(slot, source);
                Match match = choose(template, candidates, positions, chosen);
                chosen.remove(slot);
                best = match != null && (best == null || match.score() > best.score()) ? match : best;
            }
        }
        return best;
    }

    /** Parts stand apart; and y stands after x unless they are named, or exchanged coefficients would pass. */
    private static boolean fitsBeside(
            Map<Slot, Source> chosen, Slot slot, Source source, Map<Source, Integer> positions) {
        int position = positionOf(source, positions);
        return chosen.entrySet().stream().allMatch(other -> {
            int others = positionOf(other.getValue(), positions);
            if (slot.type() == Field.Type.POLYNOMIAL
                    && source.reversed() != other.getValue().reversed()) {
                return false;
            }
            if (!other.getKey().name().equals(slot.follows())) {
                return position != others && !source.overlaps(other.getValue());
            }
            boolean named =
                    source.name().equals(slot.name()) && other.getValue().name().equals(slot.follows());
            return named
                    || (position > others
                            && source.root() == other.getValue().root()
                            && !source.name().equals(slot.follows()));
        });
    }

    private static int positionOf(Source source, Map<Source, Integer> positions) {
        return positions.getOrDefault(source.reversed() ? source.backwards() : source, -1);
    }

    private boolean readsEnough(Template template, Map<Slot, Source> parts) {
        return template.use() != Template.Use.IF_NOTHING_ELSE
                || fraction(
                                solvable,
                                probe -> Data.numbers(probe.reply().value()).size()
                                        > parts.values().stream()
                                                .filter(source -> source.root() == Source.Root.RESULT)
                                                .mapToInt(source -> Data.numbers(lookUp(probe, source))
                                                        .size())
                                                .sum())
                        < 0.5;
    }

    /** Adds the signal for "no solution", if there is one, and the wordings that the reading is known to follow. */
    private Match refined(Match match) {
        Reading reading = match.reading();
        List<Probe> unsolvable = probes.stream()
                .filter(probe -> !forms.isSolved(probe.expected()))
                .toList();
        if (!unsolvable.isEmpty()) {
            reading = withSignal(reading, unsolvable);
        }
        Reading fixed = reading;
        Set<String> wordings = probes.stream()
                .filter(probe -> isRight(probe, fixed))
                .map(probe -> Endings.textOf(probe.reply()).wording())
                .collect(Collectors.toSet());
        return new Match(fixed.knowing(wordings), match.right(), match.alike());
    }

    /** A flag that tells solvable from not is part of the answer, even where the rest would do without it. */
    private Reading withSignal(Reading reading, List<Probe> unsolvable) {
        List<Source> beside = Sources.in(replies(), List.of(Source.Root.RESULT), 1).keySet().stream()
                .filter(source -> !reading.overlaps(source))
                .toList();
        Stream<Signal> flags = beside.stream()
                .filter(source -> solvable.stream()
                        .anyMatch(probe -> lookUp(probe, source).equals(new Datum.Bool(true))))
                .filter(source -> Signal.isNamedAsOne(source)
                        || probes.stream()
                                .allMatch(probe ->
                                        lookUp(probe, source).equals(new Datum.Bool(solvable.contains(probe)))))
                .map(source -> new Signal(BigInteger.ZERO, source));
        Stream<Signal> numbers = share(unsolvable, reading) == 1
                ? Stream.empty()
                : Stream.concat(Stream.of(reading.lead()), beside.stream())
                        .flatMap(Signal::allAt)
                        .filter(signal -> share(unsolvable, reading.with(signal)) == 1
                                && share(solvable, reading.with(signal)) == share(solvable, reading));
        return Stream.concat(flags, numbers).findFirst().map(reading::with).orElse(reading);
    }

    private double share(List<Probe> some, Reading reading) {
        return fraction(some, probe -> isRight(probe, reading));
    }

    private Optional<Values> read(Probe probe, Reading reading) {
        return reading.read(probe.input(), probe.reply(), place -> lookUp(probe, place));
    }

    private boolean isRight(Probe probe, Reading reading) {
        return read(probe, reading)
                .filter(answer -> forms.task().rejection(probe.input(), answer).isEmpty())
                .isPresent();
    }

    /** Goes by way of the enclosing place, so that a text is taken apart once. */
    private Datum lookUp(Probe probe, Source source) {
        Map<Source, Datum> known = looked.computeIfAbsent(probe, unused -> new HashMap<>());
        Datum datum = known.get(source);
        if (datum == null) {
            datum = source.in(probe.reply(), enclosing -> lookUp(probe, enclosing));
            known.put(source, datum);
        }
        return datum;
    }

    private List<Reply> replies() {
        return solvable.stream().map(Probe::reply).filter(Endings::finished).toList();
    }

    private static double fraction(List<Probe> some, Predicate<Probe> test) {
        return some.isEmpty() ? 0 : (double) some.stream().filter(test).count() / some.size();
    }
}
