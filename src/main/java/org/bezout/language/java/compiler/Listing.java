package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VARARGS;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bezout.call.Parameter;
import org.bezout.worker.Target;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what can be called in a unit. */
final class Listing {
    private static final Set<String> BOILERPLATE =
            Set.of("toString()", "hashCode()", "equals(Ljava/lang/Object;)", "<clinit>()");
    private static final int MAX_CONSTRUCTORS = 4;

    private final Unit unit;
    private final int index;
    private final Compilation compilation;
    private final CallGraph graph;
    private final ScriptConstants constants;
    private final Map<Body, Boolean> reading = new HashMap<>();
    private final Map<Body, Boolean> stateful = new HashMap<>();

    Listing(Unit unit, int index, Compilation compilation) {
        this.unit = unit;
        this.index = index;
        this.compilation = compilation;
        graph = new CallGraph(unit);
        constants = new ScriptConstants(unit);
    }

    /** In the order of the sources. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (ClassNode type : unit.classes()) {
            if (unit.owns(type) && CallGraph.isNamed(type)) {
                for (Body body : members(type)) {
                    if (body.is(ACC_STATIC)) {
                        entries.add(entry(type, null, body));
                    } else if (!Code.is(type.access, ACC_ABSTRACT)) {
                        List<Body> constructors = constructors(type, body);
                        constructors.forEach(constructor -> entries.add(entry(type, constructor, body)));
                        if (isBetterUnconstructed(type, body, constructors)) {
                            entries.add(entry(type, null, body));
                        }
                    }
                }
            }
        }
        return entries;
    }

    /** The class's own routines, and those that it inherits and that are not listed where they are declared. */
    private List<Body> members(ClassNode type) {
        Map<String, Body> members = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (ClassNode ancestor : unit.ancestry(type.name)) {
            for (MethodNode method : ancestor.methods) {
                Body body = new Body(ancestor, method);
                if (body.is(ACC_SYNTHETIC) || !seen.add(body.signature()) || !isRoutine(body)) {
                    continue;
                }
                boolean inherited = !body.is(ACC_STATIC)
                        && !body.isConstructor()
                        && (Code.is(ancestor.access, ACC_ABSTRACT) || declared(type, body) != null);
                if (ancestor.equals(type) || inherited) {
                    members.put(body.signature(), body);
                }
            }
        }
        return List.copyOf(members.values());
    }

    private boolean isRoutine(Body body) {
        boolean inEnum = Code.is(body.owner().access, ACC_ENUM);
        if (body.isConstructor()) {
            return !inEnum
                    && graph.reach(List.of(body), callee -> true).stream().anyMatch(this::works);
        }
        return !body.is(ACC_SYNTHETIC | ACC_ABSTRACT | ACC_NATIVE)
                && CallGraph.isNamed(body.owner())
                && !BOILERPLATE.contains(body.signature())
                && !(inEnum && Set.of("values()", "valueOf(Ljava/lang/String;)").contains(body.signature()))
                && (isMain(body) || !body.isGetter());
    }

    private boolean works(Body body) {
        return body.computes() || graph.callees(body).contains(body);
    }

    private static boolean isMain(Body body) {
        String descriptor = body.method().desc;
        return body.method().name.equals("main")
                && (descriptor.equals("()V") || descriptor.equals("([Ljava/lang/String;)V"));
    }

    /** The method of {@code Solution} that this one overrides in the class. */
    private @Nullable Method declared(ClassNode type, Body body) {
        boolean solution = unit.ancestry(type.name).stream()
                .anyMatch(ancestor -> ancestor.interfaces.contains(SolutionMethods.INTERFACE));
        return solution ? SolutionMethods.overriddenBy(body) : null;
    }

    /** The ways to make a receiver: each is a routine of its own when the method's answer can depend on it. */
    private List<Body> constructors(ClassNode type, Body body) {
        if (body.isConstructor()) {
            return List.of(body);
        }
        List<Body> all = type.methods.stream()
                .map(method -> new Body(type, method))
                .filter(other -> other.isConstructor() && !other.is(ACC_SYNTHETIC))
                .filter(other -> !other.method().desc.equals("(L" + type.name + ";)V"))
                .sorted(Comparator.comparingInt(other -> parameters(other).size()))
                .toList();
        if (isMain(body)) {
            return all.stream()
                    .filter(other -> parameters(other).isEmpty())
                    .limit(1)
                    .toList();
        }
        boolean stateful = declared(type, body) == null
                && !Code.is(type.access, ACC_ENUM)
                && graph.reach(List.of(body), callee -> true).stream().anyMatch(Body::readsFields);
        return all.subList(0, Math.min(all.size(), stateful ? MAX_CONSTRUCTORS : 1));
    }

