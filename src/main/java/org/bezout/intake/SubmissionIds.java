package org.bezout.intake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives out ids that are safe as file names on any system, and differ even where case is ignored. */
final class SubmissionIds {
    private static final int MAX_BYTES = 200;
    private static final Pattern UNSAFE = Pattern.compile("[<>:\"/\\\\|?*\\p{C}\\p{Zl}\\p{Zp}]|^[. ]|[. ]$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private SubmissionIds() {}

    /**
     * What a submission would be called.
     *
     * @param full used when another wants the same short name
     */
    record Wish(String brief, String full) {}

    /** One id for each wish, in the same order. */
    static List<String> grant(List<Wish> wishes) {
        Map<String, Integer> wanted = new HashMap<>();
        wishes.forEach(wish -> wanted.merge(key(safe(wish.brief())), 1, Integer::sum));
        List<String> names = wishes.stream()
                .map(wish -> safe(wanted.getOrDefault(key(safe(wish.brief())), 0) > 1 ? wish.full() : wish.brief()))
                .toList();
        Set<String> taken = names.stream().map(SubmissionIds::key).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> copies = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (String name : names) {
            String id;
            int copy;
            do {
                copy = copies.merge(key(name), 1, Integer::sum);
                id = copy == 1 ? name : name + "-" + copy;
            } while (copy > 1 && !taken.add(key(id)));
            ids.add(id);
        }
        return ids;
    }

    private static String safe(String name) {
        String brief = name;
        while (Names.bytes(brief) > MAX_BYTES) {
            brief = brief.substring(0, brief.offsetByCodePoints(brief.length(), -1));
        }
        String id = UNSAFE.matcher(brief).replaceAll("_");
        return WINDOWS_DEVICE.matcher(id).matches() ? "_" + id : id;
    }

    private static String key(String id) {
        return Names.lower(id.toUpperCase(Locale.ROOT));
    }
}
