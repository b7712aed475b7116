package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.call.Parameter;
import org.bezout.worker.Constants;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the variables that a script starts by setting to literals, and lets a call give them other values. */
final class ScriptConstants {
    /** A constant, and the field that tells the worker its type. */
    record Constant(String field, Parameter parameter) {}

    private static final Set<Parameter.Shape> INPUTS =
            Set.of(Parameter.Shape.INTEGER, Parameter.Shape.LIST, Parameter.Shape.MATRIX);
    private static final Pattern LITERAL_CALL = Pattern.compile("java/math/Big\\w+\\.(<init>|valueOf|negate|pow)"
            + "|java/lang/\\w+\\.(valueOf|parse\\w+)|java/util/(List\\.of|Arrays\\.asList|\\w*(List|Vector)\\.<init>)");
    private static final Map<String, Class<?>> BOXES = Map.of(
            "B",
            Byte.class,
            "S",
            Short.class,
            "I",
            Integer.class,
            "J",
            Long.class,
            "F",
            Float.class,
            "D",
            Double.class);

    private final Unit unit;
    private final Map<Body, List<Constant>> scanned = new HashMap<>();

    ScriptConstants(Unit unit) {
        this.unit = unit;
    }

    /** Those of the class's fields, then those at the top of {@code main}. */
    List<Constant> of(Body main) {
        List<Constant> constants = new ArrayList<>();
        for (String initialiser : main.is(ACC_STATIC) ? List.of("<clinit>") : List.of("<clinit>", "<init>")) {
            Body body = unit.resolve(main.owner().name, initialiser, "()V");
            if (body != null && body.owner().equals(main.owner())) {
                constants.addAll(scanned.computeIfAbsent(body, this::scan));
            }
        }
        constants.addAll(scanned.computeIfAbsent(main, this::scan));
        return constants;
    }

    private List<Constant> scan(Body body) {
        List<Constant> constants = new ArrayList<>();
        List<AbstractInsnNode> statement = new ArrayList<>();
        for (AbstractInsnNode instruction : body.method().instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (body.method().name.equals("main") && endsTop(instruction)) {
                break;
            }
            boolean stores = (opcode >= ISTORE && opcode <= ASTORE) || opcode == PUTSTATIC || opcode == PUTFIELD;
            FieldNode variable = stores && isLiteral(statement) ? variable(body, instruction) : null;
            if (variable != null) {
                input(unit, variable)
                        .ifPresent(
                                parameter -> constants.add(new Constant(open(body, instruction, variable), parameter)));
            }
            if (stores || opcode == POP || endsStatement(body, instruction)) {
                statement.clear();
            } else if (opcode >= 0) {
                statement.add(instruction);
            }
        }
        return constants;
    }

    /** The variable as an optional parameter, if its type could hold a task's input. */
    static Optional<Parameter> input(Unit unit, FieldNode variable) {
        return Optional.of(Shapes.ofConstant(
                        unit, variable.name, variable.signature == null ? variable.desc : variable.signature))
                .filter(parameter -> INPUTS.contains(parameter.shape()));
    }

    /** What is set after a branch, or after input is read, is a working variable. */
    private static boolean endsTop(AbstractInsnNode instruction) {
        return instruction instanceof FrameNode
                || !Code.targets(instruction).isEmpty()
                || (instruction instanceof MethodInsnNode call && Body.reads(call));
    }

    private static boolean endsStatement(Body body, AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.desc.endsWith("V")
                && (!call.name.equals("<init>") || call.owner.equals(body.owner().superName));
    }

    private static boolean isLiteral(List<AbstractInsnNode> expression) {
        boolean number = false;
        boolean emptyArray = false;
        for (AbstractInsnNode instruction : expression) {
            int opcode = instruction.getOpcode();
            if ((opcode >= ICONST_M1 && opcode <= LDC)
                    || (instruction instanceof FieldInsnNode field && field.owner.equals(Code.BIG_INTEGER))) {
                number = true;
            } else if (opcode == NEWARRAY || opcode == ANEWARRAY || (opcode >= IASTORE && opcode <= SASTORE)) {
                emptyArray = opcode >= NEWARRAY;
            } else if (instruction instanceof MethodInsnNode call) {
                if (!LITERAL_CALL.matcher(call.owner + "." + call.name).matches() || call.desc.equals("(I)V")) {
                    return false;
                }
            } else if (opcode != DUP && opcode != NEW && !isReceiver(instruction, expression)) {
                return false;
            }
        }
        return number && !emptyArray && expression.get(expression.size() - 1).getOpcode() != DUP;
    }

    /** The {@code this} that an instance field's initialiser starts with. */
    private static boolean isReceiver(AbstractInsnNode instruction, List<AbstractInsnNode> expression) {
        return instruction.equals(expression.get(0))
                && instruction instanceof VarInsnNode load
                && load.getOpcode() == ALOAD
                && load.var == 0
                && expression.get(expression.size() - 1).getNext().getOpcode() == PUTFIELD;
    }

    /** The field that is stored to, or a local that the store first sets, described as a field. */
    private static @Nullable FieldNode variable(Body body, AbstractInsnNode store) {
        if (store instanceof FieldInsnNode put) {
            return body.owner().fields.stream()
                    .filter(field -> put.owner.equals(body.owner().name) && field.name.equals(put.name))
                    .findFirst()
                    .orElse(null);
        }
        int slot = ((VarInsnNode) store).var;
        for (LocalVariableNode local : body.method().localVariables) {
            if (local.index == slot && local.start.equals(store.getNext()) && !countsLoop(body, local)) {
                return new FieldNode(0, local.name, local.desc, local.signature, null);
            }
        }
        return null;
    }

    /** The variable of a {@code for}: stepped, and out of scope before the method's last line. */
    private static boolean countsLoop(Body body, LocalVariableNode local) {
        return !local.end.equals(body.method().instructions.getLast())
                && Arrays.stream(body.method().instructions.toArray())
                        .anyMatch(instruction -> instruction instanceof IincInsnNode step && step.var == local.index);
    }

    /** Sends the stored value through the worker's hook, and gives the name of the field that has its type. */
    private static String open(Body body, AbstractInsnNode store, FieldNode variable) {
        ClassNode owner = body.owner();
        String field = variable.name;
        if (store instanceof VarInsnNode) {
            field = variable.name + "$" + owner.fields.size();
            int access = ACC_PUBLIC | ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC;
            owner.fields.add(new FieldNode(access, field, variable.desc, variable.signature, null));
        }
        Type type = Type.getType(variable.desc);
        Class<?> box = BOXES.get(variable.desc);
        Type boxed = box == null ? type : Type.getType(box);
        InsnList code = Code.list(
                Code.constant(owner.name.replace('/', '.') + "." + field),
                Code.hook(Constants.class, "choose", "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;"),
                new TypeInsnNode(CHECKCAST, boxed.getInternalName()));
        if (box != null) {
            code.insert(Code.hook(box, "valueOf", Type.getMethodDescriptor(boxed, type)));
            code.add(new Code.Added(
                    INVOKEVIRTUAL, boxed.getInternalName(), type.getClassName() + "Value", "()" + variable.desc));
        }
        body.method().instructions.insertBefore(store, code);
        return field;
    }
}
