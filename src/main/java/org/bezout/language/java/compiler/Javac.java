package org.bezout.language.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.bezout.api.Solution;

/** The JDK's compiler, working in memory against the JDK and Bezout's API alone. */
final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-g",
            "-parameters",
            "-nowarn",
            "-Xlint:none",
            "-Xmaxerrs",
            "10000",
            "-XDstringConcat=inline");

    /** Most sources need no module but java.base, and opening the others would take most of their time. */
    private static final Pattern BEYOND_BASE = Pattern.compile(
            "\\b(javax|jdk|sun|w3c|xml)\\s*\\.|\\b(awt|applet|beans|sql|rmi|logging|prefs|management|http)\\s*\\.|import\\s+module");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager jdk =
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    private final List<JavaFileObject> api = new ArrayList<>();

    Javac() throws IOException {
        jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
        jdk.setLocation(StandardLocation.SOURCE_PATH, List.of());
        Path jar = Path.of(System.getProperty("java.class.path"));
        try (ZipFile classes = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(classes.entries())) {
                String name = entry.getName().replace(".class", "").replace('/', '.');
                if (name.startsWith(Solution.class.getPackageName() + ".")) {
                    ClassFile file = new ClassFile(name);
                    classes.getInputStream(entry).transferTo(file.openOutputStream());
                    api.add(file);
                }
            }
        }
    }

    /** One run of the compiler over some sources, parsed and ready to go on. */
    final class Run {
        final Map<Source, Outline> outlines = new LinkedHashMap<>();
        private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        private final Map<ClassFile, Source> output = new LinkedHashMap<>();
        private final JavacTask task;

        Run(List<Source> sources) {
            List<String> options = new ArrayList<>(OPTIONS);
            if (sources.stream()
                    .noneMatch(source ->
                            BEYOND_BASE.matcher(source.getCharContent(true)).find())) {
                options.addAll(List.of("--limit-modules", "java.base"));
            }
            task = (JavacTask)
                    compiler.getTask(Writer.nullWriter(), new Files(output), diagnostics, options, null, sources);
            task.setLocale(Locale.ROOT);
            Iterator<Source> inOrder = sources.iterator();
            for (CompilationUnitTree tree : phase(task::parse)) {
                Source source = inOrder.next();
                outlines.put(
                        source, new Outline(source, tree, Trees.instance(task).getSourcePositions()));
            }
        }

        /** The class files and their sources; of use only if there are no errors afterwards. */
        Map<ClassFile, Source> generate() {
            phase(task::generate);
            return output;
        }

        List<Diagnostic<? extends JavaFileObject>> errors() {
            return diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .toList();
        }

        List<Diagnostic<? extends JavaFileObject>> errors(Source source) {
            return errors().stream()
                    .filter(error -> source.equals(error.getSource()))
                    .toList();
        }
    }

    /** A compiler that has crashed cannot be trusted with the next student, so the error is left to end the server. */
    private static <T> T phase(Callable<T> phase) {
        try {
            return phase.call();
        } catch (Exception e) {
            throw new AssertionError("javac crashed", e);
        }
    }

    /** A class file in memory. */
    static final class ClassFile extends SimpleJavaFileObject {
        final String binaryName;
        private final ByteArrayOutputStream content = new ByteArrayOutputStream();

        ClassFile(String binaryName) {
            super(URI.create("memory:///Class.class"), Kind.CLASS);
            this.binaryName = binaryName;
        }

        byte[] bytes() {
            return content.toByteArray();
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes());
        }

        @Override
        public OutputStream openOutputStream() {
            return content;
        }
    }

    private final class Files extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<ClassFile, Source> output;

        Files(Map<ClassFile, Source> output) {
            super(jdk);
            this.output = output;
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location == StandardLocation.CLASS_PATH) {
                return packageName.equals(Solution.class.getPackageName()) ? api : List.of();
            }
            return super.list(location, packageName, kinds, recurse);
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof ClassFile inMemory ? inMemory.binaryName : super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            ClassFile file = new ClassFile(className);
            output.put(file, (Source) sibling);
            return file;
        }
    }
}
