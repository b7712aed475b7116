package org.bezout.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.task.Field;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Reads each part of an answer from a fixed place in the reply. */
public final class Reading implements AnswerReader {
    private static final String NONE = "none";
    static final int FAR_FROM_THE_END = 8;

    private final Forms forms;
    private final Map<Slot, Source> parts;
    private final @Nullable Signal signal;
    private final Set<String> knownWordings;

    /**
     * Makes a reading.
     *
     * @param signal how it says "no solution", beyond the usual ways
     * @param knownWordings of the texts that it was fixed on; empty when it is beyond doubt
     */
    Reading(Forms forms, Map<Slot, Source> parts, @Nullable Signal signal, Set<String> knownWordings) {
        this.forms = forms;
        this.parts = parts;
        this.signal = signal;
        this.knownWordings = knownWordings;
    }

    /** The reading of a {@code Solution} method's value. */
    public static Reading declared(Forms forms) {
        Map<Slot, Source> parts = new LinkedHashMap<>();
        List<Slot> slots = forms.templates().get(0).slots();
        Source result = Source.of(Source.Root.RESULT);
        slots.forEach(slot -> parts.put(slot, slots.size() == 1 ? result : result.then(slot.name())));
        return new Reading(forms, parts, null, Set.of());
    }

    /** The reading of a returned value, or tuple, that has the answer's parts in their order. */
    public static Reading natural(Forms forms) {
        return parse(
                        forms,
                        forms.templates().get(0).slots().stream()
                                .map(Slot::name)
                                .collect(Collectors.joining(",")))
                .orElseThrow();
    }

