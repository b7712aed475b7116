package org.bezout.language.java.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bezout.call.Obstacle;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;

/** Puts together the program that a worker loads. */
final class Assembly {
    private Assembly() {}

    static Datum program(List<Source> sources, Compilation compilation) {
        List<Entry> entries = new ArrayList<>();
        List<Datum> units = new ArrayList<>();
        List<Datum> obstacles = new ArrayList<>(compilation.obstacles);
        for (Unit unit : compilation.units) {
            List<Entry> listed = new Listing(unit, units.size(), compilation).entries();
            Map<String, Datum> classes = new LinkedHashMap<>();
            for (ClassNode type : unit.classes()) {
                Source source = unit.source(type);
                try {
                    Datum classFile = new Datum.Bytes(Instrumenter.forWorker(unit, type));
                    classes.put(type.name.replace('/', '.'), Data.seq(Datum.of(source.index), classFile));
                } catch (MethodTooLargeException | ClassTooLargeException e) {
                    listed.removeIf(entry -> entry.source().equals(source));
                    obstacles.add(new Complaint(Obstacle.Kind.COMPILE_ERROR, source.path, 1, "code too large")
                            .obstacle(compilation.outline(source).declaredNames));
                }
            }
            entries.addAll(listed);
            units.add(new Datum.Struct(classes));
        }
        entries.sort(
                Comparator.<Entry>comparingInt(entry -> entry.source().index).thenComparingInt(Entry::line));
        return new Datum.Struct(Map.of(
                "files",
                        new Datum.Seq(sources.stream()
                                .map(source -> Datum.of(source.path))
                                .toList()),
                "units", new Datum.Seq(units),
                "targets",
                        new Datum.Seq(entries.stream()
                                .map(entry -> entry.target().datum())
                                .toList()),
                "listing",
                        new Datum.Struct(
                                Map.of("routines", routines(entries), "obstacles", new Datum.Seq(obstacles)))));
    }

    private static Datum routines(List<Entry> entries) {
        Map<String, List<Datum>> ids = new HashMap<>();
        for (int id = 0; id < entries.size(); id++) {
            ids.computeIfAbsent(entries.get(id).key(), key -> new ArrayList<>()).add(Datum.of(id));
        }
        return new Datum.Seq(entries.stream().map(entry -> entry.routine(ids)).toList());
    }
}
