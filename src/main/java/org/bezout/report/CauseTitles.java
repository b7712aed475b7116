package org.bezout.report;

import java.util.Set;
import java.util.stream.Collectors;
import org.bezout.io.Resources;
import org.bezout.text.Lang;
import org.bezout.text.Text;

/** The short titles of causes. Results may name a cause that this build has no title for; its id then stands in. */
final class CauseTitles {
    private static final Set<String> TITLED = Resources.text("messages/cause-title_en.properties")
            .lines()
            .map(line -> line.substring(0, Math.max(0, line.indexOf('='))))
            .collect(Collectors.toSet());

    private CauseTitles() {}

    static String of(String cause, Lang lang) {
        String key = "cause-title." + cause;
        return TITLED.contains(key) ? Text.of(key).in(lang) : cause;
    }
}
