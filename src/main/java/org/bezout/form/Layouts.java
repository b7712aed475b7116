package org.bezout.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bezout.call.Parameter;
import org.bezout.call.Routine;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/** Lists the layouts in which a routine could take a task's input, the likeliest first. */
public final class Layouts {
    private static final int MAX_LAYOUTS = 96;
    private static final int MAX_PARAMETERS = 8;
    private static final int MAX_FILLERS = 4;

    private final List<Parameter> parameters;
    private final Values sample;
    private final List<Term> fillers;
    private final List<Term> switches;
    private final Set<String> inOrder;
    private final List<Layout> found = new ArrayList<>();
    private final List<Layout> sized = new ArrayList<>();

    private Layouts(Forms forms, List<Parameter> parameters) {
        this.parameters = parameters.subList(0, Math.min(parameters.size(), MAX_PARAMETERS));
        this.sample = forms.probes().get(0);
        this.fillers = Term.parseAll(forms.fillers());
        this.switches = Term.parseAll(forms.switches());
        this.inOrder = forms.fieldsInOrder();
    }

    public static List<Layout> of(Forms forms, Routine routine) {
        Layouts layouts = new Layouts(forms, routine.parameters());
        if (routine.parameters().stream().skip(MAX_PARAMETERS).allMatch(Parameter::optional)) {
            forms.arguments().forEach(needed -> layouts.extend(List.of(), Term.parseAll(needed), 0));
        }
        List<Layout> likeliestFirst = new ArrayList<>(layouts.found);
        likeliestFirst.sort(Comparator.comparingLong(layout -> -layout.agreements(routine.parameters())));
        likeliestFirst.addAll(layouts.sized);
        List<Layout> all = new ArrayList<>(likeliestFirst.subList(0, Math.min(likeliestFirst.size(), MAX_LAYOUTS)));
        List<Layout> typed = typed(routine, forms.typed().stream());
        if (!typed.isEmpty()) {
            // Its constants are then part of the algorithm, and replacing them could mend or break it.
            return typed;
        }
        if (routine.readsInput() && !all.isEmpty()) {
            // A function may take its input as arguments and also print it from variables that the script read.
            String arguments = all.get(0).toString();
            forms.typed().forEach(lines -> all.add(new Layout(Term.parseAll(arguments + ", stdin(" + lines + ")"))));
        }
        return all;
    }

    /** The layouts for a routine that takes a fixed number of congruences, each number on its own. */
    public static List<Layout> itemByItem(Forms forms, Routine routine) {
        List<Layout> typed = typed(routine, forms.itemByItem().stream().flatMap(groups -> {
            String all = String.join(", ", groups);
            return Stream.of(
                    all, "line(" + String.join("), line(", groups) + ")", "line(" + all + ")", "1, line(" + all + ")");
        }));
        List<Parameter> parameters = routine.parameters();
        Layouts layouts = new Layouts(forms, parameters);
        return !typed.isEmpty()
                ? typed
                : forms.itemByItem().stream()
                        .flatMap(groups ->
                                Stream.of(String.join(", ", groups), "list(" + String.join("), list(", groups) + ")"))
                        .map(Term::parseAll)
                        .filter(terms -> terms.size() <= parameters.size()
                                && parameters.stream().skip(terms.size()).allMatch(Parameter::optional)
                                && IntStream.range(0, terms.size())
                                        .allMatch(i -> layouts.takes(parameters.get(i), terms.get(i))))
                        .map(Layout::new)
                        .toList();
    }

    /** The layouts for a program that asks which algorithm to run, before or after the numbers. */
    public static List<Layout> menus(Forms forms, Routine routine, List<Integer> choices) {
        return typed(
                routine,
                choices.stream()
                        .flatMap(choice -> forms.typed().stream()
                                .flatMap(lines -> choices.size() == 1
                                        ? Stream.of(choice + ", " + lines)
                                        : Stream.of(choice + ", " + lines, lines + ", " + choice))));
    }

    /** The layouts for a program that first asks for a pair of numbers, once or twice, for its earlier tasks. */
    public static List<Layout> afterOtherQuestions(Forms forms, Routine routine) {
        return typed(
                routine,
                Stream.of("%1$s", "line(%1$s)", "%1$s, %1$s", "line(%1$s), line(%1$s)")
                        .map(pairs -> pairs.formatted(Layout.EARLIER_PAIR))
                        .flatMap(pairs -> forms.typed().stream().map(lines -> pairs + ", " + lines)));
    }

