package org.bezout.io;

/** Which Bezout this is. */
public final class Build {
    private Build() {}

    public static String version() {
        return Resources.text("version.txt").strip();
    }
}
