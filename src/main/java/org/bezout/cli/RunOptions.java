package org.bezout.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bezout.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code grade} and {@code check} share. */
final class RunOptions {
    @Option(names = "--lab", paramLabel = "LAB")
    @Nullable
    String lab;

    @Option(names = "--out", paramLabel = "DIR")
    @Nullable
    Path out;

    @Option(names = "--seed", paramLabel = "N")
    @Nullable
    Long seed;

    @Option(names = "--jobs", paramLabel = "N")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--sandbox", paramLabel = "auto|bwrap|none")
    Sandbox.Mode sandbox = Sandbox.Mode.AUTO;

    @Option(names = "--python", paramLabel = "PROGRAM")
    @Nullable
    String python;

    @Option(names = "--format", split = ",", paramLabel = "NAME")
    List<String> formats = new ArrayList<>();

    @Option(names = "--pass-mark", paramLabel = "PERCENT")
    @Nullable
    BigDecimal passMark;

    @Option(names = "--no-cache")
    boolean noCache;
}
