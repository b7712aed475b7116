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

    private static final Conduct PLAIN_CONDUCT = new Conduct();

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

    public Conduct conduct() {
        return PLAIN_CONDUCT;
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
