package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.sandbox.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaGuardsTest {
    private static final String SOURCE = """
            import java.io.*;
            import java.nio.file.*;
            import java.util.*;
            class Refused {
                static File named = new File("PATH");
                static class Sub extends File { Sub() { super("PATH"); } }
                interface Opener { Object open(String name) throws Exception; }
                static void stream() throws Exception { new FileOutputStream("PATH"); }
                static void printer() throws Exception { new PrintWriter("PATH"); }
                static void file() throws Exception { named.createNewFile(); }
                static void scanner() throws Exception { new Scanner(named); }
                static void files() throws Exception { Files.createFile(Path.of("PATH")); }
                static void subclass() throws Exception { new Sub().createNewFile(); }
                static void reference() throws Exception { Opener opener = FileWriter::new; opener.open("PATH"); }
                static void socket() throws Exception { new java.net.Socket("127.0.0.1", PORT); }
                static void process() throws Exception { Runtime.getRuntime().exec(new String[] {"touch", "PATH"}); }
                static void library() { System.load("PATH"); }
                static void loader() { Refused.class.getClassLoader(); }
                static void worker() throws Exception { Class.forName("org.bezout.worker.Meter"); }
                static void reflection() throws Exception { File.class.getMethod("createNewFile").invoke(named); }
                static void descriptor() { Object out = FileDescriptor.out; }
            }
            class Fine {
                private static int secret = 4;
                static int unused(int a) throws Exception { if (a < 0) new FileReader("PATH"); return a; }
                static Object own() throws Exception { return Fine.class.getDeclaredField("secret").get(null); }
                static void console() throws Exception {
                    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8"));
                    System.out.print("НОД " + new Scanner(new FileInputStream(FileDescriptor.in)).next());
                    System.out.close();
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n = new Scanner(new File(name)).nextInt(); try (PrintWriter out = new PrintWriter(\"o.txt\")) { out.print(n + 1); }",
                "n = Integer.parseInt(new BufferedReader(new FileReader(name)).readLine()); FileWriter out = new FileWriter(\"o.txt\", true); out.write(\"\" + (n + 1)); out.close();",
                "n = Integer.parseInt(Files.readAllLines(Paths.get(name)).get(0)); try (var out = new BufferedWriter(new FileWriter(\"o.txt\"))) { out.write(\"\" + (n + 1)); }",
                "n = new Scanner(new FileInputStream(n == 0 ? name : \"\")).nextInt(); new PrintStream(\"o.txt\").print(n + 1);",
                "n = Integer.parseInt(Files.readString(Path.of(name)).trim()); System.out.print(n + 1);"
            })
    void aFileByARelativeNameIsWhatIsTyped(String body) {
        String source = """
                import java.io.*;
                import java.nio.file.*;
                import java.util.*;
                class Lab {
                    static void open(String name) throws Exception { int n = 0; %s }
                    static void near() throws Exception { open("input.txt"); }
                    static void above() throws Exception { open("../input.txt"); }
                    static void logs() throws Exception { new PrintStream("log.txt").print(5); }
                }
                """.formatted(body);
        try (JavaLanguage java = new JavaLanguage(Sandbox.of(Sandbox.Mode.NONE), 1);
                Loaded work = new Loaded(java.load(Loaded.files("Lab.java", source), Limits.DEFAULT))) {
            assertThat(work.feed("near", "41").printed()).isEqualTo("42");
            assertThat(work.feed("logs", "41").printed()).isEmpty();
            assertThat(work.feed("above", "41").outcome()).isEqualTo(Outcome.DENIED);
            assertThat(work.call("near").outcome()).isEqualTo(Outcome.DENIED);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "NONE"})
    void nothingOutsideIsReached(Sandbox.Mode mode, @TempDir Path folder) throws IOException {
        Path target = folder.resolve("made");
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                JavaLanguage java = new JavaLanguage(Sandbox.of(mode), 1)) {
            String source = SOURCE.replace("PATH", target.toString().replace('\\', '/'))
                    .replace("PORT", "" + listener.getLocalPort());
            try (Loaded work = new Loaded(java.load(Loaded.files("Lab.java", source), Limits.DEFAULT))) {
                assertThat(work.names())
                        .filteredOn(name -> name.startsWith("Refused."))
                        .hasSize(14)
                        .allSatisfy(
                                name -> assertThat(work.call(name).outcome()).isEqualTo(Outcome.DENIED));
                assertThat(work.call("stream").error()).isEqualTo("java.io.FileOutputStream");
                assertThat(work.value("unused", 1)).isEqualTo("1");
                assertThat(work.value("own")).isEqualTo("4");
                assertThat(work.feed("console", "7").printed()).isEqualTo("НОД 7");
                assertThat(work.feed("console", "8").printed()).isEqualTo("НОД 8");
            }
            listener.setSoTimeout(1);
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
            assertThat(target).doesNotExist();
        }
    }
}