    /** Whether a method that uses no field is behind a constructor that asks for something or opens a window. */
    private boolean isBetterUnconstructed(ClassNode type, Body body, List<Body> constructors) {
        boolean window = type.superName.matches("javax/swing/J(Frame|Panel|Dialog)|java/awt/(Frame|Panel)");
        return (window || type.superName.equals("java/lang/Object"))
                && body.owner().equals(type)
                && !body.isConstructor()
                && !isMain(body)
                && declared(type, body) == null
                && constructors.stream()
                        .allMatch(constructor -> window
                                || !parameters(constructor).isEmpty()
                                || graph.reach(List.of(constructor), callee -> true).stream()
                                        .anyMatch(Body::hasLoop)
                                || readsInput(type, List.of(constructor)))
                && graph.reach(List.of(body), callee -> true).stream().noneMatch(part -> part.readsFieldsOf(type));
    }

    private List<Parameter> parameters(Body body) {
        ClassNode type = body.owner();
        if (body.isConstructor() && Code.is(type.access, ACC_ENUM)) {
            return List.of();
        }
        boolean takesOuter = body.isConstructor()
                && type.innerClasses.stream()
                        .anyMatch(inner -> inner.name.equals(type.name) && !Code.is(inner.access, ACC_STATIC));
        return Shapes.of(unit, body, takesOuter ? 1 : 0);
    }

    private Entry entry(ClassNode type, @Nullable Body constructor, Body body) {
        List<Body> start = constructor == null ? List.of(body) : List.of(body, constructor);
        boolean script = isMain(body);
        boolean readsInput = readsInput(type, start);
        Set<String> uses = new TreeSet<>();
        boolean loops = false;
        for (Body part : graph.reach(List.of(body), callee -> !isRoutine(callee))) {
            loops |= part.hasLoop() || graph.callees(part).contains(body);
            graph.callees(part).forEach(callee -> uses.add(key(callee)));
        }
        Method declared = declared(type, body);
        List<Parameter> parameters = script ? new ArrayList<>() : parameters(constructor, body, declared);
        Set<Body> reached = graph.reach(start, callee -> true);
        List<ScriptConstants.Constant> settable = script
                ? constants.of(body)
                : (readsInput || declared != null || body.isConstructor() || body.is(ACC_VARARGS))
                        ? List.of()
                        : FieldInputs.of(
                                unit,
                                body,
                                graph.reach(List.of(body), callee -> true),
                                !parameters.isEmpty(),
                                constructor != null && parameters(constructor).isEmpty());
        settable.forEach(each -> parameters.add(each.parameter()));
        String className = type.name.substring(type.name.lastIndexOf('/') + 1).replace('$', '.');
        Source source = unit.source(body.owner());
        return new Entry(
                key(body),
                body.isConstructor() ? className : className + "." + body.method().name,
                source,
                compilation.outline(source).declarationLine(body.method().name, Code.firstLine(body.method())),
                parameters,
                uses,
                body.is(ACC_PRIVATE),
                loops,
                readsInput || (script && body.readsFirstParameter()),
                body.isStub() && !script,
                declared == null ? null : SolutionMethods.task(declared),
                body.divides(),
                new Target(
                        index,
                        constructor == null ? "" : constructor.reference(),
                        body.isConstructor() ? "" : body.reference(),
                        script,
                        script
                                || readsInput
                                || !settable.isEmpty()
                                || reached.stream().anyMatch(part -> stateful.computeIfAbsent(part, Body::keepsState)),
                        settable.stream().map(ScriptConstants.Constant::field).toList()));
    }

    private List<Parameter> parameters(@Nullable Body constructor, Body body, @Nullable Method declared) {
        List<Parameter> all = new ArrayList<>();
        if (constructor != null && !body.isConstructor()) {
            all.addAll(parameters(constructor));
        }
        List<Parameter> own = parameters(body);
        for (int i = 0; i < own.size(); i++) {
            String name = declared == null ? own.get(i).name() : declared.getParameters()[i].getName();
            all.add(new Parameter(name, own.get(i).shape(), own.get(i).width(), false));
        }
        return all;
    }

    private boolean readsInput(ClassNode type, List<Body> start) {
        List<Body> run = new ArrayList<>(start);
        Body initialiser = unit.resolve(type.name, "<clinit>", "()V");
        if (initialiser != null) {
            run.add(initialiser);
        }
        return graph.reach(run, callee -> true).stream()
                .anyMatch(body -> reading.computeIfAbsent(body, Body::readsInput));
    }

    private String key(Body body) {
        return unit.source(body.owner()).index + " " + body.reference();
    }
}
