package org.bezout.language.java.compiler;

import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.bezout.worker.TextFiles;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/** Sends the usual ways to open a text file to the worker's stand-ins. */
final class FileOpenings {
    private static final Map<String, String> CONSTRUCTORS = Map.of(
            "java/io/FileInputStream", "inputStream",
            "java/io/FileReader", "reader",
            "java/util/Scanner", "scanner",
            "java/io/FileWriter", "writer",
            "java/io/PrintWriter", "printWriter",
            "java/io/PrintStream", "printStream");
    private static final Set<String> READS = Set.of("lines", "newBufferedReader", "readAllLines", "readString");
    private static final Pattern BY_NAME = Pattern.compile("\\(Ljava/(?:io/File|nio/file/Path|lang/String);.*");

    private FileOpenings() {}

    static boolean reads(MethodInsnNode call) {
        return call.owner.equals("java/nio/file/Files") && READS.contains(call.name);
    }

    /** Says whether the call was one. A subclass's call of its parent's constructor is not. */
    static boolean standIn(Site site, MethodInsnNode call) {
        boolean constructs = call.name.equals("<init>")
                && CONSTRUCTORS.containsKey(call.owner)
                && !call.owner.equals(site.type().superName)
                && !(call.owner.equals("java/util/Scanner") && call.desc.startsWith("(Ljava/lang/String;"));
        if (!(constructs || reads(call)) || !BY_NAME.matcher(call.desc).matches()) {
            return false;
        }
        InsnList code = new InsnList();
        for (int extra = 1; extra < Type.getArgumentTypes(call.desc).length; extra++) {
            code.add(Code.op(POP));
        }
        Type made = constructs ? Type.getObjectType(call.owner) : Type.getReturnType(call.desc);
        code.add(Code.constant(call.owner.replace('/', '.') + (constructs ? "" : "." + call.name)));
        code.add(Code.hook(
                TextFiles.class,
                constructs ? CONSTRUCTORS.getOrDefault(call.owner, "") : call.name,
                "(Ljava/lang/Object;Ljava/lang/String;)" + made.getDescriptor()));
        if (constructs) {
            // The object that was to be constructed lies twice under its stand-in.
            code.add(Code.list(Code.op(SWAP), Code.op(POP), Code.op(SWAP), Code.op(POP)));
        }
        site.before(code);
        site.replace();
        return true;
    }
}
