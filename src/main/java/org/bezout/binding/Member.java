package org.bezout.binding;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bezout.call.Obstacle;
import org.bezout.call.Parameter;
import org.bezout.call.Program;
import org.bezout.call.Routine;
import org.bezout.form.Claim;
import org.bezout.form.Forms;
import org.bezout.form.Layout;
import org.bezout.form.Word;

/** A routine of a submission, and what its name and its place say. One instance stands for one routine. */
final class Member {
    private static final Pattern OPAQUE = Pattern.compile(
            "(?iu)_*(?:\\p{L}{0,2}|(\\p{L})\\1+|(?:my|do|get|find|run|the)?_?(?:func\\w{0,5}|fun|foo|bar|method|al[gh]\\w*|алг\\w*|task|sposob|punkt|variant|zad\\w*|задан\\w*|part|lab|sol\\w{0,6}(?:_?(?:sys|sle|eq|congr|mod|lin)\\w*)?|resh\\w*|calc\\w{0,7}|comput\\w{0,5}|main|run|result|answer|process|first|second|third|fourth|fifth|sixth))[_\\d]*");
    private static final Pattern FINITE_FIELD = Pattern.compile("\\bgf\\b|galois|галуа|有限域");
    private static final Pattern DRAFT =
            Pattern.compile("(?U)\\b(?:old|backup|drafts?|стар(?:ый|ая|ое|ые)|черновик\\w*)\\b");
    private static final Set<String> REPORTS = Set.of("md", "qmd", "rmd", "markdown", "tex", "txt");

    private final Program program;
    private final Routine routine;
    private final HostFile host;
    private final Calls calls;
    private final String baseName;
    private final Set<Word> words;
    private final Set<Word> wordsInContext;
    private final boolean sideline;

    Member(Program program, Routine routine, HostFile host, Calls calls) {
        this.calls = calls;
        this.host = host;
        this.program = program;
        this.routine = routine;
        String name = routine.name().replaceFirst("@.*", "");
        baseName = isScript() ? "" : name.substring(name.lastIndexOf('.') + 1);
        words = Word.in(baseName);
        wordsInContext = Word.in(name + " " + HostFile.nameOf(file()));
        sideline = Sideline.is(file());
    }

    Program program() {
        return program;
    }

    Routine routine() {
        return routine;
    }

    HostFile host() {
        return host;
    }

    String file() {
        return routine.place().file();
    }

    String folder() {
        return file().substring(0, file().lastIndexOf('/') + 1);
    }

    /** The name without its class; empty for a script. */
    String baseName() {
        return baseName;
    }

    Set<Word> words() {
        return words;
    }

    Claim claim(Target target) {
        // "Extended" beside an unknown word says little, unless the class or the file says "Euclid".
        Claim own = target.forms().claim(words);
        return own == Claim.SILENT
                        && target.takesIntegersOnly()
                        && words.contains(Word.EXTENDED)
                        && target.forms().claim(wordsInContext) == Claim.EXACT
                        && routine.parameters().size() == 2
                ? Claim.EXACT
                : own;
    }

    boolean isNamedForASisterOf(Target target) {
        return !Forms.only(words)
                && Forms.all().stream()
                        .anyMatch(forms -> forms.isSisterOf(target.forms())
                                && forms.claim(words).atLeast(Claim.FAMILY));
    }

    /** Whether its class or file names the task, and its own name does not speak against that. */
    boolean isSuggestedFor(Target target) {
        return claim(target) != Claim.OTHER && target.forms().claim(wordsInContext) == Claim.EXACT;
    }

    /** Whether its own name, or its name together with its class and file, speaks of the task's family. */
    boolean isAbout(Target target) {
        return claim(target).atLeast(Claim.FAMILY)
                || (!Forms.only(words)
                        && claim(target) != Claim.OTHER
                        && target.forms().claim(wordsInContext).atLeast(Claim.FAMILY));
    }

    boolean pointsTo(Target target) {
        return isAbout(target) || isSuggestedFor(target);
    }

    /** Whether it never divides, and both it and its file are named for something else. */
    boolean isUnlikely(Target target) {
        return !mayDivide()
                && !isOpaque()
                && wordsInContext.contains(Word.UNKNOWN)
                && Forms.only(wordsInContext, Word.ASIDE)
                && !host.mentions(target);
    }

    /** What the other functions of its file are named after. */
    Set<Word> wordsOfNeighbours() {
        return Word.in(program.routines().stream()
                .filter(other -> other.place().file().equals(file()))
                .map(Routine::name)
                .collect(Collectors.joining(" ")));
    }

    /** Whether it has the task's name beside a word such as "check", and a loop of its own. */
    boolean mayOnlyCheck(Target target) {
        Set<Word> rest = words.stream().filter(word -> word != Word.ASIDE).collect(Collectors.toSet());
        return words.contains(Word.ASIDE)
                && routine.loops()
                && !routine.parameters().isEmpty()
                && target.forms().claim(rest) == Claim.EXACT;
    }

