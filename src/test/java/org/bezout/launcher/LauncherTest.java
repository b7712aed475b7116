package org.bezout.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the two shell scripts around a small program that tells how it was started, and a stand-in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String PROBE = """
            package org.bezout.cli;
            public class Main {
                public static void main(String[] args) throws Exception {
                    if (args[0].equals("check") && args.length > 1) {
                        Class.forName("org.bezout.binding.Used");
                    }
                    System.out.println(String.join("|", args));
                    System.out.println(java.util.Locale.getDefault().getLanguage());
                    System.out.println(System.getProperty("bezout.home"));
                    System.out.println(ProcessHandle.current().pid());
                    System.exit(Integer.getInteger("status", 0));
                }
            }
            """;
    private static final String MAVEN = """
            #!/bin/sh
            for word; do case $word in -Dlauncher.draft=*) draft=${word#*=} ;; esac; done
            echo noise
            [ ! -e src/main/broken ] && echo built >>builds.log && cp -R "$RELEASE" "target/launcher/$draft/runtime"
            """;

    @TempDir
    static Path shared;

    @TempDir
    Path dir;

    private Path home;

    private record Run(int status, List<String> out, String err, long pid) {}

    @BeforeAll
    static void buildProbe() throws IOException {
        Path main = Files.writeString(shared.resolve("Main.java"), PROBE);
        Path used = Files.writeString(shared.resolve("Used.java"), "package org.bezout.binding; class Used {}");
        tool("javac", "-d", shared + "/classes", main.toString(), used.toString());
        tool("jar", "cf", shared + "/bezout.jar", "-C", shared + "/classes", ".");
    }

    @BeforeEach
    void unpack() throws IOException {
        home = dir.toRealPath().resolve("мои программы");
        copy(Path.of("src/dist/bin/bezout"), home.resolve("bin/bezout"));
        copy(shared.resolve("bezout.jar"), home.resolve("lib/bezout.jar"));
    }

    @Test
    void becomesJavaThroughALinkWithArgumentsLanguageAndOptionsIntact() throws IOException {
        Path link = Files.createSymbolicLink(dir.resolve("link"), Path.of("мои программы/bin/bezout"));
        for (String locale : List.of("POSIX", "ru_RU.KOI8-R")) {
            Run run = run(link, Map.of("LC_ALL", locale, "BEZOUT_JAVA_OPTS", "-Xmx64m -Dstatus=7"), "две строки", "*");
            assertThat(run.out())
                    .containsExactly("две строки|*", locale.equals("POSIX") ? "en" : "ru", "" + home, "" + run.pid());
            assertThat(run.status()).isEqualTo(7);
        }
    }

    @Test
    void saysWhatToInstallWhenTheOnlyJdkIsTooOld() throws IOException {
        script(dir.resolve("old/bin/java"), "");
        script(dir.resolve("old/bin/javac"), "");
        Files.writeString(dir.resolve("old/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
        Run run = run(
                home.resolve("bin/bezout"),
                Map.of("JAVA_HOME", dir + "/old", "PATH", dir + "/none", "LANG", "ru"),
                "x");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("нужен JDK 17", "apt install");
    }

    @Test
    void archivesTheClassesOfARunThatGradedAndThenUsesTheArchive() throws IOException {
        // Java 17 archives only its own classes if the path of the jars has spaces or Cyrillic.
        Path launcher = Files.move(home, dir.resolve("plain")).resolve("bin/bezout");
        run(launcher, Map.of(), "check");
        run(launcher, Map.of(), "check", "work");
        assertThat(dir.resolve("cache/launcher")).isDirectoryNotContaining("glob:**.jsa");

        Run run = run(launcher, Map.of("BEZOUT_JAVA_OPTS", "-Xlog:class+load:file=loaded.log"), "check", "work");
        assertThat(run.out()).hasSize(4);
        assertThat(run.err()).isEmpty();
        assertThat(dir.resolve("loaded.log")).content().contains("org.bezout.cli.Main source: shared objects file");
        try (Stream<Path> cached = Files.list(dir.resolve("cache/launcher"))) {
            assertThat(cached).singleElement().asString().endsWith(".jsa");
        }
    }

    @Test
    void preparesTheArchiveOnRequestOrSaysThatItCannot() throws IOException {
        Path launcher = home.resolve("bin/bezout");
        Run refused = run(launcher, Map.of("BEZOUT_CACHE", launcher + "/cache"), "--prepare");
        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.err()).contains("could not be made");

        assertThat(run(launcher, Map.of(), "--prepare").status()).isZero();
        assertThat(dir.resolve("cache/launcher")).isDirectoryContaining("glob:**.jsa");
    }

    @Test
    void worksWithACacheThatCannotBeWritten() throws IOException {
        Files.writeString(dir.resolve("cache"), "a file, not a folder");
        Run run = run(home.resolve("bin/bezout"), Map.of(), "check", "work");
        assertThat(run.out()).hasSize(4);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aCheckoutIsBuiltOnlyWhenItsSourcesChange() throws IOException {
        Path checkout = dir.resolve("моя копия");
        Path launcher = copy(Path.of("bezout"), checkout.resolve("bezout"));
        copy(Path.of("src/dist/bin/bezout"), checkout.resolve("src/dist/bin/bezout"));
        Path source = script(checkout.resolve("src/main/A.java"), "");
        script(dir.resolve("tools/mvn"), MAVEN);
        Map<String, String> tools =
                Map.of("PATH", dir + "/tools:" + System.getenv("PATH"), "RELEASE", "" + home, "CI", "true");

        assertThat(run(launcher, tools, "x").out()).hasSize(4).startsWith("x");
        assertThat(run(launcher, tools, "x").err()).isEmpty();
        assertThat(checkout.resolve("builds.log")).content().hasLineCount(1);

        Files.delete(source);
        run(launcher, tools, "x");
        assertThat(checkout.resolve("builds.log")).content().hasLineCount(2);

        script(checkout.resolve("src/main/broken"), "");
        Run failed = run(launcher, tools, "x");
        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("noise", "The build failed");
    }

    private Run run(Path launcher, Map<String, String> environment, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", launcher.toString()));
        command.addAll(List.of(args));
        Path err = dir.resolve("err");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(dir.toFile()).redirectError(err.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("BEZOUT_CACHE", dir + "/cache");
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.onExit().join().exitValue(), out.lines().toList(), Files.readString(err), process.pid());
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    private static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        return Files.copy(from, to);
    }

    private static Path script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }
}
