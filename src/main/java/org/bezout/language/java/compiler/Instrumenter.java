package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import org.bezout.worker.Places;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a class so that it reports to the worker's hooks and can reach nothing else that matters. */
public final class Instrumenter {
    /** Tracing makes code several times longer, and a method has 64 KB. Longer ones than this are tables. */
    private static final int MAX_TRACED_INSTRUCTIONS = 3000;

    private Instrumenter() {}

    /** Adds only the counting of steps, to code that is trusted. */
    public static byte[] countingSteps(byte[] classFile) {
        ClassNode type = Code.read(classFile);
        type.methods.forEach(method -> Steps.count(type, method, 0));
        return Code.write(type);
    }

    static byte[] forWorker(Unit unit, ClassNode type) {
        int file = unit.source(type).index;
        MethodReferences.spellOut(unit, type);
        addInitialiser(type);
        for (MethodNode method : type.methods) {
            boolean traced = method.instructions.size() <= MAX_TRACED_INSTRUCTIONS;
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (!(instruction instanceof Code.Added)) {
                    Site site = new Site(type, method, instruction, Places.of(file, line));
                    if (traced) {
                        Tracing.trace(site);
                    }
                    Guards.guard(unit, site);
                }
            }
            // Last, so that its own instructions are neither traced nor guarded.
            Steps.count(type, method, file);
        }
        return Code.write(type);
    }

    /** The worker learns from an initialiser that a class's static fields can be read. */
    private static void addInitialiser(ClassNode type) {
        if (type.fields.stream().anyMatch(field -> Code.is(field.access, ACC_STATIC))
                && type.methods.stream().noneMatch(method -> method.name.equals("<clinit>"))) {
            MethodNode initialiser = new MethodNode(ACC_STATIC, "<clinit>", "()V", null, null);
            initialiser.visitInsn(RETURN);
            type.methods.add(initialiser);
        }
    }
}
