package org.bezout.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.call.Program;
import org.bezout.call.Routine;
import org.bezout.form.Claim;
import org.bezout.intake.SourceFile;
import org.bezout.text.Text;

/**
 * A submission, loaded.
 *
 * @param sources the files that the programs were loaded from
 * @param foreign files of code in languages that no worker runs, each with its language's name
 * @param refusals why parts of it were not read
 */
public record Inventory(
        List<Program> programs, List<SourceFile> sources, Map<SourceFile, String> foreign, List<Text> refusals) {
    private static final int MAX_ERRORS = 10;

    public List<Obstacle> obstacles() {
        return programs.stream()
                .flatMap(program -> program.obstacles().stream())
                .toList();
    }

    /** The compiler's words, if code that could be this lab's was lost to them and nothing else is in doubt. */
    public Optional<String> compileErrors(List<Target> targets) {
        List<Obstacle> errors = obstacles().stream()
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.COMPILE_ERROR)
                .filter(obstacle -> obstacle.place() == null
                        || !Member.isReport(obstacle.place().file()))
                .toList();
        boolean lostATask = errors.stream()
                .flatMap(error -> error.names().stream())
                .anyMatch(name -> targets.stream().anyMatch(target -> target.isNamedBy(name)));
        boolean otherDoubts = !foreign.isEmpty()
                || !refusals.isEmpty()
                || obstacles().stream().anyMatch(obstacle -> obstacle.kind() != Obstacle.Kind.COMPILE_ERROR)
                || members().stream()
                        .filter(member -> !member.routine().stub())
                        .anyMatch(member -> targets.stream()
                                .anyMatch(target -> member.claim(target).atLeast(Claim.FAMILY)
                                        || (member.routine().loops()
                                                && !member.isScript()
                                                && (member.isSuggestedFor(target) || !lostATask))));
        return errors.isEmpty() || otherDoubts
                ? Optional.empty()
                : Optional.of(errors.stream()
                        .limit(MAX_ERRORS)
                        .map(Inventory::describe)
                        .collect(Collectors.joining("\n")));
    }

    /** The obstacle's words, led by its place unless they give it. */
    public static String describe(Obstacle obstacle) {
        Place place = obstacle.place();
        if (place == null || obstacle.words().contains(place.file())) {
            return obstacle.words();
        }
        return place.file() + (place.cell() > 0 ? "[" + place.cell() + "]" : "") + ":" + place.line() + ": "
                + obstacle.words();
    }

    List<Member> members() {
        Map<String, HostFile> hosts = new HashMap<>();
        sources.forEach(file -> hosts.putIfAbsent(file.path(), new HostFile(file.path(), file.text())));
        List<Member> members = new ArrayList<>();
        for (Program program : programs) {
            Calls calls = new Calls(program.routines());
            for (Routine routine : program.routines()) {
                HostFile host = hosts.computeIfAbsent(routine.place().file(), path -> new HostFile(path, ""));
                members.add(new Member(program, routine, host, calls));
            }
        }
        return members;
    }
}
