package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Which of a unit's methods call which. */
final class CallGraph {
    private static final Pattern UNNAMED = Pattern.compile("\\$\\d");

    private final Unit unit;
    private final Map<Body, Set<Body>> callees = new HashMap<>();

    CallGraph(Unit unit) {
        this.unit = unit;
    }

    /** Whether the class is neither anonymous nor local. */
    static boolean isNamed(ClassNode type) {
        return !UNNAMED.matcher(type.name).find();
    }

    /** The start and all that it leads to, going on only through methods that are {@code passable}. */
    Set<Body> reach(Collection<Body> start, Predicate<Body> passable) {
        Set<Body> reached = new LinkedHashSet<>(start);
        Deque<Body> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            for (Body callee : callees(waiting.remove())) {
                if (passable.test(callee) && reached.add(callee)) {
                    waiting.add(callee);
                }
            }
        }
        return reached;
    }

    Set<Body> callees(Body caller) {
        return callees.computeIfAbsent(caller, this::find);
    }

    private Set<Body> find(Body caller) {
        Set<Body> found = new LinkedHashSet<>();
        for (MethodInsnNode call : caller.calls()) {
            Body callee = unit.resolve(call.owner, call.name, call.desc);
            if (callee == null) {
                continue;
            }
            found.add(callee);
            if (callee.isConstructor() && !isNamed(callee.owner())) {
                callee.owner().methods.forEach(method -> found.add(new Body(callee.owner(), method)));
            } else if (callee.is(ACC_ABSTRACT)) {
                found.addAll(implementations(callee));
            }
        }
        return found;
    }

    private List<Body> implementations(Body declared) {
        return unit.classes().stream()
                .filter(type -> unit.ancestry(type.name).contains(declared.owner()))
                .map(type -> unit.resolve(type.name, declared.method().name, declared.method().desc))
                .filter(Objects::nonNull)
                .toList();
    }
}
