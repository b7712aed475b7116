package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DREM;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FADD;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LUSHR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.bezout.call.Operation;
import org.bezout.call.Operation.Operator;
import org.bezout.worker.Trace;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Shows each arithmetic operation's operands to the worker before it is carried out. */
final class Tracing {
    private static final Type BIG = Type.getObjectType(Code.BIG_INTEGER);

    /** In the order in which the instruction set has the variants of an operation. */
    private static final List<Type> NUMBERS = List.of(Type.INT_TYPE, Type.LONG_TYPE, Type.FLOAT_TYPE, Type.DOUBLE_TYPE);

    private static final List<Operator> ARITHMETIC =
            List.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.REMAINDER);
    private static final Set<String> NUMBER_CLASSES =
            Set.of("java/lang/Math", "java/lang/StrictMath", "java/lang/Integer", "java/lang/Long");

    private Tracing() {}

    static void trace(Site site) {
        int opcode = site.instruction().getOpcode();
        if (opcode >= IADD && opcode <= DREM) {
            Type type = NUMBERS.get((opcode - IADD) % NUMBERS.size());
            if (opcode != FADD && opcode != DADD) {
                note(site, ARITHMETIC.get((opcode - IADD) / NUMBERS.size()), kind(type), type, type);
            }
        } else if (opcode >= ISHL && opcode <= LUSHR) {
            Type type = NUMBERS.get((opcode - ISHL) % 2);
            note(site, opcode <= LSHL ? Operator.SHIFT_LEFT : Operator.SHIFT_RIGHT, kind(type), type, Type.INT_TYPE);
        } else if (opcode == IAND || opcode == LAND) {
            Type type = NUMBERS.get(opcode - IAND);
            note(site, Operator.BIT_TEST, kind(type), type, type);
        } else if (site.instruction() instanceof IincInsnNode step) {
            Operator operator = step.incr < 0 ? Operator.SUBTRACT : Operator.ADD;
            site.before(
                    Code.list(
                            new VarInsnNode(ILOAD, step.var), Code.op(I2L), Code.constant((long) Math.abs(step.incr))),
                    report(site, "JJ", operator, Operation.Type.INT));
        } else if (site.instruction() instanceof MethodInsnNode call) {
            traceCall(site, call);
        } else {
            traceCast(site, opcode);
        }
    }

    private static void traceCast(Site site, int opcode) {
        switch (opcode) {
            case I2F, I2D -> note(site, Operator.CONVERT, Operation.Type.FLOAT, Type.INT_TYPE);
            case L2F, L2D -> note(site, Operator.CONVERT, Operation.Type.FLOAT, Type.LONG_TYPE);
            case L2I -> note(site, Operator.CONVERT, Operation.Type.INT, Type.LONG_TYPE);
            case F2I, F2L -> note(site, Operator.CONVERT, kind(NUMBERS.get(opcode - F2I)), Type.FLOAT_TYPE);
            case D2I, D2L -> note(site, Operator.CONVERT, kind(NUMBERS.get(opcode - D2I)), Type.DOUBLE_TYPE);
            default -> {}
        }
    }

    private static void traceCall(Site site, MethodInsnNode call) {
        Operator operator = operator(call.name);
        boolean big = call.owner.equals(Code.BIG_INTEGER);
        if (operator == null || !(big || (NUMBER_CLASSES.contains(call.owner) && call.getOpcode() == INVOKESTATIC))) {
            return;
        }
        List<Type> operands = new ArrayList<>(big ? List.of(BIG) : List.of());
        Collections.addAll(operands, Type.getArgumentTypes(call.desc));
        Type result = operator == Operator.CONVERT ? Type.getReturnType(call.desc) : operands.get(0);
        note(site, operator, kind(result), operands.toArray(new Type[0]));
    }

    private static @Nullable Operator operator(String method) {
        return switch (method) {
            case "addExact" -> Operator.ADD;
            case "subtract", "subtractExact" -> Operator.SUBTRACT;
            case "multiply", "multiplyExact" -> Operator.MULTIPLY;
            case "divide", "divideAndRemainder", "floorDiv", "divideUnsigned" -> Operator.DIVIDE;
            case "mod", "remainder", "floorMod", "remainderUnsigned" -> Operator.REMAINDER;
            case "shiftRight" -> Operator.SHIFT_RIGHT;
            case "and", "testBit", "getLowestSetBit", "numberOfTrailingZeros", "lowestOneBit" -> Operator.BIT_TEST;
            case "intValue",
                    "longValue",
                    "doubleValue",
                    "floatValue",
                    "intValueExact",
                    "longValueExact",
                    "toIntExact" -> Operator.CONVERT;
            default -> null;
        };
    }

    private static Operation.Type kind(Type type) {
        return switch (type.getSort()) {
            case Type.INT -> Operation.Type.INT;
            case Type.LONG -> Operation.Type.LONG;
            case Type.OBJECT -> Operation.Type.UNBOUNDED;
            default -> Operation.Type.FLOAT;
        };
    }

    /** The first operand stays on the stack, so that a NullPointerException still names the student's variable. */
    private static void note(Site site, Operator operator, Operation.Type kind, Type... operands) {
        Type[] second = Arrays.copyOfRange(operands, 1, operands.length);
        InsnList copies = Code.list(Code.op(operands[0].getSize() == 2 ? DUP2 : DUP));
        String left = widen(operands[0], copies);
        copies.add(Code.load(site.spare(), second));
        String right = left.equals("D") ? "D" : "J";
        if (second.length == 0) {
            copies.add(Code.op(left.equals("D") ? DCONST_0 : LCONST_0));
        } else {
            right = widen(second[0], copies);
        }
        site.before(
                Code.store(site.spare(), second),
                copies,
                report(site, left + right, operator, kind),
                Code.load(site.spare(), second));
    }

    /** Brings the top of the stack to a type that the hooks take, and gives its descriptor. */
    private static String widen(Type type, InsnList code) {
        if (type.getSort() == Type.INT) {
            code.add(Code.op(I2L));
            return "J";
        }
        if (type.getSort() == Type.FLOAT) {
            code.add(Code.op(F2D));
            return "D";
        }
        return type.getDescriptor();
    }

    private static InsnList report(Site site, String operands, Operator operator, Operation.Type kind) {
        return Code.list(
                Code.constant(operator.name()),
                Code.constant(kind.name()),
                Code.constant(site.place()),
                Code.hook(Trace.class, "note", "(" + operands + "Ljava/lang/String;Ljava/lang/String;I)V"));
    }
}
