package org.bezout.language.java.compiler;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/** An instruction that may be rewritten, and its packed place in the submission. */
record Site(ClassNode type, MethodNode method, AbstractInsnNode instruction, int place) {
    /** The first local after the method's own and the one that {@link Steps} takes. */
    int spare() {
        return method.maxLocals + 1;
    }

    void before(InsnList... parts) {
        for (InsnList part : parts) {
            method.instructions.insertBefore(instruction, part);
        }
    }

    void replace(AbstractInsnNode... instructions) {
        before(Code.list(instructions));
        method.instructions.remove(instruction);
    }
}
