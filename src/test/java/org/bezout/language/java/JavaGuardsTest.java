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
