package org.bezout.language.java.compiler;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.bezout.call.Obstacle;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;

/** Why a source is lost. */
record Complaint(Obstacle.Kind kind, String path, long line, String words) {
    private static final int MAX_ERRORS = 5;
    private static final int MAX_QUOTED = 200;
    private static final int MAX_NAMES = 1000;
    private static final String NO_PACKAGE = "compiler.err.doesnt.exist";

    /** Tells a library that is named in full from a slip such as {@code system.out}. */
    private static final Pattern LIBRARY = Pattern.compile("package ((?:org|com|io|net|edu|javafx)\\.\\S+) does not");

    private static final int LATEST_KNOWN = 25;

    /** What an older compiler says of the later features that a lab is likely to use. */
    private static final Pattern NEWER_JAVA = Pattern.compile(
            "preview (feature|API)|'_' is a keyword|symbol: +variable IO\\b"
                    + "|symbol: +method (((get|remove|add)(First|Last))|reversed|ceilDiv|ceilMod|clamp)\\(.*\\R.*java\\.(util|lang)\\.");

    static Complaint of(Source source, List<Diagnostic<? extends JavaFileObject>> errors) {
        Diagnostic<? extends JavaFileObject> first = errors.get(0);
        long line = Math.max(1, first.getLineNumber());
        Matcher library = LIBRARY.matcher(first.getMessage(Locale.ROOT));
        if (library.find()) {
            return new Complaint(Obstacle.Kind.MISSING_PACKAGE, source.path, line, library.group(1));
        }
        String words = errors.stream()
                .limit(MAX_ERRORS)
                .map(error -> words(source, error))
                .collect(Collectors.joining("\n"));
        if (Runtime.version().feature() < LATEST_KNOWN
                && NEWER_JAVA.matcher(first.getMessage(Locale.ROOT)).find()) {
            return new Complaint(Obstacle.Kind.CANNOT_RUN, source.path, line, words);
        }
        return new Complaint(Obstacle.Kind.COMPILE_ERROR, source.path, line, words);
    }

    static Complaint ofImport(Source source, Diagnostic<? extends JavaFileObject> error, String name) {
        if (!NO_PACKAGE.equals(error.getCode()) || name.startsWith("java.")) {
            return of(source, List.of(error));
        }
        String home = name.replaceFirst("\\.[*A-Z].*", "");
        return new Complaint(Obstacle.Kind.MISSING_PACKAGE, source.path, error.getLineNumber(), home);
    }

    static boolean isUnknownName(Diagnostic<? extends JavaFileObject> error) {
        return NO_PACKAGE.equals(error.getCode())
                || String.valueOf(error.getCode()).startsWith("compiler.err.cant.resolve");
    }

    private static String words(Source source, Diagnostic<? extends JavaFileObject> error) {
        long line = Math.max(1, error.getLineNumber());
        String quoted = source.line(line).strip();
        String message = error.getMessage(Locale.ROOT)
                .replace("\r\n", "\n")
                .replaceAll("\\bjava\\.(lang|math|util)\\.(?=[A-Z])", "");
        return source.path + ":" + line + ": error: " + message
                + (quoted.isEmpty() || quoted.length() > MAX_QUOTED ? "" : "\n    " + quoted);
    }

    Datum obstacle(Collection<String> names) {
        return Data.seq(
                Datum.of(kind.name()),
                Data.seq(Datum.of(path), Datum.of(0), Datum.of(line)),
                Datum.of(words),
                new Datum.Seq(names.stream().limit(MAX_NAMES).map(Datum::of).toList()));
    }
}
