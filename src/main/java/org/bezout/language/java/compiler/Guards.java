package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;

import java.util.Arrays;
import org.bezout.worker.Guard;
import org.bezout.worker.Keyboard;
import org.bezout.worker.LibraryCalls;
import org.bezout.worker.Meter;
import org.bezout.worker.Screen;
import org.bezout.worker.Surroundings;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Rewrites a use of the library: to the worker's stand-in, to a checked use, or to a refusal when it is reached. */
final class Guards {
    private static final String RANDOM = "java/util/Random";

    private Guards() {}

    static void guard(Unit unit, Site site) {
        if (site.instruction() instanceof FieldInsnNode field) {
            String owner = unit.library(field.owner, field.name, field.desc);
            if (owner != null && !AllowList.permits(owner, field.name, field.desc) && !opensStandardStream(field)) {
                refuse(site, owner, field.name);
            }
        } else if (site.instruction() instanceof MethodInsnNode call) {
            String owner = unit.library(call.owner, call.name, call.desc);
            chargePrimeSearch(site, call);
            if (owner == null || standIn(site, call, owner) || reflect(site, call, owner)) {
                return;
            }
            // A subclass of File would reach the refused methods through an interface of its own.
            boolean extendsFile = owner.equals("java/io/File") && owner.equals(site.type().superName);
            if (extendsFile || !AllowList.permits(owner, call.name, call.desc)) {
                refuse(site, owner, call.name);
            }
        }
    }

    private static void chargePrimeSearch(Site site, MethodInsnNode call) {
        if (call.owner.equals(Code.BIG_INTEGER)
                && (call.name.equals("probablePrime") || call.desc.equals("(IIL" + RANDOM + ";)V"))) {
            Type[] arguments = Type.getArgumentTypes(call.desc);
            Type[] afterBits = Arrays.copyOfRange(arguments, 1, arguments.length);
            site.before(
                    Code.store(site.spare(), afterBits),
                    Code.list(Code.constant(site.place()), Code.hook(Meter.class, "searchesPrime", "(II)I")),
                    Code.load(site.spare(), afterBits));
        }
    }

    private static void refuse(Site site, String owner, String member) {
        String name = owner.replace('/', '.') + (member.equals("<init>") ? "" : "." + member);
        site.before(Code.list(Code.constant(name), Code.hook(Guard.class, "refuse", "(Ljava/lang/String;)V")));
    }

    private static boolean standIn(Site site, MethodInsnNode call, String owner) {
        String member = owner.substring(owner.lastIndexOf('/') + 1) + "." + call.name;
        if (!owner.startsWith("java/") || (call.getOpcode() == INVOKESPECIAL && !call.name.equals("<init>"))) {
            return false;
        }
        switch (member) {
            case "BigInteger.gcd", "BigInteger.modInverse", "BigInteger.modPow" ->
                redirect(site, call, owner, LibraryCalls.class, call.name);
            case "System.exit", "Runtime.exit", "Runtime.halt" ->
                redirect(site, call, owner, Surroundings.class, "exit");
            case "Thread.sleep", "TimeUnit.sleep" -> redirect(site, call, owner, Surroundings.class, "sleep");
            case "Method.invoke" -> redirect(site, call, owner, Guard.class, "invoke");
            case "System.nanoTime", "System.currentTimeMillis", "Math.random", "StrictMath.random" ->
                site.replace(Code.hook(Surroundings.class, call.name, call.desc));
            case "System.console" -> site.replace(Code.op(ACONST_NULL));
            default -> {
                return seed(site, call, member) || standardStream(site, call) || FileOpenings.standIn(site, call);
            }
        }
        return true;
    }

    /** To a static hook that takes the receiver first and the place last. */
    private static void redirect(Site site, MethodInsnNode call, String owner, Class<?> hooks, String name) {
        String receiver = call.getOpcode() == INVOKESTATIC ? "" : "L" + owner + ";";
        String descriptor = "(" + receiver + call.desc.substring(1).replace(")", "I)");
        site.replace(Code.constant(site.place()), Code.hook(hooks, name, descriptor));
    }

    private static boolean seed(Site site, MethodInsnNode call, String member) {
        if (member.equals("Random.<init>") && call.desc.equals("()V")) {
            site.before(Code.list(Code.hook(Surroundings.class, "seed", "()J")));
            call.desc = "(J)V";
        } else if (member.equals("Collections.shuffle") && call.desc.equals("(Ljava/util/List;)V")) {
            site.replace(Code.hook(Surroundings.class, call.name, call.desc));
        } else if (member.startsWith("ThreadLocalRandom.next")) {
            Type[] arguments = Type.getArgumentTypes(call.desc);
            site.before(
                    Code.store(site.spare(), arguments),
                    Code.list(Code.op(POP), Code.hook(Surroundings.class, "chance", "()L" + RANDOM + ";")),
                    Code.load(site.spare(), arguments));
            call.owner = RANDOM;
        } else {
            return false;
        }
        return true;
    }

    /** Whether this is the middle of {@code new FileOutputStream(FileDescriptor.out)}, or of its like for input. */
    private static boolean opensStandardStream(FieldInsnNode field) {
        String stream = field.name.equals("in") ? "java/io/FileInputStream" : "java/io/FileOutputStream";
        return field.owner.equals("java/io/FileDescriptor")
                && !field.name.equals("err")
                && field.getNext() instanceof MethodInsnNode call
                && call.owner.equals(stream)
                && call.name.equals("<init>")
                && field.getPrevious().getOpcode() == DUP
                && field.getPrevious().getPrevious().getOpcode() == NEW;
    }

    private static boolean standardStream(Site site, MethodInsnNode call) {
        if (!(call.getPrevious() instanceof FieldInsnNode field && opensStandardStream(field))) {
            return false;
        }
        for (int i = 0; i < 3; i++) {
            site.method().instructions.remove(call.getPrevious());
        }
        Class<?> stream = field.name.equals("in") ? Keyboard.class : Screen.class;
        site.replace(Code.hook(stream, "asFile", "()L" + call.owner + ";"));
        return true;
    }

    private static boolean reflect(Site site, MethodInsnNode call, String owner) {
        if (owner.equals("java/lang/Class")
                && call.name.equals("forName")
                && call.desc.startsWith("(Ljava/lang/String;)")) {
            site.replace(
                    Code.constant(Type.getObjectType(site.type().name)),
                    Code.hook(Guard.class, call.name, "(Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Class;"));
        } else if (AllowList.findsHandle(owner, call.name)) {
            String handle = "Ljava/lang/invoke/MethodHandle;";
            site.method()
                    .instructions
                    .insert(
                            call,
                            Code.list(
                                    Code.constant(site.place()),
                                    Code.hook(Guard.class, "found", "(" + handle + "I)" + handle)));
        } else if (AllowList.reflects(owner, call.name) && call.getOpcode() != INVOKESTATIC) {
            Type[] arguments = Type.getArgumentTypes(call.desc);
            site.before(
                    Code.store(site.spare(), arguments),
                    Code.list(Code.op(DUP), Code.hook(Guard.class, "check", "(Ljava/lang/Object;)V")),
                    Code.load(site.spare(), arguments));
        } else {
            return false;
        }
        return true;
    }
}
