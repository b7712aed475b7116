package org.bezout.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.form.Claim;
import org.bezout.form.Forms;
import org.bezout.form.Reading;
import org.bezout.form.Word;
import org.bezout.intake.SourceFile;
import org.bezout.text.Ids;
import org.bezout.text.Text;

/** What kept parts of a submission from being loaded at all, and whether a task may lie behind it. */
final class Barriers {
    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\d_]{2,60}");

    /** A function inside another, or a lambda kept in a variable: no worker can call those. */
    private static final Pattern INNER_FUNCTION =
            Pattern.compile("(?mU)^[ \\t]+def (\\w+)\\(|> *(\\w+) *=[\\w(), ]{1,60}(?:->|::)");

    /** At the margin, where it would be a function of its own: of a file, of a comment or of a notebook's cell. */
    private static final Pattern DEFINITION = Pattern.compile("(?mU)(?:^|# ?|\"|\\\\n)def (\\w+)\\(");

    private final Inventory inventory;
    private final List<Member> members;
    private final Home home;
    private final Set<Member> bound;
    private final boolean nothingElse;

    /**
     * Looks at what was not loaded.
     *
     * @param nothingElse whether what was loaded holds no work at all
     */
    Barriers(Inventory inventory, List<Member> members, Home home, Set<Member> bound, boolean nothingElse) {
        this.inventory = inventory;
        this.members = members;
        this.home = home;
        this.bound = bound;
        this.nothingElse = nothingElse;
    }

    Optional<Binding> before(Target target) {
        return inventory.obstacles().stream()
                .filter(obstacle -> mayHide(obstacle, target))
                .findFirst()
                .map(obstacle -> blame(obstacle, target))
                .or(() -> foreign(target))
                .or(() -> inner(target))
                .or(() -> refused());
    }

    /** Any obstacle at all, for a submission in which nothing was recognised. */
    Optional<Binding> first(Target target) {
        return inventory.obstacles().stream().findFirst().map(obstacle -> blame(obstacle, target));
    }

    /** The obstacle that cost the submission a name which this call then missed. */
    Optional<Binding> behind(Reply reply, Target target) {
        return inventory.obstacles().stream()
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.COMPILE_ERROR
                        && obstacle.names().stream()
                                .anyMatch(name -> reply.error().contains("'" + name + "'")))
                .findFirst()
                .map(obstacle -> blame(obstacle, target));
    }

    private boolean mayHide(Obstacle obstacle, Target target) {
        Place place = obstacle.place();
        if (place == null || nothingElse) {
            return obstacle.kind() != Obstacle.Kind.MISSING_PACKAGE || bound.isEmpty();
        }
        if (bound.isEmpty()
                && obstacle.kind() == Obstacle.Kind.COMPILE_ERROR
                && obstacle.names().isEmpty()
                && !Member.isReport(place.file())) {
            return true; // A script was lost, and it has no name to tell its task by.
        }
        if (isQuotation(place.file())) {
            return home.holds(place.file())
                    && obstacle.names().stream()
                            .anyMatch(name -> target.forms().claim(Word.in(name)) == Claim.EXACT && !isBound(name));
        }
        boolean opaqueStyle = bound.stream().anyMatch(Member::isOpaque);
        boolean namedForIt = obstacle.kind() == Obstacle.Kind.COMPILE_ERROR
                && !Member.isReport(place.file())
                && target.forms().claim(Word.in(HostFile.nameOf(place.file()))) == Claim.EXACT;
        return home.holds(place.file())
                && (namedForIt
                        || obstacle.names().stream()
                                .filter(name -> bound.stream()
                                        .noneMatch(member -> member.baseName().equals(name)
                                                || (member.file().equals(place.file())
                                                        && member.file().endsWith(name))))
                                .anyMatch(name -> mayName(name, place.file(), target)
                                        || (opaqueStyle && Member.isOpaque(name) && !name.equals("main"))));
    }

    /** Whether it is a report, beside code in files of its own. */
    private boolean isQuotation(String file) {
        return Member.isReport(file) && !bound.stream().allMatch(Member::inReport);
    }

    private boolean isListed(String name) {
        return members.stream().anyMatch(member -> member.baseName().equals(name));
    }

    private boolean isBound(String name) {
        return bound.stream().anyMatch(member -> member.baseName().equals(name));
    }

    private boolean mayName(String name, String file, Target target) {
        Claim claim = target.forms().claim(Word.in(name));
        return claim == Claim.EXACT
                || (claim == Claim.FAMILY
                        && !isOneMoreOfASister(name, file, target)
                        && Stream.concat(inventory.sources().stream(), inventory.foreign().keySet().stream())
                                .anyMatch(source -> source.path().equals(file)
                                        && target.forms().mayBeIn(source.text())));
    }

    /** A bare "gcd" beside a bound one is no binary gcd, unless its file says so. */
    private boolean isOneMoreOfASister(String name, String file, Target target) {
        return !target.conduct().isPlainChoice(Reading.natural(target.forms()))
                && target.forms().claim(Word.in(name + " " + file)) != Claim.EXACT
                && !name.matches(".*\\d.*")
                && !Forms.any(Word.in(name), Word.UNKNOWN, Word.BINARY)
                && bound.stream().anyMatch(member -> member.isNamedForASisterOf(target));
    }

    private static Binding blame(Obstacle obstacle, Target target) {
        if (obstacle.kind() == Obstacle.Kind.CANNOT_RUN) {
            return new Binding.Unsure(Text.of("binding.obstacle-cannot-run", obstacle.reason()), null);
        }
        Place place = obstacle.place();
        return new Binding.Unsure(
                Text.of(
                        "binding.or-a-score",
                        Text.of(
                                "binding.obstacle-" + Ids.of(obstacle.kind()),
                                place == null ? "" : place.file(),
                                obstacle.reason())),
                Mends.naming(target, Mends.NOT_ATTEMPTED));
    }

    private Optional<Binding> foreign(Target target) {
        return inventory.foreign().entrySet().stream()
                .filter(file -> bound.isEmpty() || mayHold(file.getKey(), target))
                .max(Comparator.comparing(file -> !Member.isReport(file.getKey().path())))
                .map(file -> {
                    Text reason = Text.of("binding.foreign", file.getKey().path(), file.getValue());
                    return new Binding.Unsure(
                            bound.isEmpty() ? reason : Text.of("binding.foreign-beside", reason),
                            Mends.running(file.getValue()));
                });
    }

    private boolean mayHold(SourceFile file, Target target) {
        boolean anotherLab = (bound.size() > 1 && !home.holds(file.path()))
                || (target.takesIntegersOnly() && Sideline.is(file.path()));
        return !isQuotation(file.path())
                && !anotherLab
                && isOnTopic(file, target)
                && IDENTIFIER
                        .matcher(file.text())
                        .results()
                        .map(name -> name.group())
                        .distinct()
                        .anyMatch(name -> mayName(name, file.path(), target));
    }

    /** Other code has "binary" and "extended" things of its own. */
    private static boolean isOnTopic(SourceFile file, Target target) {
        return !target.takesIntegersOnly()
                || Forms.any(
                        Word.in(file.path() + " " + file.text()), Word.GCD, Word.EUCLID, Word.INVERSE, Word.CONGRUENCE);
    }

    private Optional<Binding> inner(Target target) {
        for (SourceFile file : inventory.sources()) {
            // A student whose other tasks are plain Python functions nests only helpers.
            boolean onlyHelpers =
                    !file.extension().equals("java") && bound.stream().anyMatch(member -> !member.isScript());
            Optional<String> name = onlyHelpers || !home.holds(file.path())
                    ? Optional.empty()
                    : INNER_FUNCTION
                            .matcher(file.text())
                            .results()
                            .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                            .filter(each -> !isListed(each)
                                    && target.isNamedBy(each)
                                    && (target.forms().claim(Word.in(each)) == Claim.EXACT
                                            || target.conduct().isPlainChoice(Reading.natural(target.forms()))))
                            .findFirst();
            if (name.isPresent()) {
                return Optional.of(new Binding.Unsure(
                        Text.of("binding.or-a-score", Text.of("binding.inner-function", name.get(), file.path())),
                        Mends.naming(target, Mends.NOT_ATTEMPTED)));
            }
        }
        return Optional.empty();
    }

    /** Where the task's function is written down, but is no code: a student may switch it off to try the next one. */
    Optional<Text> switchedOff(Target target) {
        return inventory.sources().stream()
                .filter(file -> home.holds(file.path()) && !Member.isReport(file.path()))
                .flatMap(file -> DEFINITION
                        .matcher(file.text())
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> !isListed(name) && target.forms().claim(Word.in(name)) == Claim.EXACT)
                        .map(name -> Text.of("binding.switched-off", name, file.path())))
                .findFirst();
    }

    /** An archive of another subject, or one that lies beside its own unpacked file, hides no task. */
    private boolean mayBeThisLab(String unread) {
        String stem = "/" + unread.replaceFirst("\\.\\w+$", "");
        return home.holds(unread)
                && !Sideline.is(unread)
                && inventory.sources().stream()
                        .noneMatch(file -> stem.endsWith("/" + file.path().replaceFirst("\\.\\w+$", "")));
    }

    private Optional<Binding> refused() {
        return inventory.refusals().stream()
                .filter(refusal -> bound.isEmpty()
                        || mayBeThisLab(
                                refusal.arguments().isEmpty()
                                        ? ""
                                        : refusal.arguments().get(0).toString()))
                .findFirst()
                .map(refusal -> new Binding.Unsure(Text.of("binding.refused", refusal), null));
    }
}
