package org.bezout.form;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Reply;
import org.bezout.wire.Datum;

/** Finds the one reading that makes most of a routine's replies right. */
public final class ReadingSearch {
    private static final int MAX_PARTS = 3;

    private final Forms forms;
    private final ProbeSheet sheet;
    private final Predicate<Source> allowed;

    private ReadingSearch(Forms forms, List<Probe> probes, Predicate<Source> allowed) {
        this.forms = forms;
        this.allowed = allowed;
        this.sheet = new ProbeSheet(forms, probes);
    }

    /**
     * The best reading. A returned answer, right or wrong, is taken before anything printed or stored.
     *
     * @param printedFirst whether variables count only when nothing is printed, as for a script
     */
    public static Optional<Match> best(Forms forms, List<Probe> probes, boolean printedFirst) {
        ReadingSearch search = new ReadingSearch(forms, probes, source -> true);
        return search.under(List.of(Source.Root.RESULT))
                .map(search::orAsUsual)
                .or(search::usual)
                .or(() -> search.under(search.rootsThatVary(printedFirst))
                        .filter(match -> match.right() > 0 || match.alike() >= Match.TELLING))
                .or(search::byShapeAlone)
                .map(search::refined);
    }

    /**
     * The best reading of what is printed that owes nothing to a library, whose answer is often printed as a check.
     *
     * @param misled the replies to the same probes with the library lying
     */
    public static Optional<Match> ownPrinted(Forms forms, List<Probe> probes, List<Probe> misled) {
        ReadingSearch search = new ReadingSearch(
                forms,
                probes,
                source -> IntStream.range(0, probes.size())
                        .allMatch(i -> source.in(probes.get(i).reply())
                                .equals(source.in(misled.get(i).reply()))));
        return search.under(List.of(Source.Root.PRINTED))
                .filter(match -> match.right() >= Match.TELLING || match.alike() >= Match.TELLING)
                .map(search::refined);
    }

    /** How a reading that is already fixed does on the probes. */
    public static Match measure(Forms forms, List<Probe> probes, Reading reading) {
        double right = new ProbeSheet(forms, probes).right(reading);
        return new Match(reading, right, right);
    }

