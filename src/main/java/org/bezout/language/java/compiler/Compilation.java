package org.bezout.language.java.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Compiles as much of a submission as can be compiled, and says what became of the rest. */
final class Compilation {
    /** A student's copy of these would be at best redundant. */
    private static final Set<String> RESERVED = Set.of("org.bezout.api", "org.bezout.wire", "org.bezout.worker");

    final List<Unit> units = new ArrayList<>();
    final List<Datum> obstacles = new ArrayList<>();

    private final Javac javac;
    private final Map<Source, Outline> outlines = new LinkedHashMap<>();
    private final Map<Source, Complaint> unparsed = new LinkedHashMap<>();
    private final Map<Source, Complaint> erasedImports = new HashMap<>();
    private final Partition partition;

    /** The first parse, while it still stands for the sources, so that a sound submission takes a single run. */
    private Javac.@Nullable Run untouched;

    Compilation(Javac javac, List<Source> sources) {
        this.javac = javac;
        Javac.Run run = javac.new Run(sources);
        untouched = run.errors().isEmpty() ? run : null;
        run.outlines.forEach((source, outline) -> {
            if (!RESERVED.contains(outline.packageName)) {
                outlines.put(source, prepare(source, outline, run));
            }
        });
        partition = new Partition(outlines);
        unparsed.forEach(this::report);
        for (Partition.Group group : partition.groups()) {
            compile(group);
        }
    }

    private Outline prepare(Source source, Outline first, Javac.Run run) {
        Outline outline = first;
        if (!run.errors(source).isEmpty() || outline.hasImplicitClass()) {
            untouched = null;
            // A diagnostic finds its line in the source's text, which is about to change.
            Complaint asWritten = run.errors(source).isEmpty() ? null : Complaint.of(source, run.errors(source));
            source.wrap();
            Javac.Run wrapped = javac.new Run(List.of(source));
            Outline inClass = Objects.requireNonNull(wrapped.outlines.get(source));
            if (!wrapped.errors().isEmpty()) {
                boolean classless = first.topLevelTypes.isEmpty() || first.hasImplicitClass();
                unparsed.put(
                        source, classless || asWritten == null ? Complaint.of(source, wrapped.errors()) : asWritten);
                return classless ? inClass : first;
            }
            outline = inClass;
        }
        if (source.suspend(outline.finals())) {
            untouched = null;
        }
        return outline;
    }

    private void compile(Partition.Group group) {
        Map<Source, Complaint> lost = new HashMap<>(unparsed);
        List<Source> sources = new ArrayList<>(group.members);
        sources.sort(Comparator.comparingInt(source -> source.index));
        sources.removeAll(lost.keySet());
        while (!Collections.disjoint(sources, group.owned)) {
            Javac.Run run = untouched != null
                            && List.copyOf(untouched.outlines.keySet()).equals(sources)
                    ? untouched
                    : javac.new Run(sources);
            untouched = null;
            Map<Javac.ClassFile, Source> classes = run.generate();
            if (run.errors().isEmpty()) {
                units.add(new Unit(classes, group.owned));
                return;
            }
            if (!repair(sources, run)) {
                Map<Source, Complaint> failed = failures(sources, run, lost);
                failed.forEach((source, complaint) -> {
                    if (group.owned.contains(source)) {
                        report(source, complaint);
                    }
                });
                lost.putAll(failed);
                sources.removeAll(failed.keySet());
            }
        }
    }

    /** Backports later Java, or takes out imports that cannot be met, or else puts back the words {@code final}. */
    private boolean repair(List<Source> sources, Javac.Run run) {
        boolean repaired = false;
        for (Source source : sources) {
            repaired |= Backports.apply(source, run.errors(source));
        }
        if (repaired) {
            return true;
        }
        for (Source source : sources) {
            for (Diagnostic<? extends JavaFileObject> error : run.errors(source)) {
                for (Source.Span span : List.copyOf(outline(source).imports.keySet())) {
                    if (span.start() <= error.getPosition() && error.getPosition() < span.end()) {
                        String name =
                                Objects.requireNonNull(outline(source).imports.remove(span));
                        erasedImports.putIfAbsent(source, Complaint.ofImport(source, error, name));
                        source.erase(span);
                        repaired = true;
                    }
                }
            }
        }
        if (!repaired) {
            for (Source source : sources) {
                repaired |= !run.errors(source).isEmpty() && source.suspend(List.of());
            }
        }
        return repaired;
    }

    private Map<Source, Complaint> failures(List<Source> sources, Javac.Run run, Map<Source, Complaint> lost) {
        Map<Source, Complaint> failed = new LinkedHashMap<>();
        for (Source source : sources) {
            List<Diagnostic<? extends JavaFileObject>> errors = run.errors(source);
            if (!errors.isEmpty()) {
                failed.put(source, complaint(source, errors, lost));
            }
        }
        if (failed.isEmpty()) {
            sources.forEach(source -> failed.put(source, Complaint.of(source, run.errors())));
        }
        return failed;
    }

    /** A name that cannot be found is blamed on the lost file, or the import, that would have given it. */
    private Complaint complaint(
            Source source, List<Diagnostic<? extends JavaFileObject>> errors, Map<Source, Complaint> lost) {
        Complaint own = Complaint.of(source, errors);
        if (errors.stream().noneMatch(Complaint::isUnknownName)) {
            return own;
        }
        return partition.closure(source).members.stream()
                .map(lost::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(erasedImports.getOrDefault(source, own));
    }

    private void report(Source source, Complaint complaint) {
        obstacles.add(complaint.obstacle(outline(source).declaredNames));
    }

    Outline outline(Source source) {
        return Objects.requireNonNull(outlines.get(source));
    }
}
