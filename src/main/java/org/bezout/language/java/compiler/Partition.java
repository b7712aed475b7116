package org.bezout.language.java.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Divides sources into as few groups as can each be compiled with no two classes of one name. */
final class Partition {
    /** Sources to compile together. Those that are {@code owned} are listed from here, and the rest only serve them. */
    static final class Group {
        final Set<Source> members = new LinkedHashSet<>();
        final Set<Source> owned = new LinkedHashSet<>();

        /** Whose class each qualified name must mean; empty for the JDK's. */
        private final Map<String, Optional<Source>> meanings = new HashMap<>();

        private boolean agreesWith(Map<String, Optional<Source>> others) {
            return others.entrySet().stream()
                    .allMatch(other -> meanings.getOrDefault(other.getKey(), other.getValue())
                            .equals(other.getValue()));
        }
    }

    private final Map<Source, Outline> outlines;
    private final Map<Source, Map<String, Optional<Source>>> references = new HashMap<>();
    private final Map<String, List<Source>> bySimpleName = new TreeMap<>();

    Partition(Map<Source, Outline> outlines) {
        this.outlines = outlines;
        outlines.forEach((source, outline) -> {
            for (String type : outline.topLevelTypes) {
                bySimpleName.computeIfAbsent(type, name -> new ArrayList<>()).add(source);
            }
        });
    }

    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (Source source : outlines.keySet()) {
            Group needed = closure(source);
            Group home = groups.stream()
                    .filter(group -> group.agreesWith(needed.meanings))
                    .findFirst()
                    .orElse(needed);
            if (home.equals(needed)) {
                groups.add(needed);
            } else {
                home.members.addAll(needed.members);
                home.meanings.putAll(needed.meanings);
            }
            home.owned.add(source);
        }
        return groups;
    }

    /** The source and all that it needs, the nearest first. */
    Group closure(Source root) {
        Group group = new Group();
        Deque<Source> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Source source = waiting.remove();
            if (!group.members.contains(source) && group.agreesWith(declarations(source))) {
                group.members.add(source);
                group.meanings.putAll(declarations(source));
                references.computeIfAbsent(source, this::references).forEach((name, meaning) -> {
                    meaning.ifPresentOrElse(waiting::add, () -> group.meanings.putIfAbsent(name, meaning));
                });
            }
        }
        return group;
    }

    private Map<String, Optional<Source>> declarations(Source source) {
        Map<String, Optional<Source>> declared = new HashMap<>();
        for (String type : outline(source).topLevelTypes) {
            declared.put(outline(source).packageName + "." + type, Optional.of(source));
        }
        return declared;
    }

    /** For each name that the source mentions, the nearest file that declares it in a package within its sight. */
    private Map<String, Optional<Source>> references(Source source) {
        Outline outline = outline(source);
        Map<String, Optional<Source>> found = new TreeMap<>();
        bySimpleName.forEach((type, declarers) -> {
            if (!outline.mentioned.contains(type)) {
                return;
            }
            List<Source> nearestFirst = new ArrayList<>(declarers);
            nearestFirst.sort(Comparator.comparingInt(other -> distance(source, other)));
            for (Source other : nearestFirst) {
                String home = outline(other).packageName;
                if (home.equals(outline.packageName)) {
                    // Another lab's Stack or Vector must not hide the JDK's.
                    boolean foreign = !other.folder().equals(source.folder()) && inJdk(type);
                    found.putIfAbsent(home + "." + type, foreign ? Optional.empty() : Optional.of(other));
                } else if (outline.mentioned.contains(home.substring(home.lastIndexOf('.') + 1))) {
                    found.putIfAbsent(home + "." + type, Optional.of(other));
                }
            }
        });
        return found;
    }

    /** Folders to go up count for much more than folders to go down. */
    private static int distance(Source from, Source to) {
        String[] here = from.folder().split("/", -1);
        String[] there = to.folder().split("/", -1);
        int shared = Arrays.mismatch(here, there);
        if (shared < 0) {
            return from.equals(to) ? 0 : 1;
        }
        return 1000 * (here.length - shared) + there.length;
    }

    private static boolean inJdk(String type) {
        return Stream.of("lang", "util", "math")
                .anyMatch(home -> Object.class.getResource("/java/" + home + "/" + type + ".class") != null);
    }

    private Outline outline(Source source) {
        return Objects.requireNonNull(outlines.get(source));
    }
}