    /** The share of the probes, those with no solution too, that a reading makes right. */
    public static double rightOnAll(Forms forms, List<Probe> probes, Reading reading) {
        ProbeSheet sheet = new ProbeSheet(forms, probes);
        return probes.stream()
                .mapToInt(probe -> sheet.isRight(probe, reading) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether a reading finds "no solution" in the reply to each probe that has none. */
    public static boolean declinesRightly(Forms forms, List<Probe> probes, Reading reading) {
        return new ReadingSearch(forms, probes, source -> true).declinesRightly(reading);
    }

    private Optional<Match> under(List<Source.Root> roots) {
        Map<Integer, Map<Source, Integer>> bySize = new HashMap<>();
        Match best = null;
        for (Template template : forms.templates()) {
            // A part that is printed rightly now and then is meant as one, and may not be passed over.
            boolean printsMore = best != null
                    && best.reading().inText()
                    && best.right() >= TemplateSearch.RESEMBLANCE
                    && template.use() == Template.Use.IF_NOTHING_ELSE;
            if (printsMore || (best != null && template.use() == Template.Use.IF_NO_OTHER)) {
                break;
            }
            Map<Source, Integer> positions =
                    bySize.computeIfAbsent(template.slots().size(), parts -> allowedSources(roots, parts));

            Match match = new TemplateSearch(forms, sheet, template, positions).best();
            if (match != null && (best == null || isBetter(match, best))) {
                best = match;
            }
            if (match != null && (match.right() == 1 || isMeant(template, match.reading()))) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    private Map<Source, Integer> allowedSources(List<Source.Root> roots, int parts) {
        Map<Source, Integer> positions = Sources.in(sheet.replies(), roots, parts);
        positions.keySet().removeIf(allowed.negate());
        return positions;
    }

    private static boolean isBetter(Match match, Match best) {
        return match.right() > best.right()
                || (match.right() == 0
                        && best.right() == 0
                        && match.reading().has("equation")
                        && !best.reading().isLabelled());
    }

    /** Whether the student plainly answers in this way, so that a later template could only hide a wrong part. */
    private boolean isMeant(Template template, Reading reading) {
        boolean declared =
                template.use() == Template.Use.IF_FOUND || (template.slots().size() > 1 && reading.isLabelled());
        return declared
                && sheet.solvable().stream()
                        .filter(probe -> Endings.finished(probe.reply()))
                        .allMatch(probe -> sheet.read(probe, reading).isPresent());
    }

    /** A tuple of the answer's own shape is read in the answer's own order, unless another way is better. */
    private Match orAsUsual(Match best) {
        boolean weak = best.right() < Match.TELLING && best.alike() < Match.TELLING;
        return best.right() == 1
                ? best
                : usual().filter(match -> weak || match.score() >= best.score()).orElse(best);
    }

    private Optional<Match> usual() {
        Reading usual = Reading.natural(forms);
        List<Slot> slots = forms.templates().get(0).slots();
        if (slots.size() == 1
                || sheet.resemblance(slots.get(0), usual.lead(), (probe, value) -> true) < TemplateSearch.RESEMBLANCE
                || sheet.share(probe ->
                                sheet.read(probe, usual).filter(forms::isSolved).isPresent())
                        < TemplateSearch.RESEMBLANCE) {
            return Optional.empty();
        }
        return Optional.of(new Match(
                usual,
                sheet.right(usual),
                sheet.resemblance(slots.get(0), usual.lead(), slots.get(0).resembles())));
    }

    /** What is the same for every input holds no answer, and most routines that are tried print just that. */
    private List<Source.Root> rootsThatVary(boolean printedFirst) {
        List<Reply> replies = sheet.replies();
        boolean printsOnly = printedFirst
                && replies.stream()
                        .anyMatch(
                                reply -> !new Printout(reply.printed()).tokens().isEmpty());
        return (printsOnly ? Stream.of(Source.Root.RESULT, Source.Root.PRINTED) : Stream.of(Source.Root.values()))
                .filter(root -> replies.size() == 1
                        || replies.stream().map(Source.of(root)::in).distinct().count() > 1)
                .toList();
    }

    private Optional<Match> byShapeAlone() {
        Map<Source, Integer> positions =
                Sources.in(sheet.replies(), List.of(Source.Root.RESULT, Source.Root.PRINTED), MAX_PARTS);
        return forms.templates().stream()
                .flatMap(template -> new TemplateSearch(forms, sheet, template, positions).byShapeAlone().stream())
                .findFirst();
    }

    /** Adds the signal for "no solution", if there is one, and the wordings that the reading is known to follow. */
    private Match refined(Match match) {
        Reading reading = sheet.unsolvable().isEmpty() ? match.reading() : withSignal(match.reading());
        Set<String> wordings = sheet.all().stream()
                .filter(probe -> sheet.isRight(probe, reading))
                .map(probe -> reading.inText() ? Endings.textOf(probe.reply()).wording() : "")
                .collect(Collectors.toSet());
        return new Match(reading.knowing(wordings), match.right(), match.alike());
    }

    /** A flag that tells solvable from not is part of the answer, even where the rest would do without it. */
    private Reading withSignal(Reading reading) {
        List<Source> beside = Sources.in(sheet.replies(), List.of(Source.Root.RESULT), 1).keySet().stream()
                .filter(source -> !reading.overlaps(source))
                .toList();
        Stream<Signal> flags = beside.stream().filter(this::isFlag).map(source -> new Signal(BigInteger.ZERO, source));
        Stream<Signal> numbers = declinesRightly(reading)
                ? Stream.empty()
                : Stream.concat(Stream.of(reading.lead()), beside.stream())
                        .flatMap(source -> Signal.allAt(
                                source, sheet.lookUp(sheet.unsolvable().get(0), source)))
                        .filter(signal -> declinesRightly(reading.with(signal))
                                && sheet.right(reading.with(signal)) == sheet.right(reading));
        Stream<Signal> words = Stream.of(Signal.IN_WORDS)
                .filter(signal -> !declinesRightly(reading)
                        && declinesRightly(reading.with(signal))
                        && sheet.solvable().stream()
                                .noneMatch(probe -> signal.isGiven(sheet.lookUp(probe, signal.source()))));
        return Stream.of(flags, numbers, words)
                .flatMap(signals -> signals)
                .findFirst()
                .map(reading::with)
                .orElse(reading);
    }

    private boolean isFlag(Source source) {
        Predicate<Probe> agrees =
                probe -> sheet.lookUp(probe, source).equals(new Datum.Bool(forms.isSolved(probe.expected())));
        return Signal.isNamedAsOne(source)
                ? sheet.solvable().stream().anyMatch(agrees)
                : sheet.all().stream().allMatch(agrees);
    }

    private boolean declinesRightly(Reading reading) {
        return sheet.unsolvable().stream().allMatch(probe -> sheet.isRight(probe, reading));
    }
}
