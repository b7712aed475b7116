package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bezout.Needs;
import org.bezout.call.Limits;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterpreterTest {
    private final Sandbox sandbox = Sandbox.of(Sandbox.Mode.AUTO);

    @Test
    void anUnusableOrOldInterpreterIsTheUsersMistake(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() ->
                        new PythonLanguage(sandbox, folder.resolve("absent").toString()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be run");
        Path old = Files.writeString(folder.resolve("old"), "#!" + Needs.program("sh") + "\necho Python 3.8.18\n");
        assertThat(old.toFile().setExecutable(true)).isTrue();
        assertThatThrownBy(() -> new PythonLanguage(sandbox, old.toString()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is Python 3.8.18");
    }

    @Test
    void aVirtualEnvironmentBringsItsPackages(@TempDir Path folder) throws IOException {
        Path environment = folder.resolve("my venv");
        Process making = new ProcessBuilder(
                        Needs.python("venv").toString(), "-m", "venv", "--without-pip", environment.toString())
                .start();
        assertThat(making.onExit().join().exitValue()).isZero();
        String before = new PythonLanguage(sandbox, environment.toString()).runtime();
        try (Stream<Path> paths = Files.walk(environment)) {
            Path packages = paths.filter(path -> path.endsWith("site-packages"))
                    .findFirst()
                    .orElseThrow();
            Files.writeString(packages.resolve("course.py"), "ANSWER = 42");
        }
        PythonLanguage python = new PythonLanguage(sandbox, environment.toString());
        assertThat(python.runtime()).startsWith("Python 3.").isNotEqualTo(before);
        String code = "import course\ndef f(): return course.ANSWER";
        try (Loaded lab = new Loaded(python, Limits.DEFAULT, List.of(Loaded.file("lab.py", code)))) {
            assertThat(lab.value("f")).isEqualTo("42");
        }
    }

    @Test
    void everyModuleOfTheWorkerIsUnpacked() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/bezout/language/python/bezout_worker"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".py")))
                    .containsExactlyInAnyOrderElementsOf(WorkerFiles.MODULES.stream()
                            .map(name -> name + ".py")
                            .toList());
        }
    }
}
