package org.bezout.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bezout.text.Lang;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A command's surroundings: its streams, its environment and its language. Tests pass their own. */
public final class Terminal {
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final boolean interactive;
    private @Nullable Lang chosen;
    private @Nullable Lang labs;

    public Terminal(
            InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.environment = environment;
        this.interactive = interactive;
    }

    InputStream in() {
        return in;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    /** Whether a person is watching. */
    boolean interactive() {
        return interactive;
    }

    void choose(Lang lang) {
        chosen = lang;
    }

    Optional<Lang> chosenLang() {
        return Optional.ofNullable(chosen);
    }

    void followLab(@Nullable Lang lang) {
        labs = lang;
    }

    /** The language of {@code --lang}, else the lab's, else the locale's. */
    Lang lang() {
        if (chosen != null) {
            return chosen;
        }
        if (labs != null) {
            return labs;
        }
        String locale = Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(Locale.getDefault().getLanguage());
        return locale.startsWith("ru") ? Lang.RU : Lang.EN;
    }

    void say(Text text) {
        out.println(text.in(lang()));
    }

    /** Reports a failure of Bezout's own, with its stack trace when that is asked for. */
    void blameGrader(Text text, Throwable fault) {
        warn(text);
        if (environment.containsKey("BEZOUT_DEBUG")) {
            fault.printStackTrace(err);
        }
    }

    void warn(Text text) {
        err.println(text.in(lang()));
    }
}
