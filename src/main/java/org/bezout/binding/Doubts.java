package org.bezout.binding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Data;
import org.bezout.form.Endings;
import org.bezout.form.Forms;
import org.bezout.form.Probe;
import org.bezout.form.Word;
import org.bezout.io.Json;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** Decides whether a task with nothing bound is missing, or may have been attempted in code that cannot be called. */
final class Doubts {
    private static final Pattern WANTS_LIST =
            Pattern.compile("'int' (?:has no len|object is not (?:subscriptable|iterable))");

    private final Barriers barriers;
    private final Search search;
    private final List<Member> unused;
    private final Set<Member> bound;

    Doubts(Inventory inventory, Search search, List<Member> free, Set<Member> bound) {
        this.search = search;
        this.bound = bound;
        this.unused = free.stream()
                .filter(member -> search.home().holds(member.file()) && !isAccountedFor(member))
                .filter(member -> !member.isSideline()
                        || bound.stream().allMatch(Member::isSideline)
                        || Forms.any(member.words(), Word.CRT, Word.GARNER, Word.GAUSS))
                .toList();
        this.barriers = new Barriers(
                inventory,
                search.home(),
                bound,
                bound.isEmpty() && unused.stream().noneMatch(Doubts::doesWork));
    }

    Map<Target, Binding> about(List<Target> unbound) {
        Map<Target, Binding> doubts = new HashMap<>();
        unbound.forEach(target -> doubt(target).ifPresent(doubt -> doubts.put(target, doubt)));
        // With nothing bound, a doubt about one task is a doubt about all, unless a name ties it to that task.
        boolean nothingRecognised = bound.isEmpty()
                && unused.stream().anyMatch(Doubts::doesWork)
                && doubts.keySet().stream()
                        .noneMatch(target -> unused.stream().anyMatch(member -> member.claim(target) == Claim.EXACT));
        unbound.forEach(target -> doubts.putIfAbsent(
                target,
                nothingRecognised
                        ? unsure(target, Text.of("binding.nothing-recognised"))
                        : new Binding.Missing(Text.of("binding.missing"))));
        return doubts;
    }

    private Optional<Binding> doubt(Target target) {
        return named(target)
                .or(() -> unused.stream()
                        .filter(member -> member.mayOnlyCheck(target) && !onlyShowsOff(member))
                        .findFirst()
                        .map(member -> new Binding.Unsure(
                                Text.of("binding.test-or-task", member.spelling()),
                                Mends.naming(target, member.spelling()))))
                .or(() -> barriers.before(target))
                .or(() -> unnamed(target))
                .or(() -> shared(target));
    }

    /** Whether it is bound, a copy of what is bound, or its helper. */
    private boolean isAccountedFor(Member member) {
        return bound.stream()
                .anyMatch(other -> other == member
                        || (other.uses(member) && !other.isScript() && !search.isNamedAfterOpenTask(member))
                        || (member.inReport() && !other.inReport() && member.isScript())
                        || (!member.isOpaque()
                                && other.baseName().equals(member.baseName())
                                && member.routine()
                                        .name()
                                        .replaceFirst("@.*", "")
                                        .equals(other.routine().name())));
    }

    private boolean onlyShowsOff(Member member) {
        return bound.stream().anyMatch(member::uses);
    }

    /** A routine has the task's name, but its answers cannot be read. */
    private Optional<Binding> named(Target target) {
        return unused.stream()
                .filter(member -> !member.isScript() && !isGlue(member, target) && !takesOtherInput(member, target))
                .filter(member -> !member.isReplaced() || member.routine().loops())
                .filter(member -> member.claim(target) == Claim.EXACT
                        || (member.claim(target) == Claim.FAMILY
                                && !isClearlyOther(target, member)
                                && !search.isExplained(member)))
                .filter(member -> !(member.claim(target) == Claim.FAMILY
                        && member.routine().parameters().size() != 2
                        && !bound.isEmpty()))
                .max(Comparator.comparing(member -> member.claim(target)))
                .map(member -> cannotCall(target, member));
    }

    /** Whether, in work that has been understood elsewhere, it treats a task's numbers as lists. */
    private boolean takesOtherInput(Member member, Target target) {
        return !bound.isEmpty()
                && target.takesIntegersOnly()
                && search.tried(target).stream()
                        .filter(trial -> trial.member() == member)
                        .anyMatch(trial -> trial.probes().stream()
                                .allMatch(probe -> WANTS_LIST
                                        .matcher(probe.reply().error())
                                        .find()));
    }

    /** Whether it is a demo, a setter or the like, which only borrows the task's name. */
    private boolean isGlue(Member member, Target target) {
        Routine routine = member.routine();
        if (routine.parameters().isEmpty() && onlyShowsOff(member)) {
            return !routine.loops()
                    || search.assignment().chosen().values().stream()
                            .anyMatch(trial -> trial.target().hasSameInputAs(target) && member.uses(trial.member()));
        }
        return routine.name().matches(".*\\.set\\p{Lu}.*") && !routine.loops();
    }

    /** Whether its probes show it to be some other task, or mere glue around a library or another routine. */
    private boolean isClearlyOther(Target target, Member member) {
        return search.tried(target).stream()
                .anyMatch(trial -> trial.member() == member
                        && (trial.fit() == Algorithm.Fit.SISTERS
                                || trial.isPartOfMore()
                                || (trial.right() == 1
                                        && trial.fit() != Algorithm.Fit.RIGHT
                                        && !trial.reading().isLabelled()
                                        && !Eligibility.isDoubtful(trial))));
    }

