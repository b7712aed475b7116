package org.bezout.language.java.compiler;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The parts of the JDK that a submission may use as they are: those that compute, and reach nothing outside. */
final class AllowList {
    private static final Set<String> PACKAGES = words("""
            org/bezout/api java/lang java/lang/annotation java/lang/ref java/math java/nio java/nio/charset java/text
            java/time java/time/format java/time/temporal java/util java/util/concurrent java/util/concurrent/atomic
            java/util/concurrent/locks java/util/function java/util/random java/util/regex java/util/stream""");

    private static final Set<String> EXCEPTED = words("""
            java/lang/ClassLoader java/lang/Module java/lang/ModuleLayer java/lang/Package java/lang/Process
            java/lang/ProcessBuilder java/lang/ProcessHandle java/lang/SecurityManager java/lang/StackWalker
            java/lang/ThreadGroup java/lang/ref/Cleaner java/util/ListResourceBundle java/util/PropertyResourceBundle
            java/util/ResourceBundle java/util/ServiceLoader java/util/concurrent/ForkJoinWorkerThread""");

    private static final Set<String> CLASSES = words("""
            java/awt/Point java/io/BufferedInputStream java/io/BufferedOutputStream java/io/BufferedReader
            java/io/BufferedWriter java/io/ByteArrayInputStream java/io/ByteArrayOutputStream java/io/CharArrayReader
            java/io/CharArrayWriter java/io/Closeable java/io/DataInputStream java/io/DataOutputStream
            java/io/FilterInputStream java/io/FilterOutputStream java/io/Flushable java/io/InputStream
            java/io/InputStreamReader java/io/LineNumberReader java/io/OutputStream java/io/OutputStreamWriter
            java/io/PrintStream java/io/PrintWriter java/io/Reader java/io/StreamTokenizer java/io/StringReader
            java/io/StringWriter java/io/Writer java/lang/invoke/MethodHandle java/lang/invoke/MethodType
            java/lang/reflect/Array java/lang/reflect/Modifier java/security/MessageDigest java/security/SecureRandom
            java/util/logging/ConsoleHandler java/util/logging/Handler java/util/logging/Level
            java/util/logging/Logger""");

    private static final Set<String> HARMLESS = words("equals getClass hashCode toString");
    private static final Set<String> MEMBER_DESCRIPTION =
            words("getName getModifiers getParameterCount getParameterTypes getReturnType getType");

    /** Classes of which only these members are allowed. Naming a file is harmless, and often done in a static field. */
    private static final Map<String, Set<String>> MEMBERS = Map.ofEntries(
            Map.entry("java/lang/System", words("""
                    arraycopy err gc getProperty identityHashCode in lineSeparator out setErr setIn setOut
                    setProperty""")),
            Map.entry(
                    "java/lang/Runtime",
                    words("availableProcessors freeMemory gc getRuntime maxMemory totalMemory version")),
            Map.entry("java/lang/Class", words("""
                    cast componentType desiredAssertionStatus getCanonicalName getComponentType getEnumConstants getName
                    getSimpleName getTypeName isArray isAssignableFrom isInstance isPrimitive""")),
            Map.entry("java/lang/Thread", words("""
                    <init> currentThread getId getName getStackTrace getState interrupt interrupted isAlive isDaemon
                    isInterrupted join onSpinWait run setDaemon setName setPriority start threadId yield""")),
            Map.entry("java/lang/invoke/MethodHandles", words("lookup publicLookup")),
            Map.entry("java/lang/reflect/Method", MEMBER_DESCRIPTION),
            Map.entry("java/lang/reflect/Field", MEMBER_DESCRIPTION),
            Map.entry("java/lang/reflect/Constructor", MEMBER_DESCRIPTION),
            Map.entry("java/io/File", words("<init> getName getPath pathSeparator separator separatorChar toPath")),
            // Only the worker's stand-ins can be of these classes.
            Map.entry("java/io/FileInputStream", words("close read")),
            Map.entry("java/io/FileReader", words("close read ready")),
            Map.entry("java/io/FileWriter", words("append close flush write")),
            Map.entry("java/nio/file/Path", words("getFileName of resolve toFile")),
            Map.entry("java/nio/file/Paths", words("get")));

    /** Their constructors take a string for the name of a file. */
    private static final Set<String> OPEN_BY_NAME =
            words("java/io/PrintStream java/io/PrintWriter java/util/Formatter");

    private static final Pattern REFLECTIVE = Pattern.compile("java/lang/(Class\\.(newInstance"
            + "|get(Declared)?(Method|Field|Constructor)s?)|reflect/(Method|Field|Constructor)\\.(newInstance|setAccessible"
            + "|trySetAccessible|[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?))");

    private AllowList() {}

    static boolean permits(String owner, String name, String descriptor) {
        Set<String> members = MEMBERS.get(owner);
        if (members != null) {
            return members.contains(name) || HARMLESS.contains(name);
        }
        if (descriptor.contains("Ljava/io/File;")
                || descriptor.contains("Ljava/nio/file/")
                || (OPEN_BY_NAME.contains(owner)
                        && name.equals("<init>")
                        && descriptor.startsWith("(Ljava/lang/String;"))) {
            return false;
        }
        String outermost = owner.contains("$") ? owner.substring(0, owner.indexOf('$')) : owner;
        return owner.startsWith("[")
                || CLASSES.contains(outermost)
                || (PACKAGES.contains(owner.substring(0, Math.max(0, owner.lastIndexOf('/'))))
                        && !EXCEPTED.contains(outermost))
                || (owner.startsWith("java/") && owner.endsWith("Exception"));
    }

    /** Whether the method is allowed once its receiver is known to be the student's or of java.math. */
    static boolean reflects(String owner, String name) {
        return REFLECTIVE.matcher(owner + "." + name).matches();
    }

    /** Whether the method is allowed once the handle that it gives is known to be such. */
    static boolean findsHandle(String owner, String name) {
        return owner.equals("java/lang/invoke/MethodHandles$Lookup")
                && Set.of("findVirtual", "findStatic", "findConstructor", "unreflect")
                        .contains(name);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
