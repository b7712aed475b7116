package org.bezout.lab;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.bezout.io.Mistakes;
import org.bezout.text.Text;

/** Matches what people type to the names that Bezout knows. */
final class Spelling {
    private Spelling() {}

    /** A key or id without the differences that do not count: letter case, the kind of dash, spaces around it. */
    static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (char c :
                name.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT).toCharArray()) {
            folded.append("_−–‑".indexOf(c) >= 0 ? '-' : c);
        }
        return folded.toString();
    }

    /** The likely mend for an unknown name: the nearest known one, or else all of them. */
    static Text mend(String name, List<String> known) {
        String folded = fold(Mistakes.quote(name));
        if (folded.contains(":") && known.contains(folded.substring(0, folded.indexOf(':')))) {
            return Text.of("value.space-after-colon");
        }
        return known.stream()
                .min(Comparator.comparingInt(candidate -> distance(folded, candidate)))
                .filter(nearest -> distance(folded, nearest) <= (nearest.length() + 1) / 3)
                .map(nearest -> Text.of("value.did-you-mean", nearest))
                .orElseGet(() -> Text.of("value.one-of", String.join(", ", known)));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        Arrays.setAll(edits[0], j -> j);
        for (int i = 1; i <= a.length(); i++) {
            edits[i][0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
