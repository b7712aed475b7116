package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Turns a reference to a library method into one to a new method that calls it, which is then rewritten as usual. */
final class MethodReferences {
    private MethodReferences() {}

    static void spellOut(Unit unit, ClassNode type) {
        for (MethodNode method : List.copyOf(type.methods)) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                line = instruction instanceof LineNumberNode number ? number.line : line;
                Handle handle = Code.referenced(instruction);
                if (handle != null && unit.library(handle.getOwner(), handle.getName(), handle.getDesc()) != null) {
                    InvokeDynamicInsnNode dynamic = (InvokeDynamicInsnNode) instruction;
                    MethodNode caller = caller("reference$" + type.methods.size(), handle, dynamic, line);
                    type.methods.add(caller);
                    dynamic.bsmArgs = dynamic.bsmArgs.clone();
                    dynamic.bsmArgs[1] = new Handle(
                            H_INVOKESTATIC, type.name, caller.name, caller.desc, Code.is(type.access, ACC_INTERFACE));
                }
            }
        }
    }

    static MethodInsnNode call(Handle handle) {
        int opcode = switch (handle.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
            case H_INVOKEINTERFACE -> INVOKEINTERFACE;
            default -> INVOKESPECIAL;
        };
        return new MethodInsnNode(opcode, handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface());
    }

    private static MethodNode caller(String name, Handle handle, InvokeDynamicInsnNode dynamic, int line) {
        Type owner = Type.getObjectType(handle.getOwner());
        boolean constructs = handle.getTag() == H_NEWINVOKESPECIAL;
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(handle.getDesc())));
        if (!constructs && handle.getTag() != H_INVOKESTATIC) {
            Type[] captured = Type.getArgumentTypes(dynamic.desc);
            parameters.add(0, captured.length > 0 ? captured[0] : owner);
        }
        Type result = constructs ? owner : Type.getReturnType(handle.getDesc());
        String descriptor = Type.getMethodDescriptor(result, parameters.toArray(new Type[0]));
        MethodNode caller = new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, descriptor, null, null);
        LabelNode start = new LabelNode();
        caller.instructions.add(Code.list(start, new LineNumberNode(line, start)));
        if (constructs) {
            caller.instructions.add(Code.list(new TypeInsnNode(NEW, handle.getOwner()), Code.op(DUP)));
        }
        for (Type parameter : parameters) {
            caller.visitVarInsn(parameter.getOpcode(ILOAD), caller.maxLocals);
            caller.maxLocals += parameter.getSize();
        }
        caller.instructions.add(Code.list(call(handle), Code.op(result.getOpcode(IRETURN))));
        return caller;
    }
}
