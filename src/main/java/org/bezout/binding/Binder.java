package org.bezout.binding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Routine;
import org.bezout.form.AnswerReader;
import org.bezout.form.Claim;
import org.bezout.form.DeclaredReader;
import org.bezout.form.Forms;
import org.bezout.form.Layout;
import org.bezout.form.Layouts;
import org.bezout.form.LineReader;
import org.bezout.form.Reading;
import org.bezout.lab.Manifest;
import org.bezout.text.Text;

/** Binds one submission's routines to a lab's tasks: first as its author declares, then by trying them. */
public final class Binder {
    private static final int MAX_LISTED = 12;
    /** A file with more routines than this is a library that was handed in with the work. */
    private static final int MAX_OWN_ROUTINES = 200;

    private final List<Target> targets;
    private final List<Member> members;
    private final Prober prober = new Prober();
    private final Map<Target, Binding> bindings = new HashMap<>();
    private final Set<Object> taken = new HashSet<>();
    private final Set<Member> bound = new HashSet<>();

    private Binder(List<Target> targets, List<Member> members) {
        this.targets = targets;
        this.members = members;
    }

    /** A binding for each target. */
    public static Map<Target, Binding> bind(List<Target> targets, Inventory inventory, Manifest manifest) {
        Binder binder = new Binder(targets, inventory.members());
        for (Target target : targets) {
            Manifest.Choice choice = manifest.functions().get(target.task().id());
            (choice != null ? Optional.of(binder.chosen(target, choice)) : binder.declared(target))
                    .ifPresent(binding -> binder.bindings.put(target, binding));
        }
        binder.search(inventory);
        return binder.bindings;
    }

    private Optional<Binding> declared(Target target) {
        List<Member> declaring = members.stream()
                .filter(member -> target.task().id().equals(member.routine().task())
                        && !member.routine().stub())
                .toList();
        if (declaring.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = Layout.natural(target.task());
        Reading reading = Reading.declared(target.forms());
        Member member = declaring.size() == 1
                ? declaring.get(0)
                : declaring.stream()
                        .flatMap(each -> prober.best(target, each, List.of(layout), reading).stream())
                        .max(Comparator.comparingDouble(trial -> trial.right() + prober.reach(trial)))
                        .orElseThrow()
                        .member();
        AnswerReader reader = member.routine().kind() == Routine.Kind.COMMAND
                ? new LineReader(target.forms())
                : new DeclaredReader(reading);
        bound.add(member);
        return Optional.of(new Binding.Bound(
                new Callee(member.program(), member.routine(), layout),
                reader,
                prober.algorithm(target, member, layout),
                List.of()));
    }

    /** Follows a line of bezout.yaml, finding by trial whatever it leaves open. */
    private Binding chosen(Target target, Manifest.Choice choice) {
        if (Mends.declinesTheTask(choice)) {
            return new Binding.Missing(Text.of("binding.declared-missing"));
        }
        Forms forms = target.forms();
        Layout layout = choice.arguments() == null
                ? null
                : Layout.parse(choice.arguments(), forms.probes().get(0)).orElse(null);
        Reading reading = choice.answer() == null
                ? null
                : Reading.parse(forms, choice.answer()).orElse(null);
        List<Member> named = members.stream()
                .filter(member -> Spelling.means(choice.function(), member.routine()))
                .toList();
        String mend = Mends.inFull(target, choice.function());
        if (named.isEmpty()) {
            return new Binding.Unsure(
                    Text.of(
                            members.isEmpty() ? "binding.nothing-loaded" : "binding.no-such-function",
                            choice.function(),
                            members.stream()
                                    .map(Member::spelling)
                                    .distinct()
                                    .limit(MAX_LISTED)
                                    .collect(Collectors.joining(", "))),
                    Mends.naming(target, Mends.ANY_FUNCTION));
        } else if (choice.arguments() != null && layout == null) {
            return new Binding.Unsure(Text.of("binding.bad-arguments", choice.arguments()), mend);
        } else if (choice.answer() != null && reading == null) {
            return new Binding.Unsure(Text.of("binding.bad-answer", choice.answer()), mend);
        }
        List<Trial> trials = named.stream()
                .flatMap(member -> prober
                        .best(
                                target,
                                member,
                                layout != null
                                        ? List.of(layout)
                                        : Stream.concat(
                                                        Layouts.of(forms, member.routine()).stream(),
                                                        Layouts.itemByItem(forms, member.routine()).stream())
                                                .toList(),
                                reading)
                        .stream())
                .map(prober::traced)
                .toList();
        return trials.stream()
                .filter(trial -> !taken.contains(trial.function()) && !isDeclaredForAnother(trial))
                .max(Comparator.comparingDouble(Weight::of))
                .<Binding>map(trial -> take(trial, List.of()))
                .orElseGet(() -> new Binding.Unsure(
                        Text.of(trials.isEmpty() ? "binding.no-layout" : "binding.named-twice", choice.function()),
                        mend));
    }

    private static boolean isDeclaredForAnother(Trial trial) {
        String declared = trial.member().routine().task();
        return declared != null && !declared.equals(trial.target().task().id());
    }

    private void search(Inventory inventory) {
        List<Target> open =
                targets.stream().filter(target -> !bindings.containsKey(target)).toList();
        if (open.isEmpty()) {
            return;
        }
        // Beside a Solution, whatever is not declared is a helper unless its name says otherwise.
        boolean declares = members.stream().anyMatch(member -> member.routine().task() != null);
        Map<String, Long> sizes = members.stream().collect(Collectors.groupingBy(Member::file, Collectors.counting()));
        List<Member> free = members.stream()
                .filter(member -> sizes.getOrDefault(member.file(), 0L) <= MAX_OWN_ROUTINES
                        || open.stream().anyMatch(member::pointsTo))
                .filter(member ->
                        !member.routine().stub() && member.routine().task() == null && !bound.contains(member))
                .filter(member -> !isPrivateHelper(member, open))
                .filter(member -> !declares
                        || (members.stream().noneMatch(other -> other.uses(member))
                                && open.stream().anyMatch(target -> member.claim(target) == Claim.EXACT)))
                .toList();
        Search search = new Search(prober, open, free);
        search.assignment()
                .chosen()
                .forEach((target, trial) -> bindings.put(target, take(prober.reread(trial), search.notes(trial))));
        bindings.putAll(new Doubts(inventory, members, search, free, bound)
                .about(open.stream()
                        .filter(target -> !bindings.containsKey(target))
                        .toList()));
    }

    private boolean isPrivateHelper(Member member, List<Target> open) {
        return (member.isNamedAsHelper() || member.isNested())
                && open.stream().noneMatch(target -> member.claim(target).atLeast(Claim.FAMILY))
                && members.stream().anyMatch(other -> !other.isScript() && other.uses(member));
    }

    private Binding take(Trial trial, List<Text> notes) {
        taken.add(trial.function());
        bound.add(trial.member());
        return new Binding.Bound(trial.callee(), trial.reading(), trial.algorithm(), notes);
    }
}
