package org.bezout.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Call;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Layout;
import org.bezout.form.Layouts;
import org.bezout.form.Match;
import org.bezout.form.Menu;
import org.bezout.form.Probe;
import org.bezout.form.Reading;
import org.bezout.form.ReadingSearch;
import org.bezout.task.Values;
import org.jspecify.annotations.Nullable;

/** Calls routines on probes to find their layout, their reading and their algorithm. */
final class Prober {
    private static final long BUDGET = 60_000;
    private static final int FIRST_PROBES = 2;
    private static final int PLAINEST_LAYOUTS = 2;
    private static final int FINALISTS = 3;
    private static final int MAX_RUNAWAYS = 8;
    private static final int MAX_TRACED_LAYOUTS = 8;

    private final Questions questions = new Questions(4 * BUDGET);
    private final Map<List<Object>, Optional<Match>> readings = new HashMap<>();

    /** The routine in its best layout; for a menu, one trial for each choice. Empty if it can take no layout. */
    List<Trial> trials(Target target, Member member) {
        List<Layout> layouts = Layouts.of(target.forms(), member.routine());
        if (member.isUnlikely(target)) {
            return best(target, member, layouts.stream().limit(PLAINEST_LAYOUTS).toList(), null).stream()
                    .toList();
        }
        Optional<Trial> plain = best(target, member, layouts, null).map(this::onWhatItAccepts);
        if (plain.isPresent() && plain.get().right() < 1 && !member.isSideline()) {
            Optional<Trial> later = laterInADialogue(plain.get());
            if (later.isPresent()) {
                return List.of(later.get());
            }
            List<Integer> offered =
                    Menu.choices(target.forms(), plain.get().probes().get(0).reply());
            List<Trial> choices = Layouts.menus(target.forms(), member.routine(), offered).stream()
                    .collect(Collectors.groupingBy(Layout::menuChoice, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(ways -> best(target, member, ways, null).stream())
                    .toList();
            boolean isMenu = plain.get().behaves()
                    ? choices.stream()
                            .anyMatch(choice -> choice.right() > plain.get().right())
                    : choices.stream().anyMatch(Trial::behaves)
                            || (offered.size() > 1 && !choices.isEmpty() && target.takesIntegersOnly());
            if (isMenu) {
                return choices;
            }
        }
        return plain.stream().toList();
    }

    /** A program may go through several tasks in turn. It is bound so only if it is all but right. */
    private Optional<Trial> laterInADialogue(Trial plain) {
        Member member = plain.member();
        Target target = plain.target();
        if (!member.routine().readsInput() || !member.host().mentionsTheFamilyOf(target)) {
            return Optional.empty();
        }
        return best(target, member, Layouts.afterOtherQuestions(target.forms(), member.routine()), null)
                .filter(trial -> trial.alike() == 1 && trial.right() > plain.right());
    }

    /** A routine that fails the probes may answer, in full or in part, on a part of the domain. */
    private Trial onWhatItAccepts(Trial trial) {
        Member member = trial.member();
        Target target = trial.target();
        boolean meant = member.pointsTo(target)
                || member.isNamedForASisterOf(target)
                || (member.isOpaque() && !member.isScript());
        List<Values> narrower =
                meant && trial.right() < Match.TELLING ? target.conduct().narrowerProbes(trial.probes()) : List.of();
        if (narrower.isEmpty()) {
            return trial;
        }
        Trial narrow = trial(target, member, trial.layout(), narrower, null);
        if (narrow.right() >= Match.TELLING
                && trial.claim() == Claim.EXACT
                && target.conduct().turnsDownTheRest(trial.probes())) {
            return narrow.readAs(new Match(narrow.reading(), Match.TELLING, narrow.alike()));
        }
        return narrow.givesOnlyAPart() ? narrow : trial;
    }

    /** The best of the layouts, read in the given way or else in the best way. */
    Optional<Trial> best(Target target, Member member, List<Layout> layouts, @Nullable Reading reading) {
        if (layouts.isEmpty()) {
            return Optional.empty();
        }
        Function<Layout, Trial> glance = layout ->
                trial(target, member, layout, target.forms().probes(layout).subList(0, FIRST_PROBES), reading);
        Function<Layout, Trial> inFull =
                layout -> trial(target, member, layout, target.forms().probes(layout), reading);
        List<Trial> glances = new ArrayList<>();
        int runaways = 0;
        for (Layout layout : layouts.size() == 1 ? layouts : member.inItsStyle(layouts)) {
            Trial first = glance.apply(layout);
            if (first.right() == 1) {
                Trial whole = inFull.apply(layout);
                if (whole.right() == 1) {
                    return Optional.of(whole);
                }
            }
            // A program that asks for three congruences never reaches the mark, and is right on some probes.
            if (layout.endsWithAMark()
                    && layouts.size() > 1
                    && (first.alike() < 1 || inFull.apply(layout).alike() < 1)) {
                continue;
            }
            glances.add(first);
            // A routine that keeps running out of steps, and is not named after the task, is other work.
            if (first.probes().get(0).reply().outcome().hitLimit()
                    && ++runaways >= MAX_RUNAWAYS
                    && !member.pointsTo(target)) {
                break;
            }
        }
        Comparator<Trial> bestFirst = Comparator.comparingDouble(trial -> -merit(trial));
        // Most routines of a large submission have nothing to do with the task, and a glance shows it.
        boolean worthMore = member.isOpaque()
                || member.pointsTo(target)
                || (target.takesIntegersOnly() && member.isNamedForASisterOf(target))
                || reading != null
                || glances.stream().anyMatch(first -> first.alike() > 0);
        if (!worthMore) {
            // One that runs away on the plain layout has at least set to work.
            Trial first = glances.get(0);
            boolean runsAway = first.layout().isNatural(target.task())
                    && first.probes().get(0).reply().outcome().hitLimit();
            return runsAway ? Optional.of(first) : glances.stream().min(bestFirst);
        }
        Optional<Trial> best = glances.stream()
                .sorted(bestFirst)
                .limit(FINALISTS)
                .map(first -> inFull.apply(first.layout()))
                .min(bestFirst);
        // Faulty code may do a little better when it is called oddly, but it was not meant to be.
        if (best.filter(trial -> trial.right() >= Match.TELLING || trial.alike() >= Match.TELLING)
                .isPresent()) {
            return best;
        }
        Layout likeliest = layouts.get(0);
        boolean plain = likeliest.agreesWith(member.routine().parameters())
                || (target.takesIntegersOnly() && likeliest.isNatural(target.task()));
        Optional<Layout> meant = plain ? Optional.of(likeliest) : shownByOperations(target, member, glances);
        return meant.map(inFull).or(() -> best);
    }

    /** For a routine that may be the task but gives no right answer, the layout in which it sets to work. */
    private Optional<Layout> shownByOperations(Target target, Member member, List<Trial> glances) {
        boolean meant = member.pointsTo(target)
                || (member.isOpaque() && member.routine().readsInput());
        if (target.takesIntegersOnly() || !meant) {
            return Optional.empty();
        }
        return glances.stream()
                .filter(first -> !Faults.isCalledWrongly(first.probes().get(0).reply()))
                .limit(MAX_TRACED_LAYOUTS)
                .filter(first -> traced(first).worksOnTheTask())
                .map(Trial::layout)
                .findFirst();
    }

    /** The trial with what its operations show. */
    Trial traced(Trial trial) {
        List<Probe> traced = traces(trial.target(), trial.member(), trial.layout());
        return trial.with(algorithm(trial.target(), traced), traced);
    }

    private List<Probe> traces(Target target, Member member, Layout layout) {
        List<Values> inputs = target.conduct().algorithmProbes();
        return inputs.isEmpty() || layout.fixedLength() > 0 || member.routine().kind() == Routine.Kind.COMMAND
                ? List.of()
                : probes(target, member, layout, inputs, Call.Option.TRACE);
    }

    Algorithm algorithm(Target target, Member member, Layout layout) {
        return algorithm(target, traces(target, member, layout));
    }

    private static Algorithm algorithm(Target target, List<Probe> traced) {
        if (traced.isEmpty()) {
            return Algorithm.NOT_CHECKED;
        }
        return traced.stream()
                        .allMatch(probe -> Callee.isCostly(probe.reply())
                                && probe.reply().operations().isEmpty())
                ? Algorithm.UNFAMILIAR
                : target.conduct().algorithm(traced);
    }

    /** The share of a few special and large inputs on which the routine is right. */
    double reach(Trial trial) {
        return ReadingSearch.rightOnAll(trial.target().forms(), wide(trial), trial.reading());
    }

    boolean holdsOnSmallCases(Trial trial) {
        Target target = trial.target();
        return ReadingSearch.rightOnAll(target.forms(), cases(trial, target.smallProbes()), trial.reading()) == 1;
    }

    private List<Probe> wide(Trial trial) {
        return cases(trial, trial.target().wideProbes());
    }

    private List<Probe> cases(Trial trial, List<Values> inputs) {
        Target target = trial.target();
        return questions.ask(
                trial.member(), trial.layout(), inputs, Call.Option.STATE, Set.of(), target, target::budget);
    }

    /** Several places in a text may hold the answer on every probe; special inputs tell which one is meant. */
    Trial reread(Trial trial) {
        Reading reading = trial.reading();
        if (trial.right() < 1
                || !reading.inText()
                || reading.isLabelled()
                || callsLibrary(trial.target(), trial.probes())
                || reach(trial) == 1) {
            return trial;
        }
        Forms forms = trial.target().forms();
        List<Probe> all = Stream.concat(
                        trial.probes().stream(), wide(trial).stream().filter(probe -> Endings.finished(probe.reply())))
                .toList();

        return ReadingSearch.best(forms, all, trial.member().isScript())
                .filter(match -> match.right() == 1 && match.reading().hasThePartsOf(reading))
                .map(match -> trial.readAs(new Match(match.reading().knowingOnly(reading), 1, 1)))
                .orElse(trial);
    }

    private static double merit(Trial trial) {
        boolean runs = trial.probes().stream().anyMatch(probe -> Endings.finished(probe.reply()));
        return (trial.match() == null ? 0 : trial.match().score() + 0.02) + (runs ? 0.01 : 0);
    }

    private Trial trial(Target target, Member member, Layout layout, List<Values> inputs, @Nullable Reading reading) {
        List<Probe> probes = probes(target, member, layout, inputs, Call.Option.STATE);
        Match match = reading != null
                ? ReadingSearch.measure(target.forms(), probes, reading)
                : bestReading(target, member, probes).orElse(null);
        if (reading == null && match != null && match.reading().inText() && callsLibrary(target, probes)) {
            List<Probe> misled = questions.ask(
                    member, layout, inputs, Call.Option.STATE, target.forms().checks(), target, input -> BUDGET);
            match = ReadingSearch.ownPrinted(target.forms(), probes, misled).orElse(match);
        }
        return new Trial(target, member, layout, probes, match, Algorithm.NOT_CHECKED, List.of());
    }

    /** A dialogue answers most wrong layouts alike, and searching its text costs more than calling it. */
    private Optional<Match> bestReading(Target target, Member member, List<Probe> probes) {
        List<Object> seen = List.of(
                target,
                member,
                probes.stream()
                        .map(Probe::reply)
                        .map(reply -> List.of(
                                reply.outcome(),
                                reply.value(),
                                reply.printed(),
                                reply.arguments(),
                                reply.state(),
                                reply.error()))
                        .toList());
        return readings.computeIfAbsent(seen, unused -> ReadingSearch.best(target.forms(), probes, member.isScript()));
    }

    private static boolean callsLibrary(Target target, List<Probe> probes) {
        return probes.stream().anyMatch(probe -> probe.callsAnyOf(target.forms().checks()));
    }

    private List<Probe> probes(Target target, Member member, Layout layout, List<Values> inputs, Call.Option option) {
        return questions.ask(member, layout, inputs, option, Set.of(), target, input -> BUDGET);
    }
}
