package org.bezout.language.python;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bezout.io.Fingerprint;
import org.bezout.sandbox.Launch;
import org.bezout.text.BadInputException;

/**
 * The real interpreter behind a command, which may be a shim or a virtual environment's link.
 *
 * @param runtime names its version and its installed packages
 * @param worker starts the worker on it directly, with the command's module path
 */
record Interpreter(String runtime, Launch worker) {
    private static final String PROBE = "import sys; print('Python ' + sys.version.split()[0]);"
            + " sys.version_info < (3, 9) and sys.exit(); sys.path[:] = sys.argv[1:] + [p for p in sys.path if p];"
            + " from " + WorkerFiles.PACKAGE + ".probe import report; report()";
    private static final String START =
            "import sys; sys.path[:] = sys.argv[1:]; from " + WorkerFiles.PACKAGE + ".main import main; main()";
    private static final int PROBE_SECONDS = 60;

    /** One hash seed, so that sets iterate alike on every run; no thread pools, which would count against limits. */
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "PYTHONHASHSEED", "0",
            "OPENBLAS_NUM_THREADS", "1",
            "OMP_NUM_THREADS", "1",
            "MKL_NUM_THREADS", "1",
            "MALLOC_ARENA_MAX", "1",
            "MPLBACKEND", "agg");

    /** The first usable one on the PATH. */
    static Optional<Interpreter> installed() {
        Path files = WorkerFiles.unpack();
        return Stream.of("python3", "python", "py")
                .flatMap(command -> from(probe(command, files), files).stream())
                .findFirst();
    }

    static Interpreter named(String python) {
        String command = Stream.of("bin/python", "Scripts/python.exe", "python.exe")
                .map(inside -> new File(python, inside))
                .filter(File::isFile)
                .map(File::getPath)
                .findFirst()
                .orElse(python);
        Path files = WorkerFiles.unpack();
        List<String> report = probe(command, files);
        return from(report, files)
                .orElseThrow(() -> report.size() == 1 && report.get(0).matches("Python (2|3\\.[0-8])\\..*")
                        ? new BadInputException("python.too-old", python, report.get(0))
                        : new BadInputException("python.unusable", python));
    }

    /** The line with its version, and what it prints after that; nothing if it cannot be run. */
    private static List<String> probe(String command, Path files) {
        try {
            Process process = new ProcessBuilder(command, "-c", PROBE, files.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(PROBE_SECONDS, TimeUnit.SECONDS).execute(process::destroyForcibly);
            process.getOutputStream().close();
            try (var output = process.getInputStream()) {
                return new String(output.readNBytes(1 << 20), StandardCharsets.UTF_8)
                        .lines()
                        .dropWhile(line -> !line.startsWith("Python "))
                        .toList();
            }
        } catch (IOException cannotStart) {
            return List.of();
        }
    }

    private static Optional<Interpreter> from(List<String> report, Path files) {
        List<Path> executable = paths(report, "executable");
        if (executable.isEmpty()) {
            return Optional.empty();
        }
        // With PYTHONPATH=. the module path would show the instructor's own files to the students.
        Path here = Path.of("").toAbsolutePath();
        List<Path> modulePath = paths(report, "path").stream()
                .filter(path -> !here.startsWith(path))
                .toList();

        List<String> command = new ArrayList<>(List.of(executable.get(0).toString(), "-S", "-B", "-X", "utf8"));
        command.addAll(List.of("-c", START, files.toString()));
        modulePath.forEach(path -> command.add(path.toString()));

        Stream<Path> libraries = paths(report, "prefix").stream()
                .flatMap(prefix -> Stream.of(prefix.resolve("lib"), prefix.resolve("lib64")))
                .filter(Files::isDirectory);
        List<Path> readOnly = Stream.of(libraries, modulePath.stream(), executable.stream(), Stream.of(files))
                .flatMap(paths -> paths)
                .distinct()
                .toList();

        Map<String, String> environment = new HashMap<>(ENVIRONMENT);
        Optional.ofNullable(System.getenv("LD_LIBRARY_PATH"))
                .ifPresent(path -> environment.put("LD_LIBRARY_PATH", path));
        return Optional.of(new Interpreter(
                report.get(0) + " " + packages(modulePath), new Launch(command, readOnly, null, environment)));
    }

    private static List<Path> paths(List<String> report, String key) {
        return report.stream()
                .filter(line -> line.startsWith(key + " "))
                .map(line -> HexFormat.of().parseHex(line.substring(key.length() + 1)))
                .map(bytes -> Path.of(new String(bytes, StandardCharsets.UTF_8)))
                .toList();
    }

    /** An installed package's folder has its version in its name, so the names on the module path are enough. */
    private static String packages(List<Path> modulePath) {
        Fingerprint fingerprint = new Fingerprint();
        for (Path folder : modulePath) {
            Stream.ofNullable(folder.toFile().list())
                    .flatMap(Arrays::stream)
                    .filter(name -> !name.equals("__pycache__"))
                    .sorted()
                    .forEach(fingerprint::add);
        }
        return fingerprint.hex().substring(0, 16);
    }
}
