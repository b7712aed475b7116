package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method of the student's, and what its own instructions show. */
record Body(ClassNode owner, MethodNode method) {
    private static final Pattern READING = Pattern.compile(
            "java/util/Scanner\\.(next|hasNext|tokens|find).*" + "|java/(io/\\w+|lang/IO)\\.(read.*|lines|nextToken)");

    private static final Set<String> REDUCTIONS = Set.of("mod", "remainder", "floorMod");
    private static final Set<String> DIVISIONS = Set.of("divide", "divideAndRemainder", "floorDiv", "shiftRight");
    private static final Pattern MUTABLE =
            Pattern.compile("Ljava/(?:util/\\w*(?:List|Map|Set|Stack|Deque|Queue|Vector)|lang/StringBu\\w+);");

    // A record's generated equals and hashCode are slow to link in a cold JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Body body && method.equals(body.method);
    }

    @Override
    public int hashCode() {
        return method.hashCode();
    }

    boolean is(int flags) {
        return Code.is(method.access, flags);
    }

    boolean isConstructor() {
        return method.name.equals("<init>");
    }

    /** The name and the parameters' descriptors, which an override shares. */
    String signature() {
        return method.name + method.desc.substring(0, method.desc.indexOf(')') + 1);
    }

    /** How the worker finds it. */
    String reference() {
        return owner.name.replace('/', '.') + "#" + signature();
    }

    /** The calls that it makes, with its lambdas and method references as calls too. */
    List<MethodInsnNode> calls() {
        List<MethodInsnNode> calls = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            Handle handle = Code.referenced(instruction);
            if (handle != null) {
                calls.add(MethodReferences.call(handle));
            } else if (instruction instanceof MethodInsnNode call) {
                calls.add(call);
            }
        }
        return calls;
    }

    boolean hasLoop() {
        return !Code.backwardBranches(method).isEmpty();
    }

    boolean divides() {
        return code().stream()
                .anyMatch(instruction -> (instruction.getOpcode() >= IDIV && instruction.getOpcode() <= DREM)
                        || (instruction.getOpcode() >= ISHR && instruction.getOpcode() <= LUSHR)
                        || (instruction instanceof MethodInsnNode call
                                && (REDUCTIONS.contains(call.name) || DIVISIONS.contains(call.name))));
    }

    static boolean takesRemainder(AbstractInsnNode instruction) {
        return instruction.getOpcode() == IREM
                || instruction.getOpcode() == LREM
                || (instruction instanceof MethodInsnNode call && REDUCTIONS.contains(call.name));
    }

    boolean readsInput() {
        return calls().stream().anyMatch(Body::reads);
    }

    static boolean reads(MethodInsnNode call) {
        return READING.matcher(call.owner + "." + call.name).matches() || FileOpenings.reads(call);
    }

    /** Whether it may leave something in a static field of the student's, for a later call to find. */
    boolean keepsState() {
        List<AbstractInsnNode> code = code();
        boolean storesInArrays = code.stream()
                .anyMatch(instruction -> instruction.getOpcode() >= IASTORE && instruction.getOpcode() <= SASTORE);
        return code.stream()
                .anyMatch(instruction -> instruction instanceof FieldInsnNode field
                        && !field.owner.startsWith("java/")
                        && !field.name.startsWith("$")
                        && (field.getOpcode() == PUTSTATIC
                                || (field.getOpcode() == GETSTATIC
                                        && (MUTABLE.matcher(field.desc).matches()
                                                || (storesInArrays && field.desc.startsWith("["))))));
    }

    boolean readsFields() {
        return code().stream().anyMatch(instruction -> instruction.getOpcode() == GETFIELD);
    }

    boolean readsFieldsOf(ClassNode type) {
        return code().stream()
                .anyMatch(instruction ->
                        instruction.getOpcode() == GETFIELD && ((FieldInsnNode) instruction).owner.equals(type.name));
    }

    boolean readsFirstParameter() {
        int slot = is(ACC_STATIC) ? 0 : 1;
        return !method.desc.startsWith("()")
                && code().stream().anyMatch(instruction -> instruction instanceof VarInsnNode load && load.var == slot);
    }

    /** Whether it works something out, as opposed to storing what it is given. */
    boolean computes() {
        return hasLoop()
                || calls().stream()
                        .anyMatch(call -> call.owner.equals(Code.BIG_INTEGER) && call.getOpcode() == INVOKEVIRTUAL);
    }

    boolean isGetter() {
        List<AbstractInsnNode> code = code();
        return method.desc.startsWith("()")
                && ((code.size() == 3 && code.get(1).getOpcode() == GETFIELD)
                        || (code.size() == 2 && code.get(0).getOpcode() == GETSTATIC));
    }

    /** Whether it only throws, returns null or nothing, or leaves the task to the default in {@code Solution}. */
    boolean isStub() {
        List<AbstractInsnNode> code = code();
        if (code.isEmpty()
                || code.stream()
                        .anyMatch(instruction -> !Code.targets(instruction).isEmpty())) {
            return code.isEmpty();
        }
        boolean delegates = calls().size() == 1
                && calls().get(0).getOpcode() == INVOKESPECIAL
                && calls().get(0).owner.equals(SolutionMethods.INTERFACE);
        return delegates
                || code.size() == 1
                || (code.size() == 2 && code.get(0).getOpcode() == ACONST_NULL)
                || (code.get(code.size() - 1).getOpcode() == ATHROW && method.tryCatchBlocks.isEmpty());
    }

    private List<AbstractInsnNode> code() {
        return Arrays.stream(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
    }
}