    /** Reads {@code gcd=result[0], x=result[1], …}, or {@code x, y, gcd} for a returned tuple; empty for anything else. */
    public static Optional<Reading> parse(Forms forms, String spelling) {
        Map<String, Source> sources = new HashMap<>();
        Signal signal = null;
        try {
            List<String> items = List.of(spelling.split(",", -1));
            long inTuple = items.stream().filter(item -> !item.contains("=")).count();
            int position = 0;
            for (String item : items) {
                String[] sides = item.split("=", 2);
                String name = sides[0].strip().toLowerCase(Locale.ROOT);
                if (sides.length == 1) {
                    sources.put(name, Source.parse(inTuple == 1 ? "result" : "result[" + position++ + "]"));
                } else if (name.equals(NONE)) {
                    signal = Signal.parse(sides[1]);
                } else {
                    sources.put(name, Source.parse(sides[1]));
                }
            }
        } catch (IllegalArgumentException notAReading) {
            return Optional.empty();
        }
        sources.remove(Term.DEFAULT);
        for (Template template : forms.templates()) {
            if (template.slots().stream()
                    .map(Slot::name)
                    .collect(Collectors.toSet())
                    .equals(sources.keySet())) {
                Map<Slot, Source> parts = new LinkedHashMap<>();
                template.slots().forEach(slot -> parts.put(slot, Objects.requireNonNull(sources.get(slot.name()))));
                return Optional.of(new Reading(forms, parts, signal, Set.of()));
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Values> read(Values input, Reply reply) {
        return read(input, reply, source -> source.in(reply));
    }

    /** Reads with the reply's places looked up through a function, which a search can cache. */
    Optional<Values> read(Values input, Reply reply, Function<Source, Datum> lookUp) {
        Optional<Values> none = forms.noSolution();
        if (none.isPresent() && inText() && Endings.declinesInWords(reply)) {
            return none;
        }
        Optional<Values> answer = !endedWell(reply)
                ? Optional.empty()
                : inText() ? forms.inWords(reply).or(() -> assemble(input, lookUp)) : assemble(input, lookUp);
        if (none.isEmpty()) {
            return answer;
        }
        Datum sign = signal == null || !endedWell(reply) ? Datum.NULL : lookUp.apply(signal.source());
        // A number such as 0 may also be the right answer; false never is.
        boolean signalled = signal != null
                && signal.isGiven(sign)
                && (sign instanceof Datum.Bool
                        || answer.filter(given ->
                                        forms.task().rejection(input, given).isEmpty())
                                .isEmpty());
        return signalled || (answer.isEmpty() && declines(reply, lookUp)) ? none : answer;
    }

    /** Whether it finds a solution in the reply, as opposed to nothing or "no solution". */
    public boolean givesASolution(Probe probe) {
        return read(probe.input(), probe.reply()).filter(forms::isSolved).isPresent();
    }

    private boolean endedWell(Reply reply) {
        return reply.outcome() == Outcome.RETURNED || (Endings.finished(reply) && !uses(Source.Root.RESULT));
    }

    /** An empty first part beside other numbers, as in {@code (None, rank)}, declines too. */
    private boolean declines(Reply reply, Function<Source, Datum> lookUp) {
        if (reply.outcome() == Outcome.THREW || !endedWell(reply)) {
            return reply.outcome() == Outcome.THREW
                    ? Endings.declines(reply)
                    : reply.outcome() == Outcome.EXITED || Endings.declinesInWords(reply);
        }
        Datum lead = lookUp.apply(lead());
        boolean hasGap =
                Data.leaves(reply.value()).anyMatch(leaf -> !(leaf instanceof Datum.Int || leaf instanceof Datum.Real));
        return Data.leaves(lead).noneMatch(leaf -> leaf instanceof Datum.Int || leaf instanceof Datum.Real)
                && (Endings.declines(reply) || hasGap || lead instanceof Datum.Seq);
    }

    private Optional<Values> assemble(Values input, Function<Source, Datum> lookUp) {
        Values found = Values.EMPTY;
        for (Map.Entry<Slot, Source> part : parts.entrySet()) {
            Slot slot = part.getKey();
            Datum datum = parts.size() == 1 ? alone(part.getValue(), lookUp) : lookUp.apply(part.getValue());
            Field.Type type = slot.type();
            if (type == null) {
                return Printout.of(datum).flatMap(text -> forms.fromText(slot.name(), input, text));
            }
            // A constant polynomial is often given as a bare number.
            boolean bare = type == Field.Type.POLYNOMIAL && datum instanceof Datum.Int;
            Optional<Value> value = Data.as(type, bare ? new Datum.Seq(List.of(datum)) : datum);
            if (value.isPresent()) {
                found = found.with(slot.name(), value.get());
            } else if (!(datum instanceof Datum.Null) || !forms.mayLeaveOut(slot.name())) {
                return Optional.empty();
            }
        }
        return forms.complete(input, found);
    }

    /** Code that returns (x, M) may return a bare x in its simplest case. */
    private static Datum alone(Source source, Function<Source, Datum> lookUp) {
        Datum whole = lookUp.apply(Source.of(source.root()));
        return whole instanceof Datum.Int && source.steps().equals(List.of(0)) ? whole : lookUp.apply(source);
    }

    @Override
    public boolean needsState() {
        return uses(Source.Root.ARGUMENT) || uses(Source.Root.FIELD);
    }

    @Override
    public boolean mayHaveMisread(Values input, Reply reply) {
        return !knownWordings.isEmpty() && new Misreading(forms, this, knownWordings).isPossible(input, reply);
    }

    /** Whether the answer is picked out of text. */
    public boolean inText() {
        return parts.entrySet().stream()
                .anyMatch(part -> part.getValue().inText() || part.getKey().type() == null);
    }

    /** Whether the whole answer is in the returned value, and not as text. */
    public boolean isReturned() {
        return !inText() && parts.values().stream().allMatch(source -> source.root() == Source.Root.RESULT);
    }

    public boolean isLeftInArguments() {
        return uses(Source.Root.ARGUMENT) && !uses(Source.Root.FIELD) && !inText();
    }

    /** Whether the parts are the returned value or its own items, and not picked from deeper inside it. */
    public boolean isReturnedPlainly() {
        return isReturned()
                && parts.values().stream().allMatch(source -> source.steps().size() <= 1);
    }

    /** Whether the student's own labels, or the form of an equation, say which part is which. */
    public boolean isLabelled() {
        return parts.entrySet().stream()
                                .filter(part -> part.getKey().type() == null
                                        || part.getKey().isNamedBy(part.getValue()))
                                .count()
                        * 2
                > parts.size();
    }

    /** Whether the student's own name for its place says what this part is. */
    boolean isNamed(String part) {
        return parts.entrySet().stream()
                .anyMatch(each ->
                        each.getKey().name().equals(part) && each.getKey().isNamedBy(each.getValue()));
    }

    /** Whether a part is known only by its distance from the end of a long text, as a cell of a table is. */
    public boolean reachesIntoATable() {
        return parts.size() > 1
                && parts.values().stream()
                        .map(Source::steps)
                        .anyMatch(steps -> steps.size() > 1
                                && steps.get(steps.size() - 2).equals("numbers")
                                && steps.get(steps.size() - 1) instanceof Integer index
                                && index < -FAR_FROM_THE_END);
    }

    /** The word that the first part is printed after; empty if it is found in another way. */
    public String label() {
        return inText() ? lead().name() : "";
    }

    /** Whether a number is returned that the reading passes over for something printed or stored. */
    public boolean ignoresResult(Reply reply) {
        return !uses(Source.Root.RESULT)
                && forms.templates().get(0).slots().get(0).type() == Field.Type.INTEGER
                && !Data.numbers(reply.value()).isEmpty();
    }

    public boolean hasThePartsOf(Reading other) {
        return parts.keySet().containsAll(other.parts.keySet()) || has("equation");
    }

    public boolean has(String slot) {
        return parts.keySet().stream().anyMatch(part -> part.name().equals(slot));
    }

    boolean uses(Source.Root root) {
        return parts.values().stream().anyMatch(source -> source.root() == root);
    }

    boolean overlaps(Source other) {
        return parts.values().stream().anyMatch(other::overlaps);
    }

    int size() {
        return parts.size();
    }

    Source lead() {
        return parts.values().iterator().next();
    }

    Reading with(Signal noSolution) {
        return new Reading(forms, parts, noSolution, knownWordings);
    }

    /** The same, as unsure as the other is of wordings that the probes did not show. */
    public Reading knowingOnly(Reading other) {
        return knowing(other.knownWordings);
    }

    Reading knowing(Set<String> wordings) {
        return new Reading(forms, parts, signal, wordings);
    }

    @Override
    public String toString() {
        return parts.entrySet().stream()
                        .map(part -> part.getKey().name() + "=" + part.getValue())
                        .collect(Collectors.joining(", "))
                + (signal == null ? "" : ", " + NONE + "=" + signal);
    }
}
