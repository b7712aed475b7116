package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Finds the fields from which a method takes input, so that a call can set them as a setter or a dialogue would. */
final class FieldInputs {
    private FieldInputs() {}

    /**
     * For a method with no parameters, the fields of its class that it reads; for any other, a modulus in a field.
     *
     * @param reached the method and all that it calls
     * @param blankReceiver whether it has a receiver that is made without arguments
     */
    static List<ScriptConstants.Constant> of(
            Unit unit, Body method, Set<Body> reached, boolean hasParameters, boolean blankReceiver) {
        if (!hasParameters && reached.stream().noneMatch(Body::hasLoop) && reached.size() == 1) {
            return List.of();
        }
        Set<String> read = new HashSet<>();
        Set<String> written = new HashSet<>();
        for (Body part : reached) {
            for (AbstractInsnNode instruction : part.method().instructions) {
                if (instruction instanceof FieldInsnNode field) {
                    if (field.getOpcode() != GETSTATIC && field.getOpcode() != GETFIELD) {
                        written.add(field.owner + "." + field.name);
                    } else if (hasParameters ? isModulus(field) : field.owner.equals(method.owner().name)) {
                        read.add(field.owner + "." + field.name);
                    }
                }
            }
        }
        if (hasParameters) {
            read.removeAll(written);
        }
        if (read.isEmpty()) {
            return List.of();
        }
        List<ScriptConstants.Constant> inputs = new ArrayList<>();
        for (ClassNode type : unit.classes()) {
            for (FieldNode field : type.fields) {
                String name = type.name + "." + field.name;
                boolean settable = !Code.is(field.access, ACC_SYNTHETIC)
                        && (!Code.is(field.access, ACC_FINAL)
                                || (!Code.is(field.access, ACC_STATIC) && field.desc.startsWith("Ljava/util/")))
                        && (Code.is(field.access, ACC_STATIC) || (blankReceiver && type.equals(method.owner())));
                if (settable && read.contains(name)) {
                    ScriptConstants.input(unit, field)
                            .ifPresent(
                                    input -> inputs.add(new ScriptConstants.Constant(name.replace('/', '.'), input)));
                }
            }
        }
        return inputs;
    }

    private static boolean isModulus(FieldInsnNode field) {
        AbstractInsnNode next =
                field.getNext().getOpcode() == I2L ? field.getNext().getNext() : field.getNext();
        return Body.takesRemainder(next);
    }
}
