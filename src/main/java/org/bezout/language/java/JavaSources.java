package org.bezout.language.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.intake.SourceFile;
import org.bezout.wire.Datum;
import org.bezout.worker.Data;

/** Picks out of a submission the Java that is the student's solution. */
final class JavaSources {
    private static final Set<String> REPORTS = Set.of("md", "markdown", "qmd", "rmd");
    private static final Pattern TEST_IMPORT =
            Pattern.compile("(?m)^\\s*import\\s+(static\\s+)?(org\\.junit|junit\\.framework|org\\.testng)\\.");
    private static final Pattern FENCE =
            Pattern.compile("[ \\t]*(?:[-*] +|\\d+\\. +)?(`{3,}|~{3,})[ \\t{.]*(\\w*)[^`]*");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^[ \\t]*((public|final|abstract)[ \\t]+)*(class|interface|enum|record)[ \\t]+\\p{L}");
    private static final Pattern FIRST_LINE = Pattern.compile("(?m)^[ \\t]*(?:package|import|public|class|static) ");
    private static final Pattern METHOD = Pattern.compile(
            "(?m)^[ \\t]*+(?!else|return|new)[\\w<>\\[\\], ]{1,200}[ \\t][\\p{L}\\w]++[ \\t]*+\\([^;(){}]*+\\)[\\w\\s,]*+\\{");

    private JavaSources() {}

    static boolean holdsJava(SourceFile file) {
        return file.extension().equals("java") || !blocks(file).isEmpty();
    }

    /** Each source as [path, text]: the .java files or, failing those, the code blocks of reports. */
    static List<Datum> of(List<SourceFile> files) {
        List<Datum> sources = new ArrayList<>();
        for (SourceFile file : files) {
            String path = "/" + file.path();
            if (file.extension().equals("java")
                    && !path.endsWith("-info.java")
                    && !path.matches(".*/src/(test|androidTest)/.*")) {
                add(sources, file, code(file));
            }
        }
        if (sources.isEmpty()) {
            for (SourceFile file : files) {
                blocks(file).forEach(block -> add(sources, file, block));
            }
        }
        return sources;
    }

    /** A text report has prose around its classes. Each line keeps its number. */
    private static String code(SourceFile file) {
        String text = file.text().replace('\u00A0', ' ');
        Matcher start = FIRST_LINE.matcher(text);
        int end = text.lastIndexOf('}') + 1;
        if (!file.path().matches("(?i).*\\.txt") || !start.find() || start.start() > end) {
            return text;
        }
        return text.substring(0, start.start()).replaceAll("[^\n]", "") + text.substring(start.start(), end);
    }

    private static void add(List<Datum> sources, SourceFile file, String text) {
        if (!TEST_IMPORT.matcher(text).find()) {
            sources.add(Data.seq(Datum.of(file.path()), Datum.of(text)));
        }
    }

    /** A source for each block with a class, and one for all the loose methods. Each line keeps its number. */
    private static List<String> blocks(SourceFile file) {
        List<String> sources = new ArrayList<>();
        if (!REPORTS.contains(file.extension())) {
            return sources;
        }
        // Editors and web pages indent with no-break spaces.
        List<String> lines = file.text().replace('\u00A0', ' ').lines().toList();
        StringBuilder loose = new StringBuilder();
        int looseLines = 0;
        for (int at = 0; at < lines.size(); at++) {
            Matcher fence = FENCE.matcher(lines.get(at));
            if (!fence.matches()) {
                continue;
            }
            int start = at + 1;
            do {
                at++;
            } while (at < lines.size() && !lines.get(at).strip().startsWith(fence.group(1)));
            String code = String.join("\n", lines.subList(start, at)) + "\n";
            boolean java = fence.group(2).equalsIgnoreCase("java")
                    || (fence.group(2).isEmpty() && (code.contains("System.out.") || code.contains("import java.")));
            if (java && TYPE.matcher(code).find()) {
                sources.add("\n".repeat(start) + code);
            } else if (java && METHOD.matcher(code).find()) {
                loose.append("\n".repeat(start - looseLines)).append(code);
                looseLines = at;
            }
        }
        if (looseLines > 0) {
            sources.add(loose.toString());
        }
        return sources;
    }
}
