package org.bezout.lab;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bezout.task.Domain;
import org.bezout.task.Group;
import org.bezout.task.Sizes;

/**
 * How a lab sets a task. The same keys at the top of the lab are the defaults for all its tasks.
 *
 * @param builtInCases whether the task's packed case file joins in
 */
record TaskSettings(Domain domain, boolean oneSolution, boolean builtInCases, Map<Group, GroupSettings> groups) {
    static final TaskSettings DEFAULT = new TaskSettings(Domain.POSITIVE, false, true, Map.of());
    static final List<String> KEYS = List.of("domain", "one-solution", "built-in-cases", "groups");

    /** These settings, with what the section changes. */
    TaskSettings changedBy(Section section) {
        Map<Group, GroupSettings> changed = new EnumMap<>(Group.class);
        Optional<Section> written = section.section("groups", Item.ids(Group.class));
        for (Group group : Group.values()) {
            changed.put(
                    group,
                    written.flatMap(all -> all.section(group.id(), GroupSettings.KEYS))
                            .map(own -> GroupSettings.read(own, group).or(of(group)))
                            .orElse(of(group)));
        }
        return new TaskSettings(
                section.get("domain").flatMap(item -> item.oneOf(Domain.class)).orElse(domain),
                section.get("one-solution").flatMap(Item::flag).orElse(oneSolution),
                section.get("built-in-cases").flatMap(Item::flag).orElse(builtInCases),
                changed);
    }

    GroupSettings of(Group group) {
        return groups.getOrDefault(group, GroupSettings.UNSET);
    }

    int weight(Group group) {
        return Objects.requireNonNullElse(of(group).weight(), group.defaultWeight());
    }

    /** A group that sets no size of its own stays within that of {@code large}. */
    Sizes sizes(Group group, Sizes defaults) {
        GroupSettings own = of(group);
        Extent ceiling = ceiling(group);
        return new Sizes(
                Objects.requireNonNullElse(own.count(), defaults.count()),
                Objects.requireNonNullElse(own.bits(), Math.min(defaults.bits(), ceiling.bits())),
                Objects.requireNonNullElse(own.dimension(), Math.min(defaults.dimension(), ceiling.dimension())));
    }

    /** The largest input that the lab allows among a group's generated and packed cases. */
    Extent ceiling(Group group) {
        GroupSettings set = of(group).or(of(Group.LARGE));
        return new Extent(
                Objects.requireNonNullElse(set.bits(), Integer.MAX_VALUE),
                Objects.requireNonNullElse(set.dimension(), Integer.MAX_VALUE));
    }
}
