package org.bezout.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bezout.binding.Inventory;
import org.bezout.binding.Mends;
import org.bezout.call.Limits;
import org.bezout.call.Place;
import org.bezout.call.Program;
import org.bezout.intake.SourceFile;
import org.bezout.intake.Work;
import org.bezout.lab.Manifest;
import org.bezout.lab.Plan;
import org.bezout.language.Language;
import org.bezout.language.command.CommandProgram;
import org.bezout.language.java.JavaLanguage;
import org.bezout.language.python.PythonLanguage;
import org.bezout.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/** The languages that Bezout runs by itself. */
public final class Languages implements AutoCloseable {
    private final Sandbox sandbox;
    private final List<Language> languages;
    private final Map<Language, String> runtimes = new ConcurrentHashMap<>();

    public Languages(Sandbox sandbox, @Nullable String python, int jobs) {
        this.sandbox = sandbox;
        this.languages = List.of(new JavaLanguage(sandbox, jobs), new PythonLanguage(sandbox, python));
    }

    /** Starts what this work will need, such as a compiler, while the plan is being made. */
    public void warmUp(Work work) {
        usedBy(FileTypes.settle(work.files())).forEach(Language::warmUp);
    }

    /** Names what will run the work. For commands that is unknown, so it is whatever is installed on the PATH. */
    List<String> runtimes(Work work, Manifest manifest) {
        Stream<String> ours = manifest.run() == null || namesFunctions(manifest)
                ? usedBy(FileTypes.settle(work.files()))
                        .map(language -> runtimes.computeIfAbsent(language, Language::runtime))
                : Stream.empty();
        Stream<String> commands = manifest.run() == null
                ? Stream.empty()
                : Stream.concat(
                        Stream.of("commands " + sandbox.allowsCommands()),
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator, -1))
                                .map(folder -> folder + new java.io.File(folder).lastModified()));
        return Stream.concat(ours, commands).toList();
    }

    /** A command takes every task, but for those that are given to functions. */
    private static boolean namesFunctions(Manifest manifest) {
        return manifest.functions().values().stream().anyMatch(choice -> !Mends.declinesTheTask(choice));
    }

    /** Loads the work, adding each program to {@code opened} as soon as it needs closing. */
    Inventory load(Work work, Manifest manifest, Plan plan, List<Program> opened) {
        Limits limits = plan.rules().limits();
        if (manifest.run() != null) {
            List<String> tasks =
                    plan.tasks().stream().map(task -> task.task().id()).toList();
            opened.add(CommandProgram.load(sandbox, work.files(), manifest.build(), manifest.run(), tasks, limits));
            if (!namesFunctions(manifest)) {
                return new Inventory(List.copyOf(opened), List.of(), Map.of(), work.refusals());
            }
        }
        List<SourceFile> files = FileTypes.settle(work.files());
        usedBy(files).forEach(language -> opened.add(language.load(files, limits)));
        List<SourceFile> sources = new ArrayList<>();
        Map<SourceFile, String> foreign = new LinkedHashMap<>();
        for (SourceFile file : files) {
            if (languages.stream().anyMatch(language -> language.recognises(file))) {
                sources.add(file);
            } else {
                FileTypes.foreignLanguage(file)
                        .or(() -> PythonLanguage.foreignLanguage(file))
                        .ifPresent(name -> foreign.put(file, name));
            }
        }
        return new Inventory(List.copyOf(opened), sources, foreign, work.refusals());
    }

    /** The lines that a place's line number counts: those of its notebook cell, or of its file. */
    static List<String> lines(SourceFile file, Place place) {
        return place.cell() == 0 ? file.text().lines().toList() : PythonLanguage.sourceLines(List.of(file), place);
    }

    private Stream<Language> usedBy(List<SourceFile> files) {
        return languages.stream().filter(language -> files.stream().anyMatch(language::recognises));
    }

    @Override
    public void close() {
        languages.forEach(Language::close);
    }
}
