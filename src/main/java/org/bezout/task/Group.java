package org.bezout.task;

import org.bezout.text.Ids;

/** The five groups of cases, in the order in which they run. */
public enum Group {
    EXAMPLES(10),
    SMALL(40),
    CORNER(25),
    LARGE(25),
    /** Outside the lab's domain: reported as advice, and refusing such an input is fine. */
    BEYOND(0);

    private final int defaultWeight;

    Group(int defaultWeight) {
        this.defaultWeight = defaultWeight;
    }

    public int defaultWeight() {
        return defaultWeight;
    }

    public String id() {
        return Ids.of(this);
    }
}
