package org.bezout.language.python;

import java.util.List;
import java.util.Optional;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;
import org.bezout.language.Language;
import org.bezout.language.Unloaded;
import org.bezout.language.WorkerProgram;
import org.bezout.sandbox.Sandbox;
import org.bezout.text.Text;
import org.bezout.wire.Datum;
import org.jspecify.annotations.Nullable;

/** Python scripts, modules, notebooks and the code blocks of reports. */
public final class PythonLanguage implements Language {
    private final Sandbox sandbox;
    private boolean searched;
    private @Nullable Interpreter interpreter;

    /**
     * Takes the given interpreter, or else finds one when it is first needed.
     *
     * @param python a command, a path, or the folder of a virtual environment
     * @throws org.bezout.text.BadInputException if it cannot be run, or is too old
     */
    public PythonLanguage(Sandbox sandbox, @Nullable String python) {
        this.sandbox = sandbox;
        if (python != null) {
            interpreter = Interpreter.named(python);
            searched = true;
        }
    }

    /** The language of a notebook, or of a report's code blocks, when that is not Python: "Julia", "C++". */
    public static Optional<String> foreignLanguage(SourceFile file) {
        return Extraction.of(file).foreignLanguage();
    }

    /** The lines that a place counts in: those of its cell in a notebook, and of its file otherwise. */
    public static List<String> sourceLines(List<SourceFile> files, Place place) {
        return files.stream()
                .filter(file -> file.path().equals(place.file()))
                .findFirst()
                .map(file -> Extraction.text(file, place.cell()).lines().toList())
                .orElse(List.of());
    }

    @Override
    public boolean recognises(SourceFile file) {
        return !Extraction.of(file).sources().isEmpty();
    }

    @Override
    public String runtime() {
        return interpreter().map(Interpreter::runtime).orElse("no Python");
    }

    @Override
    public void warmUp() {
        Thread search = new Thread(this::interpreter, "find-python");
        search.setDaemon(true);
        search.start();
    }

    @Override
    public Program load(List<SourceFile> files, Limits limits) {
        Optional<Interpreter> python = interpreter();
        if (python.isEmpty()) {
            Text words = Text.of("python.not-installed");
            return new Unloaded(List.of(new Obstacle(Obstacle.Kind.CANNOT_RUN, null, words, List.of())));
        }
        Datum program = new Datum.Seq(files.stream()
                .flatMap(file -> Extraction.of(file).sources().stream())
                .map(Source::datum)
                .toList());
        return new WorkerProgram(sandbox, python.get().worker(), limits, program);
    }

    private synchronized Optional<Interpreter> interpreter() {
        if (!searched) {
            interpreter = Interpreter.installed().orElse(null);
            searched = true;
        }
        return Optional.ofNullable(interpreter);
    }
}
