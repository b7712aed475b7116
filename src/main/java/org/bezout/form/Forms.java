package org.bezout.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bezout.call.Library;
import org.bezout.call.Reply;
import org.bezout.catalog.Tasks;
import org.bezout.task.Domain;
import org.bezout.task.Field;
import org.bezout.task.Task;
import org.bezout.task.Value;
import org.bezout.task.Values;
import org.bezout.wire.Datum;

/**
 * The forms in which students write one task. As it stands, this class serves any task whose functions take and
 * return its fields in order; each family adds what its students really do.
 */
public class Forms {
    private static final Map<String, Forms> MADE = new ConcurrentHashMap<>();

    private final Task task;
    private final List<Values> probes;

    /** Each probe is the task's input fields as terms, such as {@code 12, list(1, 2)}. */
    Forms(Task task, List<String> probes) {
        this.task = task;
        this.probes = probes.isEmpty()
                ? Data.reversed(task.smallest(Domain.ORDERED)).stream()
                        .limit(12)
                        .toList()
                : inputs(task, probes);
    }

    public static Forms of(Task task) {
        return MADE.computeIfAbsent(task.id(), id -> make(task));
    }

    public static List<Forms> all() {
        return Tasks.all().stream().map(Forms::of).toList();
    }

    private static Forms make(Task task) {
        return switch (task.id()) {
            case "gcd-euclid", "gcd-binary", "xgcd-euclid", "xgcd-binary" -> new GcdForms(task);
            case "mod-inverse" -> new InverseForms(task);
            case "linear-congruence" -> new CongruenceForms(task);
            case "crt", "garner" -> new CrtForms(task);
            case "gauss" -> new GaussForms(task);
            case "poly-divide", "poly-xgcd", "poly-gcd-z" -> new PolynomialForms(task);
            default -> new Forms(task, List.of());
        };
    }

    public Task task() {
        return task;
    }

    /** Whether the two tasks take the same input, as the four gcds do. */
    public boolean isSisterOf(Forms other) {
        return task.inputFields().equals(other.task.inputFields());
    }

    /** Small inputs inside every domain, on which no simple formula is often right. The first two are the easiest. */
    public List<Values> probes() {
        return probes;
    }

    /** The probes for a layout, which may take lists of one length only. */
    public List<Values> probes(Layout layout) {
        return probes;
    }

    /** For a routine that may have been written for part of the task's domain, probes inside that part; otherwise none. */
    public List<Values> narrowerProbes(List<Probe> replies) {
        return List.of();
    }

    /** Whether the replies turn down on purpose just the inputs outside that part. */
    public boolean turnsDownTheRest(List<Probe> replies) {
        return false;
    }

    /** Inputs on which the operations show the algorithm; none if the task leaves it open. */
    public List<Values> algorithmProbes() {
        return List.of();
    }

    /** The algorithm behind traced calls on the algorithm probes. */
    public Algorithm algorithm(List<Probe> traced) {
        return Algorithm.NOT_CHECKED;
    }

    public Algorithm.Fit fit(Algorithm algorithm) {
        return Algorithm.Fit.RIGHT;
    }

    /** Whether a function that could do this task or its sister, with nothing to tell which, is meant for this one. */
    public boolean isPlainChoice(Reading reading) {
        return true;
    }

    /** Whether this is the task that code which works through a list with a gcd most likely does. */
    public boolean isLikeliestOnLists() {
        return false;
    }

    /** Whether the algorithm shows a function to be meant for this task, though its name says another. */
    public boolean outweighsName(Algorithm algorithm, Reading reading) {
        return fit(algorithm) == Algorithm.Fit.RIGHT;
    }

    /** The library functions that would do the task's work. */
    public Set<Library> libraries() {
        return Set.of();
    }

    /** The library functions whose result may be printed beside the answer, as a check of it. */
    public Set<Library> checks() {
        return libraries();
    }

    /** What a name with these words says about the task. */
    public Claim claim(Set<Word> words) {
        return silentOrOther(words);
    }

    /** Whether the text of a file has what any attempt at the task needs. */
    public boolean mayBeIn(String code) {
        return true;
    }

    /** Whether the replies answer a larger task, of which this one is only a part. */
    public boolean isPartOfMore(List<Probe> replies, Set<Word> words, boolean script) {
        return false;
    }