    /** The layouts, and for a program that may want commas typed, each with those too. */
    List<Layout> inItsStyle(List<Layout> layouts) {
        return routine.readsInput() && host.splitsAtCommas()
                ? layouts.stream()
                        .flatMap(layout -> Stream.concat(Stream.of(layout), layout.withCommas().stream()))
                        .toList()
                : layouts;
    }

    /** Whether it is named for the task, or its file has what the task needs. */
    boolean mayDo(Target target) {
        return claim(target) == Claim.EXACT || isSuggestedFor(target) || host.hasWhatItTakes(target);
    }

    /** A package that it imports and that is not installed; it may have run all the same, with its tables left out. */
    Optional<String> missingPackage() {
        return program.obstacles().stream()
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.MISSING_PACKAGE
                        && obstacle.place() != null
                        && obstacle.place().file().equals(file())
                        && obstacle.names().contains(routine.name()))
                .map(Obstacle::words)
                .findFirst();
    }

    /** Whether its file is about another subject. */
    boolean isSideline() {
        return sideline;
    }

    /** Whether its class or file speaks of any task on the same kind of input. */
    boolean isAmongTasksLike(Target target) {
        return !Forms.only(wordsInContext)
                && !wordsInContext.contains(Word.INVERSE_MATRIX)
                && (target.takesPolynomials() || !isAmongPolynomials());
    }

    boolean isAmongFiniteFields() {
        return FINITE_FIELD
                .matcher(Word.spaced(routine.name() + " " + HostFile.nameOf(file())))
                .find();
    }

    boolean isAmongPolynomials() {
        return wordsInContext.contains(Word.POLYNOMIAL);
    }

    /** Whether its class or file names only tasks of another family. */
    boolean isFiledElsewhere(Target target) {
        return Forms.all().stream()
                        .anyMatch(forms ->
                                !forms.isSisterOf(target.forms()) && forms.claim(wordsInContext) == Claim.EXACT)
                && !wordsInContext.contains(Word.EUCLID)
                && !target.forms().claim(wordsInContext).atLeast(Claim.FAMILY);
    }

    /** Whether it is a function whose input is in fields or globals, which other code normally sets. */
    boolean takesInputFromVariables() {
        List<Parameter> parameters = routine.parameters();
        return !isScript()
                && !parameters.isEmpty()
                && parameters.get(0).optional()
                && parameters.get(0).shape() != Parameter.Shape.ANY;
    }

    boolean isScript() {
        return routine.kind() == Routine.Kind.SCRIPT;
    }

    boolean isStretchOf(Member script) {
        return isScript()
                && script.isScript()
                && file().equals(script.file())
                && routine.name().startsWith(script.routine.name() + "@");
    }

    boolean isOpaque() {
        return isScript() ? routine.place().cell() > 0 || inReport() || isInOpaqueFile() : isOpaque(baseName);
    }

    boolean isInOpaqueFile() {
        return isOpaque(file().replaceAll(".*/|\\.[^.]*$|\\P{L}", ""));
    }

    /** Whether the name of its file, whatever its own, is that of the task. */
    boolean isInFileOf(Target target) {
        return target.forms().claim(wordsOfFile()) == Claim.EXACT;
    }

    boolean isFiledUnderASisterOf(Target target) {
        Set<Word> ofFile = wordsOfFile();
        return Forms.all().stream()
                .anyMatch(forms -> forms != target.forms()
                        && forms.isSisterOf(target.forms())
                        && forms.claim(ofFile) == Claim.EXACT);
    }

    Set<Word> wordsOfFile() {
        return Word.in(HostFile.nameOf(file()));
    }

    static boolean isOpaque(String name) {
        return OPAQUE.matcher(name).matches() && !Sideline.is(name);
    }

    /** Whether a later definition took its name. */
    boolean isReplaced() {
        return !isScript() && routine.name().contains("@");
    }

    /** Whether its file or folder is marked as an earlier version. */
    boolean isADraft() {
        return DRAFT.matcher(Word.spaced(file())).find();
    }

    boolean isNested() {
        return Spelling.isNested(routine);
    }

    /** Whether it is the next cell of the other's notebook, with no loop of its own. */
    boolean onlyFollows(Member cell) {
        return isScript()
                && cell.isScript()
                && file().equals(cell.file())
                && routine.place().cell() == cell.routine.place().cell() + 1
                && !routine.loops();
    }

    boolean isNamedAsHelper() {
        return baseName.startsWith("_") || words.contains(Word.HELPER);
    }

    boolean inReport() {
        return isReport(file());
    }

    static boolean isReport(String path) {
        return REPORTS.contains(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    boolean isCalledByAFunction() {
        return calls.isCalledByAFunction(routine);
    }

    boolean uses(Member other) {
        return program == other.program && calls.reaches(routine, other.routine);
    }

    /** Whether all that it calls is the other routine, and what that calls. */
    boolean callsNothingBut(Member other) {
        return uses(other) && calls.reachesOnlyThrough(routine, other.routine);
    }

    boolean mayDivide() {
        return calls.mayDivide(routine);
    }

    String spelling() {
        return Spelling.of(routine);
    }
}
