package org.bezout.intake;

import java.util.regex.Pattern;

/** The names under which a submission may hold its {@code bezout.yaml}. */
public final class ManifestFile {
    private static final Pattern PATH = Pattern.compile("(?i)(?:.*/)?bezout\\.(?:ya?ml|json)");

    private ManifestFile() {}

    public static boolean is(String path) {
        return PATH.matcher(path).matches();
    }
}
