package org.bezout.language.java.compiler;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads class files and makes instructions. */
final class Code {
    static final String BIG_INTEGER = "java/math/BigInteger";

    private static final int MAJOR_VERSION_AT = 6;

    /** A call that instrumentation added, which later passes leave alone. */
    static final class Added extends MethodInsnNode {
        Added(int opcode, String owner, String name, String descriptor) {
            super(opcode, owner, name, descriptor, false);
        }
    }

    private Code() {}

    static ClassNode read(byte[] classFile) {
        // ASM refuses versions that are newer than itself, though what javac makes of a lab does not change.
        ByteBuffer header = ByteBuffer.wrap(classFile.clone());
        int version = header.getShort(MAJOR_VERSION_AT);
        header.putShort(MAJOR_VERSION_AT, (short) Opcodes.V17);
        ClassNode type = new ClassNode();
        new ClassReader(header.array()).accept(type, ClassReader.EXPAND_FRAMES);
        type.version = version;
        return type;
    }

    static byte[] write(ClassNode type) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    static AbstractInsnNode hook(Class<?> owner, String name, String descriptor) {
        return new Added(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor);
    }

    static AbstractInsnNode constant(Object value) {
        return new LdcInsnNode(value);
    }

    static AbstractInsnNode op(int opcode) {
        return new InsnNode(opcode);
    }

    static InsnList list(AbstractInsnNode... instructions) {
        InsnList list = new InsnList();
        for (AbstractInsnNode instruction : instructions) {
            list.add(instruction);
        }
        return list;
    }

    /** Moves values from the top of the stack into the locals from {@code slot} on. */
    static InsnList store(int slot, Type... types) {
        InsnList list = new InsnList();
        for (int i = 0; i < types.length; i++) {
            list.insert(new VarInsnNode(types[i].getOpcode(Opcodes.ISTORE), slot + 2 * i));
        }
        return list;
    }

    /** Puts back what {@link #store} took. */
    static InsnList load(int slot, Type... types) {
        InsnList list = new InsnList();
        for (int i = 0; i < types.length; i++) {
            list.add(new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), slot + 2 * i));
        }
        return list;
    }

    static boolean is(int access, int flags) {
        return (access & flags) != 0;
    }

    /** The branches that go back: one for each pass of a loop. */
    static Set<AbstractInsnNode> backwardBranches(MethodNode method) {
        Set<LabelNode> passed = new HashSet<>();
        Set<AbstractInsnNode> branches = new HashSet<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LabelNode label) {
                passed.add(label);
            } else if (!Collections.disjoint(passed, targets(instruction))) {
                branches.add(instruction);
            }
        }
        return branches;
    }

    static List<LabelNode> targets(AbstractInsnNode instruction) {
        if (instruction instanceof JumpInsnNode jump) {
            return List.of(jump.label);
        } else if (instruction instanceof TableSwitchInsnNode table) {
            return Stream.concat(Stream.of(table.dflt), table.labels.stream()).toList();
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(Stream.of(lookup.dflt), lookup.labels.stream()).toList();
        }
        return List.of();
    }

    static int firstLine(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode line) {
                return line.line;
            }
        }
        return 1;
    }

    /** The method that a lambda or a method reference stands for, if the instruction makes one. */
    static @Nullable Handle referenced(AbstractInsnNode instruction) {
        return instruction instanceof InvokeDynamicInsnNode dynamic
                        && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                ? (Handle) dynamic.bsmArgs[1]
                : null;
    }
}
