package org.bezout.language.java.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.call.Parameter;
import org.bezout.call.Parameter.Shape;
import org.bezout.call.Parameter.Width;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/** Reads from a declared type what a parameter can take. */
final class Shapes extends SignatureVisitor {
    private static final Set<String> LISTS = Set.of(
            "Iterable",
            "Collection",
            "List",
            "ArrayList",
            "LinkedList",
            "Vector",
            "Stack",
            "Queue",
            "Deque",
            "ArrayDeque",
            "Map$Entry",
            "AbstractMap$SimpleEntry");
    private static final Map<String, Width> NUMBERS = Map.ofEntries(
            Map.entry("B", Width.INT),
            Map.entry("Byte", Width.INT),
            Map.entry("S", Width.INT),
            Map.entry("Short", Width.INT),
            Map.entry("I", Width.INT),
            Map.entry("Integer", Width.INT),
            Map.entry("F", Width.INT),
            Map.entry("Float", Width.INT),
            Map.entry("J", Width.LONG),
            Map.entry("Long", Width.LONG),
            Map.entry("D", Width.LONG),
            Map.entry("Double", Width.LONG),
            Map.entry("BigInteger", Width.UNBOUNDED),
            Map.entry("BigDecimal", Width.UNBOUNDED),
            Map.entry("Number", Width.UNBOUNDED));
    private static final Set<String> HOLDERS = Set.of("AtomicInteger", "AtomicLong", "AtomicReference");
    private static final String OWN = "own class";

    private final Unit unit;
    private int nesting;

    /** The innermost type: a primitive's letter, a JDK class's simple name, or {@link #OWN}. */
    private @Nullable String element;

    private Shapes(Unit unit) {
        super(Opcodes.ASM9);
        this.unit = unit;
    }

    /** The parameters that the student wrote, which leaves out those that the compiler put in front. */
    static List<Parameter> of(Unit unit, Body body, int added) {
        MethodNode method = body.method();
        List<Shapes> types = new ArrayList<>();
        new SignatureReader(method.signature == null ? method.desc : method.signature)
                .accept(new SignatureVisitor(Opcodes.ASM9) {
                    @Override
                    public SignatureVisitor visitParameterType() {
                        types.add(new Shapes(unit));
                        return types.get(types.size() - 1);
                    }
                });
        List<ParameterNode> names = method.parameters == null ? List.of() : method.parameters;
        List<Parameter> parameters = new ArrayList<>();
        for (int i = added; i < names.size(); i++) {
            parameters.add(types.get(i + types.size() - names.size()).parameter(names.get(i).name, false));
        }
        return parameters;
    }

    static Parameter ofConstant(Unit unit, String name, String signature) {
        Shapes type = new Shapes(unit);
        new SignatureReader(signature).acceptType(type);
        return type.parameter(name, true);
    }

    private Parameter parameter(String name, boolean optional) {
        String inner = element == null ? "Object" : element;
        return new Parameter(name, shape(inner), NUMBERS.getOrDefault(inner, Width.UNBOUNDED), optional);
    }

    private Shape shape(String inner) {
        Shape single = NUMBERS.containsKey(inner)
                ? Shape.INTEGER
                : switch (inner) {
                    case "String", "CharSequence" -> Shape.TEXT;
                    case "Object" -> Shape.ANY;
                    default -> inner.equals(OWN) || HOLDERS.contains(inner) ? Shape.OBJECT : Shape.OTHER;
                };
        if (nesting == 0 || single == Shape.OTHER) {
            return single;
        }
        // A list of the student's objects is most often a list of pairs.
        return nesting > 1 || inner.equals(OWN) ? Shape.MATRIX : Shape.LIST;
    }

    @Override
    public SignatureVisitor visitArrayType() {
        nesting += element == null ? 1 : 0;
        return this;
    }

    @Override
    public void visitBaseType(char descriptor) {
        reach(String.valueOf(descriptor));
    }

    @Override
    public void visitTypeVariable(String name) {
        reach("Object");
    }

    @Override
    public void visitClassType(String name) {
        String simple = unit.has(name) ? OWN : name.substring(name.lastIndexOf('/') + 1);
        if (element == null && LISTS.contains(simple)) {
            nesting++;
        } else {
            reach(simple);
        }
    }

    private void reach(String innermost) {
        element = element == null ? innermost : element;
    }
}
