package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.TOP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.worker.Keyboard;
import org.bezout.worker.Meter;
import org.bezout.worker.Places;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes a method count a step on entry and at each backward branch, and keep the depth of calls. */
final class Steps {
    private static final String METER = Type.getInternalName(Meter.class);

    private Steps() {}

    static void count(ClassNode type, MethodNode method, int file) {
        boolean generated = Code.is(method.access, ACC_SYNTHETIC) && !method.name.startsWith("lambda$");
        if (generated || method.instructions.size() == 0) {
            return;
        }
        // Each method remembers its own depth, which is then right again after an exception has skipped some returns.
        int depth = method.maxLocals++;
        boolean initialiser = method.name.equals("<clinit>");
        InsnList code = method.instructions;
        Set<AbstractInsnNode> backward = Code.backwardBranches(method);
        Map<LabelNode, Integer> lines = new HashMap<>();
        int line = 0;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
                lines.put(number.start, line);
            } else if (instruction instanceof FrameNode frame) {
                declare(frame, depth);
            } else if (backward.contains(instruction)) {
                int head = lines.getOrDefault(Code.targets(instruction).get(0), line);
                code.insertBefore(
                        instruction,
                        Code.list(Code.constant(Places.of(file, head)), Code.hook(Meter.class, "step", "(I)V")));
            } else if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() <= RETURN) {
                code.insertBefore(instruction, leave(type, depth, initialiser));
            }
        }
        watchHandlers(method, depth);
        code.insert(Code.list(
                Code.constant(Places.of(file, Code.firstLine(method))),
                Code.hook(Meter.class, "enter", "(I)I"),
                new VarInsnNode(ISTORE, depth)));
        if (initialiser) {
            code.insert(Code.hook(Meter.class, "initialiserStarts", "()V"));
        }
    }

    private static InsnList leave(ClassNode type, int depth, boolean initialiser) {
        InsnList code = Code.list(new VarInsnNode(ILOAD, depth), Code.op(ICONST_1), Code.op(ISUB), setDepth());
        if (initialiser) {
            code.add(Code.constant(Type.getObjectType(type.name)));
            code.add(Code.hook(Meter.class, "initialiserEnds", "(Ljava/lang/Class;)V"));
        }
        return code;
    }

    private static void watchHandlers(MethodNode method, int depth) {
        Set<LabelNode> handlers = new HashSet<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (handlers.add(block.handler)) {
                AbstractInsnNode first = block.handler;
                while (first.getOpcode() < 0) {
                    first = first.getNext();
                }
                InsnList code = Code.list(new VarInsnNode(ILOAD, depth), setDepth());
                if (block.type != null) {
                    code.add(Code.op(DUP));
                    code.add(Code.hook(Keyboard.class, "caught", "(Ljava/lang/Throwable;)V"));
                }
                method.instructions.insertBefore(first, code);
            }
        }
    }

    private static AbstractInsnNode setDepth() {
        return new FieldInsnNode(PUTSTATIC, METER, "depth", "I");
    }

    private static void declare(FrameNode frame, int slot) {
        List<Object> locals = new ArrayList<>(frame.local);
        int used = 0;
        for (Object local : locals) {
            used += local.equals(LONG) || local.equals(DOUBLE) ? 2 : 1;
        }
        locals.addAll(Collections.nCopies(slot - used, TOP));
        locals.add(INTEGER);
        frame.local = locals;
    }
}