    /** A routine whose name says nothing could be the task. */
    private Optional<Binding> unnamed(Target target) {
        return search.tried(target).stream()
                .filter(trial -> unused.contains(trial.member()))
                .filter(trial -> !onlyShowsOff(trial.member()) && !takesOtherInput(trial.member(), target))
                .filter(trial ->
                        !search.isExplained(trial.member()) || (trial.behaves() && trial.fit() == Algorithm.Fit.RIGHT))
                .filter(trial -> !trial.isPartOfMore() && couldBe(trial))
                .max(Comparator.comparingDouble(Eligibility::weight))
                .map(trial -> cannotCall(target, trial.member()))
                .or(() -> unused.stream()
                        .filter(member -> (member.isSuggestedFor(target)
                                        || (member.isAbout(target) && !target.takesIntegersOnly()))
                                && member.routine().loops()
                                && !search.isExplained(member)
                                && !takesOtherInput(member, target)
                                && bound.stream()
                                        .noneMatch(other -> other.file().equals(member.file()))
                                && !isClearlyOther(target, member))
                        .findFirst()
                        .map(member -> cannotCall(target, member)));
    }

    private boolean couldBe(Trial trial) {
        Member member = trial.member();
        if (trial.claim() == Claim.OTHER) {
            return trial.isSound() && trial.reading().isReturned();
        }
        if (member.isScript()
                && member.isFiledElsewhere(trial.target())
                && !trial.reading().isLabelled()) {
            return false;
        }
        if (trial.behaves()) {
            boolean copy = member.isScript()
                    || member.inReport()
                    || member.isReplaced()
                    || bound.stream().noneMatch(other -> other.file().equals(member.file()));
            boolean clearlyOther = trial.fit() == Algorithm.Fit.SISTERS
                    || trial.fit() == Algorithm.Fit.WRONG
                    || (trial.algorithm() == Algorithm.NO_WORK
                            && !trial.target().forms().isPlainChoice(trial.reading()));
            return !clearlyOther || (member.isOpaque() && !copy);
        }
        // Whatever its name, a routine beside the lab's own that could not be run may be one of them.
        if (trial.claim() == Claim.SILENT
                && member.routine().loops()
                && lacksPackage(trial)
                && unused.stream()
                        .anyMatch(other -> other.file().equals(member.file()) && search.isNamedAfterOpenTask(other))) {
            return true;
        }
        // A list in place of two numbers is too long a guess to rest a doubt on.
        if (trial.claim() != Claim.SILENT
                || !member.isOpaque()
                || trial.layout().toString().startsWith("list(")) {
            return false;
        }
        if (trial.algorithm() == Algorithm.DIVISION || trial.algorithm() == Algorithm.HALVING) {
            return trial.fit() == Algorithm.Fit.RIGHT && member.routine().loops();
        }
        // One who names the other tasks' functions after them would not call this one "main" or "solution".
        boolean inTheAuthorsStyle = bound.isEmpty()
                || bound.stream().anyMatch(other -> other.isOpaque() && other.isScript() == member.isScript())
                || (!member.isScript()
                        && !trial.target().takesIntegersOnly()
                        && trial.probes().stream().anyMatch(probe -> Endings.finished(probe.reply())));
        return inTheAuthorsStyle && (lacksPackage(trial) || member.routine().loops());
    }

    private static boolean lacksPackage(Trial trial) {
        return trial.probes().stream().anyMatch(probe -> probe.reply().outcome() == Outcome.MISSING_PACKAGE);
    }

    /** A bound script prints its answer more than once, so it may hold this task too. */
    private Optional<Binding> shared(Target target) {
        return search.assignment().chosen().values().stream()
                .filter(trial -> trial.member().isScript()
                        && trial.layout().menuChoice().isEmpty()
                        && trial.target().hasSameInputAs(target))
                .filter(trial -> trial.probes().stream()
                        .allMatch(probe -> trial.reading().isRepeatedIn(probe.reply())))
                .findFirst()
                .map(trial -> unsure(
                        target, Text.of("binding.shared-script", trial.member().spelling())));
    }

    private Binding cannotCall(Target target, Member member) {
        Optional<Trial> tried = search.tried(target).stream()
                .filter(trial -> trial.member() == member)
                .findFirst();
        if (tried.isEmpty()) {
            String parameters = member.routine().parameters().stream()
                    .map(Parameter::name)
                    .collect(Collectors.joining(", ", "(", ")"));
            return new Binding.Unsure(
                    Text.of("binding.no-layout", member.spelling() + parameters),
                    Mends.inFull(target, member.spelling()));
        }
        Trial trial = tried.get();
        Probe first = trial.probes().get(0);
        Reply reply = first.reply();
        Text reason;
        if (reply.outcome() == Outcome.MISSING_PACKAGE) {
            return new Binding.Unsure(Text.of("binding.missing-package", member.spelling(), reply.error()), null);
        } else if (trial.behaves()) {
            reason = Text.of(
                    Eligibility.isDoubtful(trial) ? "binding.partly-read" : "binding.perhaps", member.spelling());
        } else if (Endings.finished(reply)) {
            reason = Text.of(
                    "binding.unreadable",
                    member.spelling(),
                    Json.write(first.input().plain()).replace("\"", ""),
                    Data.show(Endings.said(reply)));
        } else {
            reason = Text.of(
                    "binding.does-not-run",
                    member.spelling(),
                    reply.error().isEmpty() ? Ids.of(reply.outcome()) : reply.error());
        }
        return new Binding.Unsure(reason, Mends.inFull(target, member.spelling(), trial.layout(), trial.reading()));
    }

    private static boolean doesWork(Member member) {
        Routine routine = member.routine();
        return routine.loops()
                || routine.readsInput()
                || (!member.isScript() && routine.parameters().size() > 1);
    }

    private static Binding unsure(Target target, Text reason) {
        return new Binding.Unsure(reason, Mends.naming(target, Mends.ANY_FUNCTION));
    }
}
