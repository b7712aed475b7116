package org.bezout.lab;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bezout.task.Group;
import org.jspecify.annotations.Nullable;

/** What a lab says of one group. Null leaves a setting to the lab as a whole, and then to the task. */
record GroupSettings(
        @Nullable Integer weight,
        @Nullable Integer count,
        @Nullable Integer bits,
        @Nullable Integer dimension) {
    static final GroupSettings UNSET = new GroupSettings(null, null, null, null);
    static final List<String> KEYS = List.of("weight", "count", "bits", "dimension");

    static GroupSettings read(Section section, Group group) {
        Optional<Integer> weight = section.get("weight").flatMap(item -> item.count(0, 1_000));
        if (group == Group.BEYOND && weight.orElse(0) > 0) {
            section.get("weight").orElseThrow().reject("lab.beyond-weight");
        }
        return new GroupSettings(
                weight.orElse(null),
                section.get("count").flatMap(item -> item.count(0, 10_000)).orElse(null),
                section.get("bits").flatMap(item -> item.count(2, 8_192)).orElse(null),
                section.get("dimension").flatMap(item -> item.count(1, 200)).orElse(null));
    }

    GroupSettings or(GroupSettings fallback) {
        return new GroupSettings(
                weight != null ? weight : fallback.weight,
                count != null ? count : fallback.count,
                bits != null ? bits : fallback.bits,
                dimension != null ? dimension : fallback.dimension);
    }

    /** The settings made, by their keys. */
    Map<String, Integer> written() {
        List<@Nullable Integer> values = Arrays.asList(weight, count, bits, dimension);
        Map<String, Integer> written = new LinkedHashMap<>();
        for (int i = 0; i < KEYS.size(); i++) {
            if (values.get(i) != null) {
                written.put(KEYS.get(i), values.get(i));
            }
        }
        return written;
    }
}