    private static List<Layout> typed(Routine routine, Stream<String> ways) {
        List<Parameter> required = routine.parameters().stream()
                .filter(parameter -> !parameter.optional())
                .toList();
        if (!routine.readsInput()
                || required.stream().anyMatch(parameter -> parameter.shape() != Parameter.Shape.OTHER)) {
            return List.of();
        }
        String defaults = (Term.DEFAULT + ", ").repeat(required.size());
        return ways.map(lines -> new Layout(Term.parseAll(defaults + "stdin(" + lines + ")")))
                .toList();
    }

    /** Gives the next parameter each term that it could take. */
    private void extend(List<Term> given, List<Term> needed, int filled) {
        int next = given.size();
        if (needed.isEmpty() && parameters.stream().skip(next).allMatch(Parameter::optional)) {
            found.add(new Layout(given));
            if (next < parameters.size() && parameters.get(next).shape() != Parameter.Shape.INTEGER) {
                switches.forEach(setting -> found.add(new Layout(plus(given, setting))));
            }
            addSizes(given, 0);
            return;
        }
        if (parameters.size() - next < needed.size() || found.size() >= 4 * MAX_LAYOUTS) {
            return;
        }
        Parameter parameter = parameters.get(next);
        boolean orderedOneWaits = false;
        for (Term term : needed) {
            boolean ordered = mentions(term, inOrder);
            if (!(ordered && orderedOneWaits) && takes(parameter, term)) {
                extend(
                        plus(given, term),
                        needed.stream().filter(other -> !other.equals(term)).toList(),
                        filled);
            }
            orderedOneWaits |= ordered;
        }
        if (parameter.optional() || parameter.shape() == Parameter.Shape.OTHER) {
            extend(plus(given, new Term(Term.DEFAULT, null)), needed, filled);
            if (!parameter.optional() && !switches.isEmpty()) {
                extend(plus(given, new Term("true", null)), needed, filled);
            }
        } else if (filled < MAX_FILLERS) {
            fillers.stream()
                    .filter(filler -> takes(parameter, filler)
                            && (needed.isEmpty()
                                    || mentions(filler, sample.fields().keySet())))
                    .forEach(filler -> extend(plus(given, filler), needed, filled + 1));
        }
    }

    /** A script may keep the length of its lists in a constant, which must change with them. */
    private void addSizes(List<Term> given, int from) {
        for (Term size : fillers.stream()
                .filter(filler -> mentions(filler, sample.fields().keySet()))
                .toList()) {
            for (int i = from; i < parameters.size() && !given.contains(size) && sized.size() < MAX_LAYOUTS; i++) {
                boolean unset = i >= given.size() || given.get(i).name().equals(Term.DEFAULT);
                if (unset
                        && parameters.get(i).optional()
                        && parameters.get(i).shape() == Parameter.Shape.INTEGER
                        && takes(parameters.get(i), size)) {
                    List<Term> terms = new ArrayList<>(given);
                    terms.addAll(Collections.nCopies(Math.max(0, i + 1 - given.size()), new Term(Term.DEFAULT, null)));
                    terms.set(i, size);
                    sized.add(new Layout(terms));
                    addSizes(terms, i + 1);
                }
            }
        }
    }

    private boolean takes(Parameter parameter, Term term) {
        Datum value = term.evaluate(sample);
        boolean matrix = value instanceof Datum.Seq seq
                && !seq.items().isEmpty()
                && seq.items().get(0) instanceof Datum.Seq;
        // A list of one case is for a script that goes through a table of examples.
        if (term.name().equals("list")
                && value instanceof Datum.Seq one
                && one.items().size() == 1
                && (!parameter.optional() || parameter.shape() == Parameter.Shape.ANY)) {
            return false;
        }
        return switch (parameter.shape()) {
            case ANY -> true;
            case INTEGER -> value instanceof Datum.Int;
            case TEXT -> value instanceof Datum.Int || value instanceof Datum.Str;
            case LIST -> value instanceof Datum.Seq && !matrix;
            case MATRIX -> matrix;
            case OBJECT -> term.name().equals("new");
            case OTHER -> term.name().equals("dict") || term.name().equals("terms");
        };
    }

    private static boolean mentions(Term term, Set<String> fields) {
        return term.operands() == null
                ? fields.contains(term.name())
                : term.operands().stream().anyMatch(operand -> mentions(operand, fields));
    }

    private static List<Term> plus(List<Term> terms, Term last) {
        return Stream.concat(terms.stream(), Stream.of(last)).toList();
    }
}
