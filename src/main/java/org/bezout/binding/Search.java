package org.bezout.binding;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Match;
import org.bezout.form.Word;
import org.bezout.text.Text;

/** Tries routines on tasks, the likeliest first and no further than needed, and assigns the tasks. */
final class Search {
    /** What being right on special and large inputs weighs: more than any name. */
    private static final double REACH = 120;

    private static final int MAX_ROUTINES = 150;

    private final Prober prober;
    private final List<Target> targets;
    private final List<Member> members;
    private final Trials trials = new Trials();
    private final Set<List<Object>> seen = new HashSet<>();
    private Home home = Home.EVERYWHERE;
    private Assignment assignment = Assignment.best(List.of(), trial -> 0);

    Search(Prober prober, List<Target> targets, List<Member> members) {
        this.prober = prober;
        this.targets = targets;
        this.members = members;
        round((target, member) ->
                !member.isScript() && !member.inReport() && member.claim(target).atLeast(Claim.FAMILY));
        round((target, member) -> !member.isScript() && !member.inReport() && isNearHome(member));
        round((target, member) -> !member.inReport() && isNearHome(member) && isOpen(target));
        round((target, member) -> isNearHome(member) && isOpen(target));
        Series.last(
                        targets.stream()
                                .filter(target -> !assignment.has(target))
                                .flatMap(trials::of)
                                .toList(),
                        assignment)
                .ifPresent(trial -> assignment = assignment.plus(trial, 0));
        completeWithFixedLengths();
        preferGuardedCalls();
        tryNamesakes();
    }

    Assignment assignment() {
        return assignment;
    }

    boolean isNamedAfterOpenTask(Member member) {
        return targets.stream().anyMatch(target -> !assignment.has(target) && member.claim(target) == Claim.EXACT);
    }

    boolean isFiledUnderOpenTask(Member member) {
        return targets.stream().anyMatch(target -> !assignment.has(target) && member.isInFileOf(target));
    }

    Trials trials() {
        return trials;
    }

    boolean isExplained(Member member) {
        return trials.isExplained(member, assignment);
    }

    Home home() {
        return home;
    }

    /** Tells the instructor of other routines that do the same task. */
    List<Text> notes(Trial chosen) {
        String others = Shortlist.of(trials.eligible()).stream()
                .filter(trial -> !trial.member().isSideline()
                        && trial.target() == chosen.target()
                        && trial.fit() == chosen.fit()
                        && home.holds(trial.member().file())
                        && !trial.member().isScript())
                .filter(trial -> !assignment.involves(trial.member()))
                .map(trial -> trial.member().spelling())
                .distinct()
                .limit(5)
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? List.of() : List.of(Text.of("binding.others", others));
    }

    /** Code for just two or three congruences is the attempt at a task, where there is none for any number. */
    private void completeWithFixedLengths() {
        for (Target target : targets) {
            if (assignment.chosen().keySet().stream().noneMatch(target::hasSameInputAs)) {
                FixedLengths.best(
                                prober,
                                target,
                                members.stream()
                                        .filter(member -> home.holds(member.file())
                                                && trials.of(target, member)
                                                        .noneMatch(trial -> trial.alike() >= Match.TELLING))
                                        .filter(member ->
                                                assignment.trials().noneMatch(bound -> bound.member() == member))
                                        .toList())
                        .ifPresent(trial -> assignment = assignment.plus(trial, 0));
            }
        }
    }

    private void preferGuardedCalls() {
        for (Trial chosen : assignment.trials().toList()) {
            List<Member> free = members.stream()
                    .filter(member -> assignment.trials().noneMatch(bound -> bound.member() == member))
                    .toList();
            Callers.thatGuards(prober, chosen, free).ifPresent(trial -> assignment = assignment.plus(trial, 0));
        }
    }

    /** What has an open task's name may do one that was settled early: the formula for CRT is also called Gauss's. */
    private void tryNamesakes() {
        for (Member member : members.stream().filter(this::isNamedAfterOpenTask).toList()) {
            targets.stream()
                    .filter(target -> !target.takesIntegersOnly()
                            && assignment.has(target)
                            && !seen.contains(List.of(target, member)))
                    .forEach(target -> attempt(target, member));
        }
    }

    private boolean isOpen(Target target) {
        Trial chosen = assignment.chosen().get(target);
        return chosen == null
                || chosen.member().isSideline()
                || chosen.stopsHalfway()
                || (!chosen.behaves() && chosen.claim() == Claim.SILENT)
                || chosen.needsFinishing()
                || mayBeForAnOpenSister(chosen);
    }

    private boolean mayBeForAnOpenSister(Trial chosen) {
        return chosen.claim() == Claim.SILENT
                && trials.eligible().stream()
                        .anyMatch(other -> other.member() == chosen.member()
                                && other.isSound()
                                && !assignment.has(other.target()));
    }

