package org.bezout.binding;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.form.Claim;
import org.bezout.form.Forms;
import org.bezout.form.Word;
import org.jspecify.annotations.Nullable;

/** What the name and the text of a file say about the routines in it. They share one instance. */
final class HostFile {
    private static final Pattern SPLITS_AT_COMMAS =
            Pattern.compile("(?:split|useDelimiter)\\( *r?[\"'][^\"']{0,6},|eval\\( *input");
    private static final Pattern TOOLBOX =
            Pattern.compile("(?iu)util|func|math|num|common|help|tool|lib|arithm|basic|core");

    private final String name;
    private final String text;
    private @Nullable List<Word> mentioned;

    HostFile(String path, String text) {
        this.name = nameOf(path);
        this.text = text;
    }

    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether it is named as a box of tools, and so for no subject. */
    boolean isToolbox() {
        return TOOLBOX.matcher(name).find();
    }

    boolean splitsAtCommas() {
        return SPLITS_AT_COMMAS.matcher(text).find();
    }

    boolean hasWhatItTakes(Target target) {
        return target.forms().mayBeIn(text);
    }

    /** Whether its code or comments name the task. */
    boolean mentions(Target target) {
        return names(target.forms());
    }

    boolean mentionsTheFamilyOf(Target target) {
        return Forms.all().stream().filter(target.forms()::isSisterOf).anyMatch(this::names);
    }

    private boolean names(Forms task) {
        if (mentioned == null) {
            mentioned = Stream.of(Word.INVERSE, Word.CRT, Word.GARNER, Word.GAUSS)
                    .filter(word -> word.isIn(text))
                    .toList();
        }
        return mentioned.stream().anyMatch(word -> task.claim(Set.of(word)) == Claim.EXACT);
    }
}
