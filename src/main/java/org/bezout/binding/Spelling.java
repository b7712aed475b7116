package org.bezout.binding;

import java.util.Locale;
import org.bezout.call.Routine;

/** How bezout.yaml names a routine. */
final class Spelling {
    private Spelling() {}

    static String of(Routine routine) {
        String file = routine.place().file();
        return routine.name().equals(file) || file.endsWith("/" + routine.name()) ? file : file + ":" + routine.name();
    }

    /** Whether it means the routine by {@code name}, {@code file:name} or, for a script, {@code file}. */
    static boolean means(String spelling, Routine routine) {
        String wanted = spelling.replace('\\', '/').strip().replaceFirst("\\(\\)$", "");
        int colon = wanted.indexOf(':');
        String name = wanted.substring(colon + 1).strip();
        boolean named = routine.name().equalsIgnoreCase(name)
                || (routine.name().toLowerCase(Locale.ROOT).endsWith("." + name.toLowerCase(Locale.ROOT))
                        && !isNested(routine));
        return routine.name().equals(wanted)
                || (colon < 0
                        ? named || (routine.kind() == Routine.Kind.SCRIPT && isIn(wanted, routine))
                        : named && isIn(wanted.substring(0, colon).strip(), routine));
    }

    /** Whether it is defined inside a function with parameters, as a step of that. */
    static boolean isNested(Routine routine) {
        return routine.name().contains(".<locals>.");
    }

    private static boolean isIn(String path, Routine routine) {
        return ("/" + routine.place().file()).endsWith("/" + path);
    }
}