    /** One function may be a helper in another lab, so it takes two to fix the home. */
    private boolean isNearHome(Member member) {
        return assignment.chosen().size() < 2 || home.holds(member.file());
    }

    private void round(BiPredicate<Target, Member> worthTrying) {
        int before = trials.count();
        for (Target target : targets) {
            List<Member> untried = members.stream()
                    .filter(member -> worthTrying.test(target, member)
                            && !member.words().contains(Word.ASIDE)
                            && !seen.contains(List.of(target, member)))
                    .filter(member -> !isSpokenFor(member))
                    .limit(MAX_ROUTINES)
                    .toList();
            if (!untried.isEmpty() && !isSettled(target)) {
                untried.forEach(member -> attempt(target, member));
            }
        }
        if (trials.count() > before) {
            assign();
        }
    }

    /** Whether its name and its behaviour agree on the task that it already has. */
    private boolean isSpokenFor(Member member) {
        return assignment
                .trials()
                .anyMatch(trial -> trial.member() == member && trial.isSound() && trial.claim() == Claim.EXACT);
    }

    private void attempt(Target target, Member member) {
        seen.add(List.of(target, member));
        for (Trial probed : prober.trials(target, member)) {
            boolean promising = probed.alike() > 0
                    || member.pointsTo(target)
                    || member.isOpaque()
                    || member.isNamedForASisterOf(target)
                    || (!target.takesIntegersOnly()
                            && member.routine().loops()
                            && !Faults.isCalledWrongly(probed.probes().get(0).reply()));
            trials.add(promising ? prober.traced(probed) : probed.with(Algorithm.UNFAMILIAR, List.of()));
        }
    }

    private void assign() {
        assignment = Assignment.best(List.of(), trial -> 0);
        boolean hasOwnCode = members.stream()
                .anyMatch(member -> !member.isSideline()
                        && !member.inReport()
                        && targets.stream().anyMatch(member::pointsTo));
        List<Trial> own = Sideline.without(trials.eligible(), hasOwnCode).stream()
                .filter(trial -> !trials.isFinishedWrongly(trial))
                .toList();
        for (Home each : own.stream()
                .map(trial -> Home.of(trial.member().file()))
                .distinct()
                .sorted(Comparator.comparing(Home::lab))
                .toList()) {
            List<Trial> local = own.stream()
                    .filter(trial -> each.equals(Home.EVERYWHERE)
                            ? Home.of(trial.member().file()).equals(each)
                            : each.holds(trial.member().file()))
                    .toList();
            Assignment best = best(local);
            if (best.weight() > assignment.weight()) {
                assignment = best;
                home = each;
            }
        }
        // A task may have a lab folder of its own, but another lab's helper is no attempt at it.
        List<Trial> fromElsewhere = own.stream()
                .filter(trial -> !assignment.has(trial.target())
                        && trial.claim() == Claim.EXACT
                        && (home.equals(Home.EVERYWHERE)
                                || !home.holds(trial.member().file())))
                .filter(trial -> members.stream().noneMatch(other -> !other.isScript() && other.uses(trial.member())))
                .toList();
        if (!fromElsewhere.isEmpty()) {
            assignment = best(
                    Stream.concat(assignment.trials(), fromElsewhere.stream()).toList());
        }
    }

    private Assignment best(List<Trial> candidates) {
        List<Trial> shortlist = Shortlist.of(candidates).stream()
                .filter(trial -> !Shortlist.hidesNamed(trial, candidates))
                .toList();
        return Assignment.best(shortlist, trial -> Weight.of(trial) - REACH * shortfall(trial, shortlist));
    }

    /** Of several routines that are right on the probes, the student is owed the one that holds on hard inputs. */
    private double shortfall(Trial trial, List<Trial> shortlist) {
        List<Trial> peers = shortlist.stream()
                .filter(other -> other.target() == trial.target() && other.isSound() && other.claim() != Claim.OTHER)
                .toList();
        if (trial.right() < 1 || peers.stream().allMatch(peer -> peer.member() == trial.member())) {
            return 0;
        }
        // One failed case loses a whole group, so any gap counts for much.
        double gap = peers.stream().mapToDouble(prober::reach).max().orElse(0) - prober.reach(trial);
        return gap > 0 ? 0.5 + gap / 2 : 0;
    }

    private boolean isSettled(Target target) {
        Trial chosen = assignment.chosen().get(target);
        return chosen != null
                && chosen.isSound()
                && !chosen.member().isSideline()
                && chosen.claim() == Claim.EXACT
                && !chosen.stopsHalfway()
                && !chosen.needsFinishing()
                && prober.reach(chosen) == 1;
    }
}
