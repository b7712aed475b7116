package org.bezout.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Parameter;
import org.bezout.call.Reply;
import org.bezout.call.Routine;
import org.bezout.form.Algorithm;
import org.bezout.form.Claim;
import org.bezout.form.Data;
import org.bezout.form.Endings;
import org.bezout.form.PrintedAnswer;
import org.bezout.form.Probe;
import org.bezout.io.Json;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** Decides whether a task with nothing bound is missing, or may have been attempted in code that cannot be called. */
final class Doubts {
    private final Barriers barriers;
    private final Search search;
    private final Suspects suspects;
    private final Set<Member> bound;

    Doubts(Inventory inventory, List<Member> members, Search search, List<Member> free, Set<Member> bound) {
        this.search = search;
        this.bound = bound;
        this.suspects = new Suspects(search, free, bound);
        this.barriers = new Barriers(
                inventory,
                members,
                search.home(),
                bound,
                bound.isEmpty() && suspects.all().stream().noneMatch(Doubts::doesWork));
    }

    Map<Target, Binding> about(List<Target> unbound) {
        Map<Target, Binding> doubts = new HashMap<>();
        unbound.forEach(target -> doubt(target).ifPresent(doubt -> doubts.put(target, doubt)));
        // With nothing bound, a doubt about one task is a doubt about all, unless a name ties it to that task.
        boolean nothingRecognised = bound.isEmpty()
                && suspects.all().stream().anyMatch(Doubts::doesWork)
                && doubts.keySet().stream().noneMatch(this::isShownByItsAnswers)
                && doubts.keySet().stream()
                        .noneMatch(target ->
                                suspects.all().stream().anyMatch(member -> member.claim(target) == Claim.EXACT));
        unbound.forEach(target -> doubts.putIfAbsent(
                target,
                nothingRecognised
                        ? barriers.first(target).orElseGet(() -> unsure(target, Text.of("binding.nothing-recognised")))
                        : missing(target)));
        return doubts;
    }

    /** Right answers to a task on lists show what the work is, even where they cannot all be read. */
    private boolean isShownByItsAnswers(Target target) {
        return !target.takesIntegersOnly() && search.trials().of(target).anyMatch(Trial::behaves);
    }

    private Binding missing(Target target) {
        return new Binding.Missing(helpersOfOtherWork(target)
                .findFirst()
                .map(helper ->
                        Text.of("binding.only-a-helper", helper.spelling(), Mends.naming(target, helper.spelling())))
                .or(() -> barriers.switchedOff(target))
                .orElse(Text.of("binding.missing")));
    }

    private Stream<Member> helpersOfOtherWork(Target target) {
        return search.trials()
                .of(target)
                .filter(trial -> trial.member().isSideline() && trial.isSound())
                .map(Trial::member);
    }

    /** In one folder with the lab's own code, a cipher's gcd may well be the answer to both. */
    private Optional<Binding> helperBeside(Target target) {
        return helpersOfOtherWork(target)
                .filter(helper -> helper.claim(target).atLeast(Claim.FAMILY)
                        && !helper.isNamedAsHelper()
                        && search.home().holds(helper.file()))
                .filter(helper ->
                        bound.stream().anyMatch(other -> other.folder().equals(helper.folder())))
                .findFirst()
                .map(helper -> new Binding.Unsure(
                        Text.of("binding.helper-or-task", helper.spelling()), Mends.naming(target, helper.spelling())));
    }

    private Optional<Binding> doubt(Target target) {
        return suspects.named(target)
                .map(member -> cannotCall(target, member))
                .or(() -> suspects.namedAsATest(target)
                        .map(member -> new Binding.Unsure(
                                Text.of("binding.test-or-task", member.spelling()),
                                Mends.naming(target, member.spelling()))))
                .or(() -> barriers.before(target))
                .or(() -> suspects.unnamed(target).map(member -> cannotCall(target, member)))
                .or(() -> shared(target))
                .or(() -> helperBeside(target));
    }

    /** A bound routine runs several algorithms, or has a menu, so it may hold this task too. */
    private Optional<Binding> shared(Target target) {
        return search.assignment()
                .trials()
                .filter(trial -> !trial.layout().picksFromAMenu()
                        ? printsItToo(trial, target) || announcesItToo(trial, target) || labelsItToo(trial, target)
                        : offersIt(trial, target))
                .findFirst()
                .map(trial -> unsure(
                        target, Text.of("binding.shared-script", trial.member().spelling())));
    }

    private static boolean printsItToo(Trial trial, Target target) {
        return trial.target().hasSameInputAs(target)
                && trial.reading().inText()
                && trial.probes().stream()
                        .allMatch(probe -> new PrintedAnswer(trial.reading(), probe.reply()).isRepeated())
                && (trial.printsNameOf(target.forms())
                        || (target.conduct().startsOver(trial.traced())
                                && (trial.member().isScript()
                                        || (trial.fit() != Algorithm.Fit.RIGHT
                                                && !trial.printsNameOf(
                                                        trial.target().forms())))));
    }

    /** A gcd may be printed on the way to anything, but an inverse is printed for its own sake. */
    private boolean announcesItToo(Trial bound, Target target) {
        return !bound.target().hasSameInputAs(target)
                && target.conduct().algorithmProbes().isEmpty()
                && search.trials().of(target, bound.member()).anyMatch(Trial::announcesTheAnswer);
    }

    /** Whether a routine that is bound to another task has this one's name, and prints its parts by theirs. */
    private boolean labelsItToo(Trial bound, Target target) {
        return !bound.target().hasSameInputAs(target)
                && search.trials()
                        .of(target, bound.member())
                        .anyMatch(trial -> trial.claim() == Claim.EXACT
                                && trial.behaves()
                                && trial.reading().isLabelled());
    }

    private boolean offersIt(Trial bound, Target target) {
        return (!target.takesPolynomials() && bound.printsNameOf(target.forms()))
                || search.trials()
                        .of(target, bound.member())
                        .filter(trial ->
                                trial.looksLikeIt() && trial.fit() == Algorithm.Fit.RIGHT && !trial.isPartOfMore())
                        .anyMatch(trial -> search.assignment()
                                .trials()
                                .noneMatch(other -> other.function().equals(trial.function())));
    }

    private Binding cannotCall(Target target, Member member) {
        Optional<Trial> tried = search.trials()
                .of(target, member)
                .filter(Trial::takesItsArguments)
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
        Optional<String> missing =
                reply.outcome() == Outcome.MISSING_PACKAGE ? Optional.of(reply.error()) : member.missingPackage();
        if (missing.isPresent()) {
            return new Binding.Unsure(Text.of("binding.missing-package", member.spelling(), missing.get()), null);
        }
        Optional<Binding> brokenHelper = barriers.behind(reply, target);
        if (brokenHelper.isPresent()) {
            return brokenHelper.get();
        } else if (reply.outcome() == Outcome.DENIED) {
            return new Binding.Unsure(Text.of("binding.denied", member.spelling(), reply.error()), null);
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