    /** Whether the replies give only the part of the answer that other code needs, as an inverse is of Bézout's identity. */
    public boolean givesOnlyAPart(List<Probe> replies) {
        return false;
    }

    /** Whether traced calls, however wrong their answers, work on this very task with the input in the right places. */
    public boolean isAttemptedIn(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls work out the whole answer, and give only its first part. */
    public boolean keepsBackTheRest(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls go back to the input when they are done with it, as one that runs two algorithms does. */
    public boolean startsOver(List<Probe> traced) {
        return false;
    }

    /** Whether traced calls show an attempt at a larger task, of which this one is only a part. */
    public boolean isPartOfAttempt(List<Probe> traced, Set<Word> words) {
        return false;
    }

    /** Whether the replies seem to say more than the reading takes from them, so that it may be unfair. */
    public boolean leavesUnread(Reading reading, List<Probe> replies, Set<Word> namesNearby) {
        return false;
    }

    /** The sets of terms that a function may take, each in any order. */
    List<String> arguments() {
        return List.of(Layout.natural(task).toString());
    }

    /** The ways to give lists of a fixed length item by item, each as its groups of terms. */
    List<List<String>> itemByItem() {
        return List.of();
    }

    /** The fields whose order cannot be changed without hiding a mistake. */
    Set<String> fieldsInOrder() {
        return Set.of();
    }

    /** The terms for parameters beyond the input itself. */
    String fillers() {
        return "";
    }

    /** The terms to try for an optional parameter that may choose how much of the answer is given. */
    String switches() {
        return "";
    }

    /** The ways to type the input. */
    List<String> typed() {
        String fields = Layout.natural(task).toString();
        return List.of(fields, "line(" + fields + ")");
    }

    /** The ways to give the answer. The first is that of {@code Solution} and of the line protocol. */
    List<Template> templates() {
        return List.of(new Template(
                Template.Use.IF_BEST,
                task.answerFields().stream()
                        .map(field -> Slot.of(field.name(), field.type()))
                        .toList()));
    }

    boolean mayLeaveOut(String slot) {
        return false;
    }

    /** The task's answer from a template's parts; empty if they make none. */
    Optional<Values> complete(Values input, Values parts) {
        return Optional.of(parts);
    }

    /** The answer that a text slot holds. */
    Optional<Values> fromText(String slot, Values input, Printout text) {
        return Optional.empty();
    }

    /** The answer that the last line of the reply's text gives in words alone. */
    Optional<Values> inWords(Reply reply) {
        return Optional.empty();
    }

    /** The answer that says "no solution", if the task has one. */
    Optional<Values> noSolution() {
        return Optional.empty();
    }

    boolean isSolved(Values expected) {
        return noSolution().isEmpty()
                || expected.has(templates().get(0).slots().get(0).name());
    }

    static Claim silentOrOther(Set<Word> words) {
        return only(words) ? Claim.SILENT : Claim.OTHER;
    }

    /** Whether the words speak of nothing but these. */
    public static boolean only(Set<Word> words, Word... some) {
        return words.stream()
                .allMatch(word -> word == Word.HELPER
                        || word == Word.UNKNOWN
                        || List.of(some).contains(word));
    }

    public static boolean any(Set<Word> words, Word... some) {
        return Arrays.stream(some).anyMatch(words::contains);
    }

    static List<Values> inputs(Task task, List<String> spellings) {
        List<Values> inputs = new ArrayList<>();
        for (String spelling : spellings) {
            List<Term> terms = Term.parseAll(spelling.replace("[", "list(").replace(']', ')'));
            Values input = Values.EMPTY;
            for (Field field : task.inputFields()) {
                Datum datum = terms.get(input.fields().size()).evaluate(Values.EMPTY);
                input = input.with(field.name(), Data.as(field.type(), datum).orElseThrow());
            }
            inputs.add(input);
        }
        return inputs;
    }

    /** Whether the value is an integer congruent to the target. */
    static boolean congruent(Value value, BigInteger target, BigInteger modulus) {
        return value instanceof Value.Int n
                && n.value().subtract(target).mod(modulus).signum() == 0;
    }
}
